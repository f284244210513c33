import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { prepareOutFolder } from '../../../support/commands/out-folder';
import { openBaseline } from '../../../support/results/gate/apply';
import {
  excuseFor,
  parseBaseline,
  readBaseline,
  requireImplementation,
} from '../../../support/results/gate/baseline';
import { group, HEAD, ROOT, scratch } from '../fixtures';

const file = scratch();
const SAMPLE = join(ROOT, 'test/samples/baseline-v1.toml');

test('a baseline of format version 1 opens whole, however it was saved', () => {
  const text = `\ufeff${readFileSync(SAMPLE, 'utf8').replaceAll('\n', '\r\n')}`;
  for (const path of [SAMPLE, file('bom.toml', text), file('wide.toml', Buffer.from(text, 'utf16le'))]) {
    const baseline = readBaseline(path);
    assert.deepEqual([baseline.implementation, baseline.suiteVersion], ['sample', '0.1.0']);
    assert.deepEqual(excuseFor(baseline, 'v3/http-provider/rule-integer/numeric-string'), {
      kind: 'failure',
      reason: 'It takes "7" for an integer — in the verifier only.',
    });
    assert.equal(excuseFor(baseline, 'v2/http-consumer/mock-verdict/late')?.kind, 'flaky');
    assert.equal(baseline.reasonFor('unsupported', 'v4/message-consumer/a/b'), 'It has no V4.');
  }
});

const MALFORMED: [string, RegExp][] = [
  [`${HEAD}[[flaky]]\nreason = "open\n`, /bad\.toml:5:\d+: not valid TOML/],
  [`${HEAD}\n[[known-failures]]\n`, /bad\.toml:5: .*"known-failures"\. Did you mean "known-failure"/],
  [`${HEAD}[[flaky]]\nreason = "a"\ncheck = []\n`, /bad\.toml:6: .*Did you mean "checks"/],
  [`${HEAD}[[flaky]]\nchecks = []\n`, /bad\.toml:4: .*flaky\[0\]\.reason: it is missing/],
  [`${HEAD}[[flaky]]\nreason = " "\nchecks = []\n`, /bad\.toml:5: .*reason: it is empty/],
  [`${HEAD}[[flaky]]\nreason = "a"\nchecks = [\n"a",\n7]\n`, /bad\.toml:8: .*checks\[1\]/],
  [`${HEAD}[flaky]\nreason = "a"\nchecks = []\n`, /bad\.toml:4: .*start each group with \[\[flaky\]\]/],
  [HEAD.replace('1', '"1"'), /bad\.toml:1: .*it is "1", and must be 1/],
  ['format-version = 2\nnew = true\n', /bad\.toml: this baseline has format version 2/],
  ['{"formatVersion": 1}', /bad\.toml:1:\d+: not valid TOML/],
];

test('a malformed baseline is refused with its place, and is never overwritten', () => {
  for (const [text, message] of MALFORMED) {
    const baseline = file('bad.toml', text);
    for (const updateBaseline of [false, true]) {
      assert.throws(() => openBaseline({ baseline, updateBaseline }), { name: 'InputError', message });
    }
    assert.equal(readFileSync(baseline, 'utf8'), text);
  }
});

test('what cannot work is refused before the run', () => {
  const refuses = (work: () => unknown, message: RegExp) =>
    assert.throws(work, { name: 'InputError', message });
  refuses(() => openBaseline({ updateBaseline: true }), /needs --baseline/);
  refuses(() => openBaseline({ baseline: file('none.toml'), updateBaseline: false }), /does not exist/);
  refuses(() => prepareOutFolder({ out: file('taken', '') }, ['report.json']), /cannot write .*taken/);
  for (const updateBaseline of [false, true]) {
    const baseline = openBaseline({ baseline: file('lib.toml', HEAD), updateBaseline })!;
    requireImplementation(baseline, 'lib');
    refuses(() => requireImplementation(baseline, 'other'), /baseline of "lib", but .* "other"/);
  }
});

test('an entry past the limit is refused with its file and line', () => {
  const text = HEAD + group('flaky', ['*'.repeat(65_537)]);
  assert.throws(() => parseBaseline(text, 'b.toml'), /b\.toml:7: .*past the limit of 65,536/);
});
