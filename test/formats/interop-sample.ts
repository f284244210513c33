import type { InteropReport, PairCheck } from '../../support/results/interop/report';
import { HOSTILE } from '../results/matrix/reports';

export const [LOOSE, STRICT] = ['loose', 'strict'].map((name) => `v3/http-provider/${name}/a`) as [
  string,
  string,
];

const passed = (id: string): PairCheck => ({ id, level: 'must', outcome: 'passed' });

const failed = (id: string, more: Partial<PairCheck>): PairCheck => ({
  ...passed(id),
  outcome: 'failed',
  got: HOSTILE,
  falsePass: false,
  blame: 'writer',
  why: HOSTILE,
  differences: [HOSTILE],
  pact: 0,
  ...more,
});

/** The writer `two` fails on `one`: first in the ordinary way, and then with a false pass. */
export function sample(): InteropReport {
  const ids = [LOOSE, STRICT];
  const pair = (writer: string, verifier: string, checks = ids.map(passed)) => ({ writer, verifier, checks });
  return {
    formatVersion: 1,
    suite: { version: '0.1.0' },
    drivers: ['one', 'two'].map((name) => ({
      name,
      key: name,
      implementation: { name, version: '1', engine: HOSTILE },
    })),
    timing: { wallMs: 1000 },
    work: { consumerTests: 4, verifications: 10 },
    run: { flags: ['--drivers', 'one,two'], filtered: false },
    gate: {
      holds: false,
      known: [],
      breaks: ids.map((id) => ({ kind: 'new-failure', id: `two/one/${id}` })),
    },
    pairs: [
      pair('one', 'one'),
      pair('one', 'two', [failed(LOOSE, { blame: 'verifier' }), passed(STRICT)]),
      pair('two', 'one', [failed(LOOSE, {}), failed(STRICT, { falsePass: true })]),
      pair('two', 'two'),
    ],
    rows: ids.map((id) => ({ id, spec: 'v3', role: 'http-provider', level: 'must', source: 'a:1', pact: 1 })),
    texts: ['{"by": "two"}', '{"by": "the suite"}'],
  };
}
