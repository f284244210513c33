// node driver.js [--fault NAME --at start|hello|every|first|for-good] [--pids FILE] [--token TOKEN]
// `for-good` is the first verification, and every hello after it.
// There is no Pact library behind it. If a verification's provider has the name of a fault in faults.js, that
// fault happens. Any other verification is "ok", with the process's id, folder and environment as its output.
const { appendFileSync, existsSync, writeFileSync, writeSync } = require('node:fs');
const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const { parseArgs } = require('node:util');
const faults = require('./faults');

const text = { type: 'string' };
const { fault, at, pids, token } = parseArgs({
  options: { fault: text, at: text, pids: text, token: text },
}).values;
const record = (pid) => pids && appendFileSync(pids, `${pid}\n`);
const hello = {
  protocolVersion: 1,
  name: 'broken',
  version: '1.0.0',
  engine: 'none',
  specs: ['v3'],
  roles: ['http-provider'],
};

function faultFor(method, params) {
  const done = existsSync(`${pids}.done`);
  if (method === 'hello') return (at === 'hello' || (at === 'for-good' && done)) && fault;
  if (['first', 'for-good'].includes(at) && !done) {
    writeFileSync(`${pids}.done`, '');
    return fault;
  }
  return at === 'every' ? fault : params.provider;
}

function serve() {
  const [host, port] = process.env.PACT_DRIVER_ADDRESS.split(':');
  const socket = connect({ host, port, noDelay: true }).on('close', () => process.exit(0));
  const send = (message) => socket.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  send({ method: 'connect', params: { token: token ?? process.env.PACT_DRIVER_TOKEN } });
  createInterface({ input: socket })
    .on('error', () => undefined)
    .on('line', (line) => {
      const { id, method, params } = JSON.parse(line);
      const output = JSON.stringify({ pid: process.pid, cwd: process.cwd(), env: process.env });
      const reply = () => send({ id, result: method === 'hello' ? hello : { ok: true, output } });
      const misbehave = faults[faultFor(method, params)];
      if (misbehave) return misbehave({ socket, id, reply, hello, record });
      writeSync(1, `${method} ${params.provider}\n`);
      reply();
    });
}

record(process.pid);
if (at === 'start') faults[fault]({ record });
else serve();
