// A request or a response, as the arguments that PactV3 and PactV4 share.
import { Unsupported, type HttpRequest, type HttpResponse, type Spec } from '../../support/host/kit';
import type { PathRules } from './api';
import { bodyTemplate, bytesOf, textOf, typeOf, withoutAddedRule, type Part } from './body';
import { single } from './template';

export interface HttpPart {
  /** The path of a request, or the status of a response. */
  start: unknown;
  query: Record<string, unknown>;
  headers: Record<string, unknown>;
  /** Text, or an object or array with matchers in it. */
  body?: unknown;
  bytes?: Buffer;
  contentType?: string;
  rules: PathRules;
}

function namedValues(
  part: Part,
  category: 'query' | 'header',
  values: Record<string, unknown[]>,
  byPath: PathRules,
) {
  const normalized = (name: string): string => (category === 'header' ? name.toLowerCase() : name);
  const at = <Value>(map: Record<string, Value> | undefined, name: string): Value | undefined =>
    Object.entries(map ?? {}).find(([key]) => normalized(key) === normalized(name))?.[1];
  const { [category]: rules } = part.rules;
  const { [category]: generators } = part.generators;
  const withoutValue = Object.keys({ ...rules, ...generators }).filter((name) => !at(values, name));
  const given: [string, unknown][] = [];
  for (const name of [...Object.keys(values), ...withoutValue]) {
    const list = at(values, name) ?? [];
    if (list.includes(null)) throw new Unsupported('pact-js takes no query parameter without a value');
    // A matcher around one of several values would apply only to that position.
    const alone = list.length === 1;
    const template = single(alone ? list[0] : list, at(rules, name), at(generators, name), alone);
    if (list.length > 0) given.push([name, template.value]);
    for (const rule of template.byPath()) (byPath[category] ??= []).push({ ...rule, path: name });
  }
  return Object.fromEntries(given);
}

function bodyOf(part: Part, spec: Spec): Pick<HttpPart, 'body' | 'bytes' | 'contentType' | 'rules'> {
  const { body } = part;
  const text = body && textOf(body);
  const bytes = body && text === undefined ? bytesOf(body) : undefined;
  const contentType = body && text !== '' ? typeOf(body) : undefined;
  const template = bodyTemplate(
    bytes && contentType && spec !== 'v2' ? withoutAddedRule(part, contentType) : part,
  );
  const left = template.byPath();
  const hasMatchers = left.length < Object.keys(part.rules.body ?? {}).length && !bytes;
  return {
    body: hasMatchers ? template.value : text,
    bytes,
    contentType,
    rules: left.length ? { body: left } : {},
  };
}

export function httpPart(part: HttpRequest | HttpResponse, spec: Spec): HttpPart {
  const { rules, ...body } = bodyOf(part, spec);
  const [category, example] =
    'path' in part ? (['path', part.path] as const) : (['status', part.status] as const);
  const list = part.rules[category];
  // The library ignores every matcher around a status except matchStatus.
  const inline = category === 'path' || list?.matchers[0]?.match === 'statusCode';
  const start = single(example, list, part.generators[category], inline);
  for (const rule of start.byPath()) rules[category] = [rule];
  return {
    start: start.value,
    query: namedValues(part, 'query', 'query' in part ? part.query : {}, rules),
    headers: namedValues(part, 'header', part.headers, rules),
    ...body,
    rules,
  };
}
