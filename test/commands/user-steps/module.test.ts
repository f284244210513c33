import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { STEPS } from '../../../steps';
import { loadVocabulary } from '../../../support/commands/sources';
import { folderWith } from '../../base/folder';
import { linkedProject } from '../../docs/example';

const CJS = "const { step } = require('pact-conformance/steps');\n";
const ESM = "import { step } from 'pact-conformance/steps';\n";
const LIST = "[step('the café opens', () => {})]";
const phrases = (...patterns: string[]) =>
  `module.exports = ${JSON.stringify(patterns)}.map((pattern) => ({ pattern, run() {} }));`;

function load(source: string | Buffer, name = 'my steps.js', others = {}) {
  return loadVocabulary({ steps: join(linkedProject({ [name]: source, ...others }), name) });
}

test('a module loads in each form that Node runs, also with a BOM and CRLF', () => {
  const forms: [string, string, object?][] = [
    ['my steps.js', `${CJS}module.exports = ${LIST};`],
    ['compiled.cjs', `${CJS}exports.__esModule = true; exports.default = ${LIST};`],
    ['my steps.mjs', `${ESM}export default ${LIST};`],
    ['typed.js', `${ESM}export default ${LIST};`, { 'package.json': '{"type": "module"}' }],
    ['UPPER.JS', phrases('the café opens')],
  ];
  for (const [name, source, others] of forms) {
    for (const saved of [source, `\ufeff${source.replaceAll('\n', '\r\n')}`]) {
      assert.ok(load(saved, name, others).match('the café opens').step.file?.endsWith(name));
    }
  }
});

test('a module that cannot be used is refused with its name and the cause', () => {
  const rows: [string | Buffer, RegExp, string?][] = [
    ['\nthrow new Error("no berth")', /^:2: this module of steps cannot be loaded: no berth\.$/],
    ['\n\nthrow new Error("no berth")', /^:3: .*no berth\.$/, 'my steps.mjs'],
    ['process.exit(3)', /^:1: .*it calls process\.exit\(\)/],
    ['throw { why: 1 }', /cannot be loaded: \{ why: 1 \}/],
    ['\nconst = 1', /^:2: .*Unexpected token/],
    ['require("./gone")', /^:1: .*Cannot find module '\.\/gone'\.$/],
    ['await 0; export default [];', /has a top-level await/, 'a.mjs'],
    [Buffer.from('\ufeffmodule.exports = [];', 'utf16le'), /UTF-16\. Save it as UTF-8/],
    [Buffer.from(phrases('the café opens'), 'latin1'), /^:1: byte 0xE9 is not UTF-8/],
    ['', /it exports nothing, and no list of steps/],
    ['module.exports = () => []', /it exports a function/],
    ['module.exports = Promise.resolve([])', /it exports a promise/],
    [`${CJS}module.exports = ${LIST}[0]`, /it exports a single step/],
    ['export const steps = []', /it exports the names \{ steps \}.*export default/, 'a.mjs'],
    [`${CJS}module.exports = [...${LIST}, null]`, /item 2 of its list is no step/],
    [`${CJS}module.exports = [${LIST}]`, /item 1 of its list is itself a list/],
    [`${CJS}module.exports = [step(/a/, () => {})]`, /has a regular expression/],
    [`${CJS}module.exports = [step('a boat')]`, /needs a function after its phrase, "a boat"/],
    ['module.exports = [{ pattern: "a", takes: "rows", run() {} }]', /only a "table" or a "doc string"/],
    [phrases(' '), /needs some text/],
    [phrases('a boat '), /a space at an end/],
    [phrases('a {colour} boat'), /no Cucumber expression\. Undefined parameter type 'colour'\.$/],
    [phrases('a (boat'), /no Cucumber expression\. The '\(' does not have a matching '\)'\.$/],
  ];
  for (const [source, cause, name = 'my steps.js'] of rows) {
    assert.throws(
      () => load(source, name),
      (error: Error) => {
        assert.equal(error.name, 'InputError', error.stack);
        assert.match(error.message.split(name)[1], cause);
        return true;
      },
    );
  }
});

test('a path that holds no module is refused', () => {
  const folder = folderWith({ 'steps.js': CJS });
  const refused = (name: string, cause: RegExp) =>
    assert.throws(() => loadVocabulary({ steps: join(folder, name) }), cause);
  refused('gone.js', /gone\.js: there is no such file\.$/);
  refused('steps', /Did you mean .*steps\.js\?/);
  refused('.', /this is no file/);
  refused('steps.js', /steps\.js:1: .*Install pact-conformance in its project/);
});

test("each of the suite's phrases is refused as a repeat", () => {
  for (const { pattern } of STEPS) {
    assert.throws(() => load(phrases(pattern)), /my steps\.js: ".*" repeats the suite's step/, pattern);
  }
});

test('so is a phrase that is spelled otherwise, is wider or narrower, or repeats its own', () => {
  const rows: [string[], string][] = [
    [['it is rejected'], 'the suite\'s step "it is {verdict}"'],
    [['it is sunk/recorded'], 'the suite\'s step "it is {verdict}"'],
    [['the {word} fails'], 'the suite\'s step "the handler fails"'],
    [['the handler( rarely) fails'], 'the suite\'s step "the handler fails"'],
    [['the handler fail(s)'], 'the suite\'s step "the handler fails"'],
    [['a boat', 'a boat'], 'its own earlier step "a boat"'],
    [['a crew of {int}', 'a crew of {float}'], 'its own earlier step "a crew of {int}"'],
  ];
  for (const [patterns, earlier] of rows) {
    assert.throws(
      () => load(phrases(...patterns)),
      ({ message }: Error) => message.includes(`"${patterns.at(-1)}" repeats ${earlier}.`),
      patterns.join(),
    );
  }
  const apart = ['it is sunk', 'a crew of {int}', 'a crew of {string}', 'a crew of {int} sailor(s)'];
  assert.equal(load(phrases(...apart)).steps.length, STEPS.length + apart.length);
});
