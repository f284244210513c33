import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadVocabulary } from '../../../support/commands/sources';
import { compileFeatures } from '../../../support/sources/features/compile';
import { savedForms } from '../../base/folder';
import { cli } from '../../commands/cli';
import { checksOf, compile, feature, PLAYED, table, TAGS } from './compile';

const expects = (row: Record<string, string>, rest = PLAYED) =>
  `Given the contract expects\n${table(row)}\n${rest}`;
const outline = (...cases: string[]) =>
  `${PLAYED}\nExamples:\n| case |\n${cases.map((name) => `| ${name} |`).join('\n')}`;
const tagged = (from: string, to: string) => feature(PLAYED, TAGS.replace(from, to));

const PROBLEMS: [string, string, RegExp][] = [
  ['no id', tagged('@id:sample', ''), /^a.feature:3: .*@id:/],
  ['a malformed id', tagged('@id:sample', '@id:Sample*'), /^a.feature:2: .*lower-case/],
  ['no level', tagged('@must', ''), /^a.feature:3: .*level/],
  ['two levels', tagged('@must', '@must @should'), /^a.feature:3: .*exactly one level/],
  ['no role', tagged('@http-consumer', ''), /^a.feature:3: .*role/],
  ['no ground', tagged('@ref:v1/request-body', ''), /^a.feature:3: .*ground/],
  [
    'a ground of no known form',
    tagged('v1/request-body', 'hearsay'),
    /^a.feature:2: @ref:hearsay is no ground/,
  ],
  ['an unknown tag', tagged('@must', '@must @form:v2'), /^a.feature:2: .*Did you mean "@from:"/],
  ['no version', tagged('@must', '@must @from:v3 @until:v2'), /^a.feature:3: .*no spec version/],
  [
    'a repeated id',
    `${feature(PLAYED)}${TAGS}\nScenario: Again\n${PLAYED}`,
    /^a.feature:7: .*already that of a.feature:3/,
  ],
  ['a repeated case', feature(outline('same', 'same')), /^a.feature:9: .*already that of a.feature:8/],
  ['a malformed case', feature(outline('Not An Id')), /^a.feature:8: .*"case"/],
  [
    'an unknown step',
    feature('When the contract is plaid'),
    /^a.feature:4: .*Did you mean "the contract is played"/,
  ],
  [
    'a missing table',
    feature(`Given the contract expects\n${PLAYED}`),
    /^a.feature:4: This step needs a table/,
  ],
  [
    'an unknown column',
    feature(expects({ hedaers: 'A: b' })),
    /^a.feature:4: "hedaers".*Did you mean "headers"/,
  ],
  [
    "another role's column",
    feature(expects({ status: '201' })),
    /^a.feature:4: "status" is no column of a request/,
  ],
  [
    "another role's step",
    feature(`Given the provider is down\n${PLAYED}`),
    /^a.feature:4: .*not for http-consumer/,
  ],
  ['a missing fixture', feature(expects({ body: 'file: gone.png' })), /^a.feature:4: .*gone\.png/],
  ['a near miss', feature(expects({ body: 'json: {}' })), /^a.feature:4: .*JSON:/],
  [
    'a rule before V2',
    feature(expects({ rules: 'path: {"match": "type"}' })),
    /^a.feature:3: A v1 pact cannot hold a matching rule/,
  ],
  [
    'an ambiguous replacement',
    feature(
      expects({ body: 'JSON: {}' }, `When it receives\n${table({ body: 'XML: <a/>' })}\nThen it is accepted`),
    ),
    /^a.feature:7: .*from application\/json to application\/xml/,
  ],
  ['nothing asserted', feature('When the contract is played'), /^a.feature:3: .*asserts nothing/],
  [
    'nothing played',
    feature(expects({ path: '/a' }, 'Then it is accepted')),
    /^a.feature:3: Nothing happens/,
  ],
  ['a lone rejection', feature(PLAYED.replace('accepted', 'rejected')), /^a.feature:3: .*no accepted twin/],
  ['a scored question', feature(PLAYED.replace('accepted', 'recorded')), /^a.feature:3: Only an @open/],
  ['an open verdict', tagged('@must', '@open'), /^a.feature:3: .*no right verdict/],
  ['broken Gherkin', feature(`${PLAYED}\n| a |\n| b | c |`), /^a.feature:7: This is not Gherkin/],
  [
    'a step read as prose',
    feature(`Given\u00a0it is pending\n${PLAYED}`),
    /^a.feature:3: .*for a description/,
  ],
  [
    'a mistyped keyword',
    feature(`${PLAYED}\nand it is pending`),
    /^a.feature:6: .*"and it is pending" cannot stand/,
  ],
  [
    'a scenario read as prose',
    feature(PLAYED).replace('\n', `\nScenario outline: Lost\n${PLAYED}\n`),
    /^a.feature:1: .*"Scenario outline: Lost" for a description/,
  ],
  [
    'a placeholder that no column fills',
    feature(expects({ body: '<body>' }, `${PLAYED}\nExamples:\n${table({ case: 'a', Body: 'b' })}`)),
    /^a.feature:6: No column of Examples fills <body>. Did you mean "Body"/,
  ],
  ['a placeholder with no Examples', feature(expects({ body: '<body>' })), /^a.feature:6: .*has no Examples/],
  [
    'a repeated column of Examples',
    feature(`${PLAYED}\nExamples:\n| case | a | a |\n| one | 1 | 2 |`),
    /^a.feature:7: The column "a" appears twice/,
  ],
  ['two verdicts', feature(`${PLAYED}\nAnd it is rejected`), /^a.feature:6: It is already accepted/],
  [
    'a near miss of (none)',
    feature(expects({ 'content type': 'none', body: 'a' })),
    /^a.feature:4: .*Write \(none\)/,
  ],
  [
    'a doc string in place of a table',
    feature(`When it receives\n"""\na\n"""\nThen it is accepted`),
    /^a.feature:4: .*"the received body is"/,
  ],
  [
    'a wrong length',
    feature(expects({ headers: 'Content-Length: 9', body: 'é' })),
    /^a.feature:3: Content-Length is 9, and the body's is 2/,
  ],
  [
    'a body that its status forbids',
    feature(expects({ status: '204', body: 'a' }), TAGS.replace('consumer', 'provider')),
    /^a.feature:3: HTTP cannot carry a body with the status 204/,
  ],
  ['an empty file', '', /^a.feature:1: .*no scenario/],
];

