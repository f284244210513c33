// The real pact-ffi driver, with the faults that the option `faults=A+B` names. `log=FILE` records its work.
require('../../../scripts/register.js');
const { appendFileSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const kit = require('../../../support/host/kit.ts');

const NOTE = '{ "note": "café",\r\n';
let verified = 0;
const fail = (error) => () => Promise.reject(error);

const withoutRules = (params) =>
  JSON.parse(JSON.stringify(params, (key, value) => (key === 'rules' ? {} : value)));

const afterWriting = (change) => ({
  async 'mock.finish'(real, params) {
    const reply = await real(params);
    change(reply.pactFile);
    return reply;
  },
});

const FAULTS = {
  'drops-rules': {
    'mock.start': (real, params) => real(withoutRules(params)),
    'message.consume': (real, params) => real(withoutRules(params)),
  },
  'adds-a-note': afterWriting((file) => writeFileSync(file, readFileSync(file, 'utf8').replace('{', NOTE))),
  'writes-nothing': afterWriting((file) => rmSync(file)),
  'writes-latin-1': afterWriting((file) =>
    writeFileSync(file, readFileSync(file, 'utf8').replace('{', NOTE), 'latin1'),
  ),
  'fails-its-test': { 'mock.finish': async (real, params) => ({ ...(await real(params)), ok: false }) },
  'refuses-contracts': { 'mock.start': fail(new kit.Refused('No such rule.')) },
  'cannot-write': { 'mock.start': fail(new kit.Unsupported('The DSL has no such rule.')) },
  'crashes-writing': { 'mock.start': () => process.exit(3) },
  'accepts-everything': { verify: async (real, params) => ({ ...(await real(params)), ok: true }) },
  'slips-once': {
    verify: async (real, params) => ({ ...(await real(params)), ...(verified++ === 0 && { ok: true }) }),
  },
  'chokes-on-notes': {
    verify: (real, params) =>
      readFileSync(params.pactFiles[0], 'utf8').startsWith(NOTE)
        ? Promise.reject(new kit.Refused('Unknown key "note".'))
        : real(params),
  },
};

function logging(file) {
  const log = (operation, about) => appendFileSync(file, `${JSON.stringify([operation, about])}\n`);
  const base64 = (path) => readFileSync(path, 'base64');
  return {
    ...afterWriting((pactFile) => log('write', base64(pactFile))),
    verify: (real, params) => (log('verify', base64(params.pactFiles[0])), real(params)),
  };
}

const { serve } = kit;
kit.serve = (operations) => {
  const wrapped = {
    ...operations,
    hello({ options: { faults, log }, ...params }) {
      const layers = [...(faults?.split('+') ?? []).map((name) => FAULTS[name]), log && logging(log)];
      for (const [name, wrap] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
        const real = wrapped[name];
        wrapped[name] = (given) => wrap(real, given);
      }
      return operations.hello({ ...params, options: {} });
    },
  };
  serve(wrapped);
};
require('../../../drivers/pact-ffi/driver.ts');
