// The pact files of the suite's own features. docs/pact-files.md says how they stand to the published schemas.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scenarioOf } from '../../support/check/id';
import { loadVocabulary } from '../../support/commands/sources';
import { formatErrors } from '../../support/judge/written-pact/schema';
import { pactText } from '../../support/pact/file/text';
import { isProviderRole } from '../../support/pact/spec';
import { loadFeatures } from '../../support/sources/features/compile';

const pacts = loadFeatures(loadVocabulary({}))
  .filter(({ role }) => isProviderRole(role))
  .flatMap(({ id, spec, script }) =>
    script.tests
      .filter(({ text }) => text === undefined)
      .map((each) => ({ scenario: scenarioOf(id), spec, text: pactText(each, spec) })),
  );

const scenariosWhere = (holds: (pact: (typeof pacts)[number]) => boolean) =>
  [...new Set(pacts.filter(holds).map(({ scenario }) => scenario))].sort();

function partsIn(text: string) {
  const { interactions, messages } = JSON.parse(text);
  return (interactions ?? messages).flatMap((each) =>
    each.request ? [each.request, each.response].flat() : each,
  );
}

test("each is in its version's format, unless its scenario is about another spelling", () => {
  assert.ok(pacts.length > 2000);
  assert.deepEqual(
    scenariosWhere(({ text, spec }) => formatErrors(text, spec).length > 0),
    ['read-header-rule', 'read-unwrapped-body', 'read-version'],
  );
});

test('each V4 body has its four attributes, unless its scenario is about a body without them', () => {
  const lacksOne = (body) =>
    body && Object.keys(body).sort().join() !== 'content,contentType,contentTypeHint,encoded';
  assert.deepEqual(
    scenariosWhere(
      ({ text, spec }) => spec === 'v4' && partsIn(text).some((part) => lacksOne(part.body ?? part.contents)),
    ),
    [
      'body-empty',
      'body-type-unstated',
      'read-body',
      'read-contents',
      'read-request-body',
      'read-unwrapped-body',
    ],
  );
});

test('each message has contents, unless its scenario is about a message without them', () => {
  const isEmptyMessage = (part) => !('method' in part || 'status' in part || 'contents' in part);
  assert.deepEqual(
    scenariosWhere(({ text }) => partsIn(text).some(isEmptyMessage)),
    ['body-absent', 'message-metadata-alone', 'verifier-provider-down', 'verifier-provider-up'],
  );
});