for (const [name, text, message] of PROBLEMS) {
  test(`lint names the line of ${name}`, () =>
    assert.match(compile(text).problems[0] ?? 'no problem', message));
}

test('a twin must hold on the same version', () => {
  const steps = `When it receives\n| path |\n| <path> |\nThen it is <verdict>`;
  const examples = (tags: string, row: string) => `${tags}\nExamples:\n| case | path | verdict |\n${row}`;
  const text = feature(
    [steps, examples('@from:v2', '| same | / | accepted |'), examples('', '| other | /a | rejected |')].join(
      '\n',
    ),
  );
  assert.match(compile(text).problems.join(), /^a.feature:15: .*no accepted twin on v1/);
});

test('an unused fixture fails lint, and does not stop a run', async () => {
  const { folder } = compile(feature(PLAYED), { 'fixtures/spare.txt': 'spare' });
  const { code, stderr } = await cli(['lint', folder]);
  assert.deepEqual([code, /spare\.txt:1: No scenario uses/.test(stderr)], [2, true]);
  assert.equal((await cli(['list', '--features', folder])).code, 0);
});

test('a level can rise with the version, and message roles start at V3', () => {
  const checks = checksOf(
    PLAYED,
    '@id:sample @open @should-from:v1 @must-from:v4 @from:v2 @http-provider @message-provider @ref:v1/example',
  );
  assert.deepEqual(
    checks.map(({ id, level }) => `${id} ${level}`),
    [
      'v2/http-provider/sample/default should',
      'v3/http-provider/sample/default should',
      'v3/message-provider/sample/default should',
      'v4/http-provider/sample/default must',
      'v4/message-provider/sample/default must',
    ],
  );
});

test('a feature gives the same checks however it was saved', () => {
  const text = feature(`Given the expected body is\n"""\nCap’n\nÅse\n"""\n${PLAYED}`);
  const read = (saved: Buffer) =>
    compile(saved).checks.map(({ id, source, script }) => [id, source.split(':').at(-1), script.tests]);
  const clean = read(Buffer.from(text));
  assert.equal(clean.length, 5);
  for (const saved of savedForms(text)) assert.deepEqual(read(saved), clean);
  assert.match(compile(Buffer.from(text, 'latin1')).problems[0], /^a.feature.*UTF-8/);
});

test("the suite's own features have no problem and no unused fixture", () => {
  const { problems, warnings, unusedFixtures } = compileFeatures(loadVocabulary({}));
  assert.deepEqual([...problems, ...warnings, ...unusedFixtures()], []);
});
