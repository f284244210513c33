// The headings of the five spec texts, in order: README.md on each version branch of pact-specification.
import type { Spec } from '../../pact/spec';
import { repeated, testable, untestable, type Section } from './section';

const TITLE = 'only a title for the sections below it';
const INTRODUCTION = untestable('Introduction', 'says why the specification exists');
const PHILOSOPHY = 'principles, which the sections on matching turn into rules';
const SCHEMA = untestable('JSON Schema', 'a link');
const EXAMPLE = untestable('Example', 'an example');

const REQUEST = ['Request method', 'Request path', 'Request headers', 'Request body'];
const RESPONSE = ['Response status', 'Response headers', 'Response body'];
const BODY_STATES = [
  'Body is present',
  'Body is absent',
  'Body is present, but empty',
  'Body is present, but is null',
  'Content type of the body',
];

const V1 = [
  INTRODUCTION,
  // The spec itself has this misspelling, and so does its anchor.
  untestable('Pact Specificaton Philosophy', PHILOSOPHY),
  untestable('Version 1.0.0', TITLE),
  SCHEMA,
  untestable('Request matching', TITLE),
  ...REQUEST.map((heading) => testable(heading)),
  untestable('Response matching', TITLE),
  ...RESPONSE.map((heading) => testable(heading)),
  EXAMPLE,
];

const V1_1 = [
  INTRODUCTION,
  untestable('Pact Specificaton Philosophy', PHILOSOPHY),
  untestable('Version 1.1.0', TITLE),
  untestable('Request matching', TITLE),
  ...repeated('v1', ['Request method', 'Request path']),
  testable('Request query string'),
  ...repeated('v1', ['Request headers', 'Request body']),
  untestable('Response matching', TITLE),
  ...repeated('v1', RESPONSE),
  untestable('Differences from V1', TITLE),
  ...BODY_STATES.map((heading) => testable(heading)),
  EXAMPLE,
];

const V2 = [
  INTRODUCTION,
  untestable('Pact Specification Philosophy', PHILOSOPHY),
  untestable('Version 2.0', 'a link'),
  SCHEMA,
  untestable('Request matching', TITLE),
  ...repeated('v1.1', REQUEST.toSpliced(2, 0, 'Request query string')),
  untestable('Response matching', TITLE),
  ...repeated('v1.1', RESPONSE),
  untestable('Differences from V1', TITLE),
  ...repeated('v1.1', BODY_STATES),
  untestable('Matchers', TITLE),
  testable('Matching Rules'),
  testable('Matcher Path expressions'),
  testable('Matcher selection algorithm'),
  testable('Supported matchers'),
  EXAMPLE,
];

const V3 = [
  INTRODUCTION,
  untestable('Pact Specification Philosophy', PHILOSOPHY),
  SCHEMA,
  untestable('Version 3.0', TITLE),
  testable('Introduces messages for services that communicate via event streams and message queues'),
  testable('Query strings are stored as Map instead of strings'),
  testable('Allow multiple provider states with parameters'),
  testable('Allow arrays of matchers to be defined against a matcher path'),
  testable('Drop the Jsonpath notation for matchers'),
  testable('Add an equality matcher'),
  testable('Add an include matcher'),
  testable('Add a minmax type matcher'),
  testable('Add more specific type matchers'),
  testable('Introduce example generators'),
  testable('Content-Type header matching should include parameters in the matching'),
  untestable('References', 'links'),
  untestable('Semantics around body values', TITLE),
  ...repeated('v2', BODY_STATES),
  untestable('Matchers', TITLE),
  ...repeated('v2', ['Matching Rules']),
  testable('Matcher Path expressions in bodies', 'v2/matcher-path-expressions'),
  ...repeated('v2', ['Matcher selection algorithm', 'Supported matchers']),
  EXAMPLE,
];

const V4 = [
  untestable('Version 4.0 (V4)', 'says what the text is about'),
  SCHEMA,
  testable('File format'),
  testable('Consumer'),
  testable('Provider'),
  testable('Interactions'),
  testable('Synchronous/HTTP'),
  testable('Request'),
  testable('Response'),
  testable(
    'Asynchronous/Messages',
    'v3/introduces-messages-for-services-that-communicate-via-event-streams-and-message-queues',
  ),
  testable('Synchronous/Messages'),
  testable('MessageContents'),
  testable('Provider states', 'v3/allow-multiple-provider-states-with-parameters'),
  testable('Bodies'),
  // Not V3's section of this name, which is about cascading: this one is about lists of rules.
  testable('Matching Rules', 'v3/allow-arrays-of-matchers-to-be-defined-against-a-matcher-path'),
  testable('Single value matching rules'),
  testable('Matching rules for collections', 'v3/drop-the-jsonpath-notation-for-matchers'),
  testable('Supported matching rules', 'v3/supported-matchers'),
  testable('Generators'),
  testable('Single value generator categories'),
  testable('Generators for collections'),
  testable('Supported generators', 'v3/introduce-example-generators'),
  testable('Comments'),
  testable('Interaction Markup'),
  testable('Metadata'),
];

export const TEXTS: Record<Spec, Section[]> = { v1: V1, 'v1.1': V1_1, v2: V2, v3: V3, v4: V4 };
