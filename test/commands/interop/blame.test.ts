import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blame, type VerifierResult } from '../../../support/results/interop/blame';
import { faulty, grid } from './grid';

const [OTHER, MESSAGE, DIGITS, WORD] = [
  'v3/http-provider/whole/other',
  'v3/message-provider/whole/other',
  'v3/http-provider/named/digits',
  'v3/http-provider/named/word',
];
const only = (...ids: string[]) => ids.flatMap((id) => ['--only', id]);

test('a writer that drops a matching rule is caught, and named as the cause', async () => {
  const drivers = await faulty({ sound: '', lossy: 'drops-rules' });
  const { code, stdout, report, file, pair, check } = await grid([
    ...drivers,
    ...only(OTHER, MESSAGE, DIGITS),
  ]);
  assert.equal(code, 1);
  for (const verifier of ['sound', 'lossy']) {
    assert.deepEqual(new Set(pair('sound', verifier).map(({ outcome }) => outcome)), new Set(['passed']));
    assert.deepEqual(
      pair('lossy', verifier).map(({ id, outcome, blame, falsePass }) => [id, outcome, blame, falsePass]),
      [
        [DIGITS, 'failed', 'writer', true],
        [OTHER, 'failed', 'writer', false],
        [MESSAGE, 'failed', 'writer', false],
      ],
    );
  }
  const { differences, misreadBy, readBy, pact } = check('lossy', 'sound', OTHER);
  assert.match(differences!.join('\n'), /matchingRules.*integer/);
  assert.deepEqual([readBy, misreadBy], [[], ['lossy']]);
  assert.doesNotMatch(report.texts[pact!]!, /integer/);
  assert.equal(check('lossy', 'lossy', OTHER).pact, pact);
  for (const summary of [stdout, file('summary.md')]) {
    assert.match(summary, /2 false passes, 4 other failures/);
    assert.match(
      summary,
      /False passes.*regex rule \(the writer lossy\).*Other failures.*integer rule \(the writer lossy\)/s,
    );
  }
});

test("a verifier that also fails on the suite's pact is at fault; else a readable pact is unsettled", async () => {
  const drivers = await faulty({ lax: 'accepts-everything+adds-a-note', picky: 'chokes-on-notes' });
  const { report, check } = await grid([...drivers, ...only(DIGITS, WORD)]);
  for (const writer of ['lax', 'picky']) {
    const { outcome, blame, falsePass } = check(writer, 'lax', DIGITS);
    assert.deepEqual([outcome, blame, falsePass], ['failed', 'verifier', true]);
  }
  const { blame, readBy, differences, spelling } = check('lax', 'picky', WORD);
  assert.deepEqual([blame, readBy, differences], ['unsettled', ['lax'], []]);
  assert.match(report.texts[spelling!]!, /^\/note: "café", where the suite has nothing$/m);
  assert.equal(check('picky', 'picky', WORD).outcome, 'passed');
});

test('a writer that gives no pact is at fault, unless it does not support the contract', async () => {
  const rows = [
    ['writes-nothing', 'failed', /wrote no pact/],
    ['writes-latin-1', 'failed', /not UTF-8/],
    ['fails-its-test', 'failed', /own example was rejected/],
    ['refuses-contracts', 'failed', /refused: No such rule/],
    ['crashes-writing', 'error', /\b3\b/],
    ['cannot-write', 'unsupported', /^cannot-write, as writer: The DSL has no such rule/],
  ] as const;
  const drivers = await faulty(Object.fromEntries(rows.map(([fault]) => [fault, fault])));
  const { check } = await grid([...drivers, ...only(DIGITS)]);
  for (const [writer, outcome, got] of rows) {
    const found = check(writer, 'writes-nothing', DIGITS);
    assert.equal(found.outcome, outcome);
    assert.match(found.got!, got);
    assert.equal(found.blame, outcome === 'unsupported' ? undefined : 'writer');
    assert.ok(!found.falsePass);
  }
});

test('blame goes no further than the evidence', () => {
  const result = (
    engine: string,
    onWritten: VerifierResult['onWritten'],
    onSuites?: VerifierResult['onSuites'],
  ) => ({
    name: engine,
    engine: `${engine} 1.0`,
    onWritten,
    onSuites,
  });
  const misled = result('rust', 'failed', 'passed');
  const rows: [VerifierResult, VerifierResult[], differs: boolean, string][] = [
    [result('rust', 'failed', 'error'), [], true, 'verifier'],
    [result('rust', 'failed', 'unsupported'), [misled], true, 'unsettled'],
    [misled, [], true, 'writer'],
    [misled, [result('ruby', 'failed', 'failed'), result('jvm', 'unsupported')], true, 'writer'],
    [misled, [misled, result('jvm', 'passed')], true, 'unsettled'],
    [misled, [result('go', 'passed')], true, 'unsettled'],
    [misled, [], false, 'unsettled'],
    [misled, [{ ...misled, engine: 'rust 2.0' }], false, 'unsettled'],
    [misled, [result('ruby', 'failed', 'failed')], false, 'unsettled'],
    [misled, [result('jvm', 'error', 'passed')], false, 'writer'],
  ];
  assert.deepEqual(
    rows.map(([verifier, others, differs]) => blame('go', verifier, others, differs).blame),
    rows.map((row) => row[3]),
  );
});
