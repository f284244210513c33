// What a check is about, read from the scenario and the pact that its result keeps.
import { isOfficialCase, SPEC_CASE } from '../../check/id';
import type { CheckResult } from '../../check/result';

export interface Subject {
  /** The names of its matching rules. */
  rules: string[];
  generators: string[];
  /** As "XML". Undefined for JSON, which most checks use whatever they are about. */
  bodyType?: string;
  /** The one part that it receives otherwise than the contract has it, as "status". */
  part?: string;
}

const BODY_TYPES: [RegExp, string][] = [
  [/multipart\//, 'multipart'],
  [/x-www-form-urlencoded/, 'form'],
  [/[/+]xml\b|XML: |<\?xml/, 'XML'],
  [/\b(image\/\w|application\/(octet-stream|pdf|zip|gzip))/, 'binary'],
  [/\btext\/\w/, 'text'],
];
const PARTS = ['method', 'path', 'query', 'status', 'headers', 'metadata', 'body'];

const namesIn = (text: string, form: RegExp): string[] =>
  [...new Set([...text.matchAll(form)].map(([, name = '']) => name))].sort();

function rulesIn(text: string): string[] {
  const bounds = namesIn(text.replace(/"type": ?"Random\w+"[^}]*/g, ''), /"(min|max)": ?["\d]/g);
  const named = namesIn(text, /"match": ?"([\w-]+)"/g);
  // V2 may leave "match" out beside a regex, and has no bound without a type rule.
  if (named.length === 0 && /"regex": ?"/.test(text) && !/"type": ?"/.test(text)) named.push('regex');
  return [...named.filter((name) => name !== 'type' || bounds.length === 0), ...bounds];
}

/** The first row of the table under the first step that `phrase` finds, by column. */
function rowAfter(lines: string[], phrase: RegExp): Record<string, string | undefined> {
  const at = lines.findIndex((line) => phrase.test(line));
  const [names = [], cells = []] = (at < 0 ? [] : lines.slice(at + 1, at + 3)).map((line) =>
    line.split(/(?<!\\)\|/).map((cell) => cell.trim()),
  );
  return Object.fromEntries(names.map((name, column) => [name, cells[column]]));
}

/** The official cases lie in a folder for each part. */
function changedPart({ id, steps = '' }: CheckResult): string | undefined {
  if (isOfficialCase(id)) return PARTS.find((part) => id.includes(`/${SPEC_CASE}/${part}/`));
  const lines = steps.split('\n');
  const [example, received] = [rowAfter(lines, /^\w+ the contract/), rowAfter(lines, /^\w+ it receives$/)];
  const changed = PARTS.filter((part) => part in received && received[part] !== example[part]);
  return changed.length === 1 ? changed[0] : undefined;
}

/** The steps are read first, since a faulty library may have left a rule out of the pact that it wrote. */
export function subjectOf(check: CheckResult): Subject {
  const text = check.steps ?? check.pact ?? '';
  const rules = rulesIn(text);
  const part = changedPart(check);
  const isAboutBody = part === undefined || part === 'body';
  return {
    rules: rules.length > 0 ? rules : rulesIn(check.pact ?? ''),
    generators: /generators/.test(text) ? namesIn(text, /"type": ?"([A-Z]\w+)"/g) : [],
    bodyType: isAboutBody ? BODY_TYPES.find(([form]) => form.test(text))?.[1] : undefined,
    part,
  };
}
