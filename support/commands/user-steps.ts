// --steps: loads a user's module of steps into the vocabulary.
import { statSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import type { UserStep } from '../../steps/user/define';
import { type ApplyStep, adaptStep } from '../../steps/user/scenario';
import { InputError, messageOf } from '../base/errors';
import { reading, decodeText } from '../base/files/read';
import { runStep } from '../check/script/step';
import { isJsonObject } from '../pact/cells/json';
import { Vocabulary } from '../sources/features/vocabulary';

const SHAPE = "Export a list, as module.exports = [step('…', (scenario) => { … })].";

function whyNotLoaded(error: unknown, file: string, path: string): string {
  const [cause = ''] = messageOf(error).split('\n');
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const line = new RegExp(`${basename(path).replace(/\W/g, '\\$&')}:(\\d+)`).exec(stack)?.[1];
  let advice = '';
  if (/ERR_REQUIRE_ASYNC_MODULE|top-level await/.test(stack)) advice = ' Remove its top-level await.';
  else if (error instanceof SyntaxError && /\.[cm]?ts$/i.test(path))
    advice = ' Compile it to JavaScript first.';
  else if (/find (module|package) 'pact-conformance/.test(cause))
    advice = ' Install pact-conformance in its project.';
  return `${file}${line ? `:${line}` : ''}: this module of steps cannot be loaded: ${cause.replace(/\.$/, '')}.${advice}`;
}

/** A CommonJS module's `module.exports`, or the default export of an ES module. */
function exportOf(file: string): unknown {
  const path = resolve(file);
  if (!reading(file, () => statSync(path)).isFile())
    throw new InputError(`${file}: this is no file, and a module of steps is needed.`);
  if (readFileSync(path).subarray(0, 100).includes(0)) {
    throw new InputError(
      `${file}: Node reads a module only as UTF-8, and this seems to be UTF-16. Save it as UTF-8.`,
    );
  }
  decodeText(readFileSync(path), file);
  try {
    const exported: unknown = createRequire(path)(path);
    return isJsonObject(exported) && 'default' in exported ? exported.default : exported;
  } catch (error) {
    throw new InputError(whyNotLoaded(error, file, path));
  }
}

function isUserStep(value: unknown): value is UserStep {
  if (!isJsonObject(value) || typeof value.pattern !== 'string' || typeof value.run !== 'function')
    return false;
  return value.pattern.trim() !== '' && [undefined, 'table', 'doc string'].includes(value.takes as string);
}

const SAMPLES: Record<string, string> = { string: '"a"', int: '1', float: '1.5', json: '{}' };

/** A text that the pattern matches, so that a phrase is known for a repeat however its pattern is spelled. */
function sampleText(pattern: string): string {
  return pattern
    .replace(/(?<!\\)\([^)]*\)|(?<!\\)\/\S+/g, '')
    .replace(/(?<!\\)\{(\w*)\}/g, (_, type: string) => SAMPLES[type] ?? 'a')
    .replace(/\\(.)/g, '$1');
}

export function addUserSteps(vocabulary: Vocabulary, file: string): void {
  const steps = exportOf(file);
  if (!Array.isArray(steps)) throw new InputError(`${file}: its export is no list of steps. ${SHAPE}`);
  const apply: ApplyStep = (context, text, argument) => {
    const { step, values } = vocabulary.match(text);
    runStep(step, context, values, argument);
  };
  for (const [index, step] of (steps as unknown[]).entries()) {
    if (!isUserStep(step)) {
      throw new InputError(
        `${file}: item ${index + 1} of its list is no step, which is a phrase and a function. ${SHAPE}`,
      );
    }
    const earlier =
      vocabulary.steps.find(({ pattern }) => pattern === step.pattern) ??
      vocabulary.matchAll(sampleText(step.pattern))[0]?.step;
    if (earlier) {
      const whose = earlier.file ? 'its own earlier step' : "the suite's step";
      throw new InputError(
        `${file}: "${step.pattern}" repeats ${whose} "${earlier.pattern}". Choose another phrase.`,
      );
    }
    try {
      vocabulary.add(adaptStep(step, file, apply));
    } catch (error) {
      throw new InputError(`${file}: "${step.pattern}" is no Cucumber expression. ${messageOf(error)}`);
    }
  }
}
