// The HAL documents of a Pact Broker, with the relations that verifiers follow.
import { createHash } from 'node:crypto';
import { parse, stringify } from 'lossless-json';

export interface HostedPact {
  consumer: string;
  text: string;
  /** Random, so a client reaches the pact and its results only by following links. */
  version: string;
  resultsKey: string;
}

export interface BrokerContents {
  url: string;
  provider: string;
  pacts: HostedPact[];
}

const templated = (href: string, title: string): object => ({ href, title, templated: true });

function curies(url: string): object[] {
  return [{ name: 'pb', href: `${url}/doc/{rel}`, templated: true }];
}

function pacticipantUrl(url: string, name: string): string {
  return `${url}/pacticipants/${encodeURIComponent(name)}`;
}

function providerUrl({ url, provider }: BrokerContents): string {
  return `${url}/pacts/provider/${encodeURIComponent(provider)}`;
}

function pactUrl(contents: BrokerContents, { consumer, version }: HostedPact): string {
  return `${providerUrl(contents)}/consumer/${encodeURIComponent(consumer)}/pact-version/${version}`;
}

function resultsUrl(contents: BrokerContents, pact: HostedPact): string {
  return `${pactUrl(contents, pact)}/metadata/${pact.resultsKey}/verification-results`;
}

function pactName({ provider }: BrokerContents, { consumer }: HostedPact): string {
  return `Pact between ${consumer} (1.0.0) and ${provider}`;
}

export function index({ url }: BrokerContents): object {
  const forVerification = templated(`${url}/pacts/provider/{provider}/for-verification`, 'Pacts to verify');
  return {
    _links: {
      self: { href: url, title: 'Index', templated: false },
      'pb:pacticipant': templated(`${url}/pacticipants/{pacticipant}`, 'A pacticipant'),
      'pb:latest-provider-pacts': templated(`${url}/pacts/provider/{provider}/latest`, 'Latest pacts'),
      'pb:provider-pacts-for-verification': forVerification,
      'beta:provider-pacts-for-verification': forVerification,
      curies: curies(url),
    },
  };
}

export function latestPacts(contents: BrokerContents): object {
  const provider = { href: pacticipantUrl(contents.url, contents.provider), name: contents.provider };
  const pacts = contents.pacts.map((pact) => ({
    href: pactUrl(contents, pact),
    title: pactName(contents, pact),
    name: pact.consumer,
  }));
  const self = { href: `${providerUrl(contents)}/latest`, title: 'Latest pacts' };
  // The Rust core still follows the relations without a prefix.
  return { _links: { self, 'pb:provider': provider, 'pb:pacts': pacts, provider, pacts } };
}

export function pactsForVerification(contents: BrokerContents, withPendingStatus: boolean): object {
  const pacts = contents.pacts.map((pact) => ({
    shortDescription: 'latest',
    verificationProperties: {
      ...(withPendingStatus && { pending: false }),
      notices: [{ when: 'before_verification', text: `This is the latest pact of ${pact.consumer}.` }],
    },
    _links: { self: { href: pactUrl(contents, pact), name: pactName(contents, pact) } },
  }));
  const self = { href: `${providerUrl(contents)}/for-verification`, title: 'Pacts to verify' };
  return { _embedded: { pacts }, _links: { self } };
}

/** The pact with its links and, as on a real broker, an `_id` in each interaction. Numbers stay as typed. */
export function pactDocument(contents: BrokerContents, pact: HostedPact): string {
  const content = parse(pact.text) as Record<string, unknown>;
  for (const key of ['interactions', 'messages']) {
    const interactions = content[key];
    if (Array.isArray(interactions)) content[key] = interactions.map(withId);
  }
  const { url, provider } = contents;
  const self = pactUrl(contents, pact);
  const _links = {
    self: { title: 'Pact', name: pactName(contents, pact), href: self },
    'pb:consumer': { title: 'Consumer', name: pact.consumer, href: pacticipantUrl(url, pact.consumer) },
    'pb:provider': { title: 'Provider', name: provider, href: pacticipantUrl(url, provider) },
    'pb:pact-version': { title: 'This content', name: pact.version, href: self },
    'pb:publish-verification-results': { title: 'Publish results', href: resultsUrl(contents, pact) },
    curies: curies(url),
  };
  return stringify({ ...content, createdAt: new Date(0).toISOString(), _links }) ?? '';
}

function withId(interaction: object): object {
  const hash = createHash('sha1').update(stringify(interaction) ?? '');
  return { _id: hash.digest('hex'), ...interaction };
}

export function pacticipant({ url }: BrokerContents, name: string): object {
  const self = pacticipantUrl(url, name);
  const _links = {
    self: { href: self },
    'pb:version': templated(`${self}/versions/{version}`, 'A version'),
    'pb:version-tag': templated(`${self}/versions/{version}/tags/{tag}`, 'A tag of a version'),
    'pb:branch-version': templated(`${self}/branches/{branch}/versions/{version}`, 'A version on a branch'),
    curies: curies(url),
  };
  return { name, displayName: name, _links };
}

export function verificationUrl(contents: BrokerContents, pact: HostedPact, number: number): string {
  return `${pactUrl(contents, pact)}/verification-results/${number}`;
}
