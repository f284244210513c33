// --spec-cases: the official cases of pact-foundation/pact-specification, as checks.
import { InputError } from '../../base/errors';
import { parseJsonFile } from '../../base/files/json';
import { readText } from '../../base/files/read';
import { checkJsonNesting } from '../../base/text/nesting';
import type { Check } from '../../check/check';
import { readingsOf } from './content';
import { findCases, type CaseFile } from './files';
import { parseCase } from './format';
import { scriptOf } from './script';

function checkOf(file: CaseFile, text: string, data: unknown): Check {
  const { id, spec, kind, role, area, name, source } = file;
  const specCase = parseCase(text, data, kind === 'message' ? 'contents' : 'body');
  const [bodies, otherBodies] = readingsOf(specCase, spec);
  const { script, unplayable } = scriptOf(file, specCase, bodies);
  const level = unplayable ? 'open' : 'must';
  return {
    id,
    spec,
    role,
    level,
    source,
    title: specCase.comment || name,
    area: `Official cases: ${kind} ${area}`,
    refs: [`cases/${spec}/${kind}/${source.split('/').slice(2).join('/')}`],
    tags: ['@spec-case', `@${role}`, `@${level}`],
    steps: () => text.trim(),
    script,
    otherReading: otherBodies && scriptOf(file, specCase, otherBodies).script,
    unplayable,
  };
}

function inFile<Value>({ path }: CaseFile, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError || error instanceof URIError)) throw error;
    throw new InputError(`${path}: ${error.message}`);
  }
}

/** Sorted by id. Throws InputError for a folder with no case, and for the first file that is not one. */
export function loadSpecCases(folder: string): Check[] {
  return findCases(folder).map((file) => {
    const text = readText(file.path);
    inFile(file, () => checkJsonNesting(text));
    const data = parseJsonFile(text, file.path);
    return inFile(file, () => checkOf(file, text, data));
  });
}
