// --steps: adds the steps of a user's module to the vocabulary.
import { type ApplyStep, adaptStep } from '../../../steps/user/scenario';
import { InputError, messageOf } from '../../base/errors';
import { runStep } from '../../check/script/step';
import type { Vocabulary } from '../../sources/features/vocabulary';
import { readUserSteps } from './module';
import { firstRepeat } from './repeats';

/** Cucumber's message draws the pattern and a pointer, then gives the cause. Its advice is for its own API. */
function expressionFault(error: unknown): string {
  const lines = messageOf(error).split('\n');
  return lines[lines.findIndex((line) => /^ *\^[-^]*$/.test(line)) + 1] ?? '';
}

export function addUserSteps(vocabulary: Vocabulary, file: string): void {
  const apply: ApplyStep = (context, text, argument) => {
    const { step, values } = vocabulary.match(text);
    runStep(step, context, values, argument);
  };
  for (const step of readUserSteps(file)) {
    try {
      vocabulary.add(adaptStep(step, file, apply));
    } catch (error) {
      throw new InputError(`${file}: "${step.pattern}" is no Cucumber expression. ${expressionFault(error)}`);
    }
  }
  const repeat = firstRepeat(vocabulary);
  if (!repeat) return;
  const { earlier, later } = repeat;
  const whose = earlier.file ? 'its own earlier step' : "the suite's step";
  throw new InputError(
    `${file}: "${later.pattern}" repeats ${whose} "${earlier.pattern}". Choose another phrase.`,
  );
}
