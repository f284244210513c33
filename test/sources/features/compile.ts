import assert from 'node:assert/strict';
import { join } from 'node:path';
import { loadVocabulary } from '../../../support/commands/sources';
import { compileFeatures } from '../../../support/sources/features/compile';
import { folderWith } from '../../base/folder';

export const TAGS = '@id:sample @must @http-consumer @ref:v1/request-body';

/** The tags are on line 2, the scenario on line 3, and its steps from line 4. */
export const feature = (steps: string, tags = TAGS) =>
  `Feature: Sample\n${tags}\nScenario: Sample\n${steps}\n`;

export function compile(text: string | Buffer, others = {}) {
  const folder = join(folderWith({ 'features/a.feature': text, ...others }), 'features');
  const compiled = compileFeatures(loadVocabulary({}), folder);
  const shorten = (problem: string) => problem.replaceAll(`${folder.replaceAll('\\', '/')}/`, '');
  return {
    ...compiled,
    folder,
    problems: compiled.problems.map(shorten),
    warnings: compiled.warnings.map(shorten),
  };
}

export function checksOf(steps: string, tags = TAGS, others = {}) {
  const { checks, problems } = compile(feature(steps, tags), others);
  assert.deepEqual(problems, []);
  return checks;
}

export const table = (row: Record<string, string>) =>
  [Object.keys(row), Object.values(row)]
    .map(
      (cells) =>
        `| ${cells.map((cell) => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n')).join(' | ')} |`,
    )
    .join('\n');

export const PLAYED = 'When the contract is played\nThen it is accepted';
