// Matches one glob by tracking every position in the id that the glob so far can end at. Nothing backtracks and
// braces are never expanded, so the time is at worst the glob's length times the id's.
import { InputError } from '../base/errors';
import { excerpt, figure } from '../base/text/wording';

export const MAX_GLOB_LENGTH = 65_536;

/** Offsets into an id, ascending. */
type Positions = number[];
type Move = (id: string, from: Positions) => Positions;

/** `**` as a whole segment takes its slashes along, since it may stand for no segment at all. */
const TOKEN =
  /^\*\*\/|\/\*\*\/(?!$)(?:\*(?!\*))?|(?<!(?<!\*)\*)\/\*\*$|\*+|\{[a-zA-Z\d]+\.\.[a-zA-Z\d]+\}|[?{,}/]|[^*?{,}/]+/g;

function positionsWhere(id: string, start: number, holds: (at: number) => boolean): Positions {
  const found: Positions = [];
  for (let at = start; at <= id.length; at++) if (holds(at)) found.push(at);
  return found;
}

function union(id: string, one: Positions, other: Positions): Positions {
  if (!one.length || !other.length) return one.length ? one : other;
  let [i, j] = [0, 0];
  return positionsWhere(id, 0, (at) => Number(one[i] === at && ++i) + Number(other[j] === at && ++j) > 0);
}

const anything: Move = (id, [first = Infinity]) => positionsWhere(id, first, () => true);

const withinSegment: Move = (id, from) => {
  const found: Positions = [];
  for (let at of from) {
    if (at <= (found.at(-1) ?? -1)) continue;
    do found.push(at);
    while (at < id.length && id[at++] !== '/');
  }
  return found;
};

const literal =
  (text: string): Move =>
  (id, from) =>
    from.filter((at) => id.startsWith(text, at)).map((at) => at + text.length);

const oneOf =
  (characters: RegExp): Move =>
  (id, from) =>
    from.filter((at) => characters.test(id.charAt(at))).map((at) => at + 1);

const slash = literal('/');
const atEnd: Move = (id, from) => from.filter((at) => at === id.length);

/** Skips any number of whole segments, including none. */
const segments: Move = (id, from) => union(id, from, slash(id, anything(id, from)));

const WILDCARDS = new Map<string, Move>([
  ['?', oneOf(/[^/]/)],
  ['*', withinSegment],
  ['/**/', (id, from) => union(id, segments(id, slash(id, from)), atEnd(id, from))],
  ['/**/*', (id, from) => withinSegment(id, segments(id, slash(id, from)))],
  ['/**', (id, from) => union(id, anything(id, slash(id, from)), atEnd(id, from))],
  ['**/', segments],
]);

function moveOf(token: string): Move {
  if (/^\*{2,}$/.test(token)) return anything;
  if (!token.startsWith('{')) return WILDCARDS.get(token) ?? literal(token);
  const range = `[${token.slice(1, -1).split('..').sort().join('-')}]`;
  try {
    return oneOf(new RegExp(range));
  } catch {
    return literal(token);
  }
}

function matches(id: string, program: (Move | '{' | ',' | '}')[]): boolean {
  const choices: { start: Positions; ends?: Positions }[] = [];
  let positions = [0];
  for (const step of program) {
    const choice = choices.at(-1);
    if (typeof step === 'function') positions = positions.length ? step(id, positions) : positions;
    else if (step === '{') choices.push({ start: positions });
    else if (!choice) positions = literal(step)(id, positions);
    else if (step === ',') [choice.ends, positions] = [union(id, choice.ends ?? [], positions), choice.start];
    // Braces without a comma are plain text, which no id holds.
    else positions = choices.pop()?.ends ? union(id, choice.ends ?? [], positions) : [];
    if (!positions.length && !choices.length) return false;
  }
  return !choices.length && positions.at(-1) === id.length;
}

/** The longest plain text outside braces. Looking for it first rules out most ids cheaply. */
function requiredText(tokens: string[]): string {
  let [depth, longest] = [0, ''];
  for (const token of tokens) {
    depth += Number(token === '{') - Number(token === '}' && depth > 0);
    if (!depth && !/[*?{}]/.test(token) && token.length > longest.length) longest = token;
  }
  return longest;
}

export function globMatcher(glob: string): (id: string) => boolean {
  if (glob.length > MAX_GLOB_LENGTH) {
    throw new InputError(
      `The glob "${excerpt(glob)}" is past the limit of ${figure(MAX_GLOB_LENGTH)} characters. Split it into several.`,
    );
  }
  const tidied = glob.replace(/^(\.\/)+/, '').replace(/(?<=^|\/)\*\*(\/\*\*)+(?=\/|$)/g, '**');
  const tokens = tidied.match(TOKEN) ?? [];
  const program = tokens.map((token) =>
    token === '{' || token === ',' || token === '}' ? token : moveOf(token),
  );
  const required = requiredText(tokens);
  return (id) => id === glob || (id.includes(required) && matches(id, program));
}
