import { printable } from './printable';

/** With thousands separators from five digits on. */
export const figure = (value: number): string =>
  value < 10_000 ? String(value) : String(value).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

export const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

/** At most `limit` characters and an ellipsis. The cut never splits a surrogate pair. */
export function clipped(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit).replace(/\p{Cs}$/u, '')}…` : text;
}

/** The start of a user's text, on one line, for an error message. */
export const excerpt = (text: string): string => printable(clipped(text, 60)).replaceAll('\n', '\\n');

/** Each text under its heading, indented. Sections with no text are left out. */
export function sectionsText(sections: [heading: string, text: string | undefined][]): string[] {
  return sections.flatMap(([heading, text]) => (text ? `${heading}\n${text.replace(/^(?=.)/gm, '  ')}` : []));
}
