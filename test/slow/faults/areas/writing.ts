// Faults in the pact that a consumer's test writes.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { pactText } from '../../../../support/pact/file/text';
import { writingParts } from '../edits';
import { CONSUMERS, fault, MOCK, type Sabotage } from '../fault';
import { pactsIn } from '../proxy/consumer';
import { isObject, jsonText, mapDeep, rounded } from '../proxy/json';
import { interactionsIn } from '../proxy/pact-file';

export const writesAnyway: Sabotage = {
  async testing(run, test) {
    const verdict = await run();
    const file = join(test.pactDir, `${test.consumer}-${test.provider}.json`);
    if (!verdict.ok) writeFileSync(file, pactText({ ...test, additions: [] }, test.spec));
    return verdict;
  },
};

/** Changes one attribute of each part that has it. Undefined drops it. */
export const attribute = (name: string, change: (value: never) => unknown) =>
  writingParts((part) => name in part && (part[name] = change(part[name] as never)));
export const lost = (name: string) => attribute(name, () => undefined);
export const deeply = (change: (value: unknown) => unknown): Sabotage => ({
  written: (pact) => void Object.assign(pact, mapDeep(pact, change)),
});
export const withoutKey = (key: string) =>
  deeply((value) => (isObject(value) ? { ...value, [key]: undefined } : value));
const BODIES = 'write-body write-message-contents';

export const pactWriting = [
  fault('a failed test writes its pact', MOCK, 'write-nothing* write-on-*', writesAnyway),
  fault('no pact is written', CONSUMERS, 'write-*', {
    testing: (run, { pactDir }) => run().finally(() => pactsIn(pactDir).forEach((file) => rmSync(file))),
  }),
  fault('consumer and provider change places', CONSUMERS, 'write-*', {
    written: (pact) => void ([pact.consumer, pact.provider] = [pact.provider, pact.consumer]),
  }),
  fault('the spec version is not written', CONSUMERS, 'write-*', {
    written: (pact) => void delete pact.metadata,
  }),
  fault('a V1.1 pact says that it is V1', MOCK, 'v1.1:write-*', { test: (test) => void (test.spec = 'v1') }),
  fault('a second test overwrites the pact', CONSUMERS, 'write-merge-*', {
    test: ({ pactDir }) => pactsIn(pactDir).forEach((file) => rmSync(file)),
  }),
  fault('a second run doubles its interactions', CONSUMERS, 'write-merge-*', {
    written(pact, earlier) {
      const all = interactionsIn(pact);
      all.push(...interactionsIn(earlier));
    },
  }),
  fault('interactions are merged by description alone', CONSUMERS, 'write-merge-*', {
    written(pact) {
      const all = interactionsIn(pact);
      all.splice(0, all.length, ...new Map(all.map((each) => [each.description, each])).values());
    },
  }),
  fault('the last of several interactions is not written', CONSUMERS, 'write-*several* write-merge-adds', {
    written: (pact) => void (interactionsIn(pact).length > 1 && interactionsIn(pact).pop()),
  }),
  fault('the query is not written', MOCK, 'write-query', lost('query')),
  fault(
    'a query is written unescaped',
    MOCK,
    'v2:write-query',
    attribute('query', (query: string) => unescape(query)),
  ),
  fault('headers are not written', MOCK, 'write-header*', lost('headers')),
  fault(
    'every status is written as 200',
    MOCK,
    'write-*',
    attribute('status', () => 200),
  ),
  fault(
    'a path is written without its trailing slash',
    MOCK,
    'write-path',
    attribute('path', (path: string) => path.replace(/(?<=.)\/$/, '')),
  ),
  fault('the provider state is not written', MOCK, 'write-state*', withoutKey('providerState')),
  fault('big integers are written rounded', CONSUMERS, BODIES, deeply(rounded)),
  fault(
    'a null in a body is not written',
    CONSUMERS,
    BODIES,
    deeply((value) => value ?? undefined),
  ),
  fault(
    'a JSON body is written as a string',
    MOCK,
    'v2:write-body',
    attribute('body', (body) => (isObject(body) ? jsonText(body) : body)),
  ),
];
