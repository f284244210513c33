// Turns a date or time format into a regular expression with a named group for each field.
import { InputError } from '../../base/errors';

export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const LETTERS = new Map(
  Object.entries({
    yyyy: '(?<year>\\d{4})',
    MM: '(?<month>\\d\\d)',
    MMM: `(?<month>${MONTHS.join('|')})`,
    dd: '(?<day>\\d\\d)',
    HH: '(?<hour>\\d\\d)',
    mm: '(?<minute>\\d\\d)',
    ss: '(?<second>\\d\\d)',
    SSS: '\\d{3}',
    XXX: '(?<zone>Z|[+-]\\d\\d:\\d\\d)',
    Z: '(?<zone>[+-]\\d{4})',
  }),
);

const ISO_DATE = '(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)';
const ISO_TIME = '(?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?';
const ISO_ZONE = '(?<zone>Z|[+-]\\d\\d(?::?\\d\\d)?)?';

const ISO_FORMS = new Map([
  ['an ISO date', ISO_DATE + ISO_ZONE],
  ['an ISO time', ISO_TIME + ISO_ZONE],
  ['an ISO date and time', `${ISO_DATE}T${ISO_TIME}${ISO_ZONE}`],
]);

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function fromFormat(format: string): string {
  const source = format.replace(/'([^']*)'|([A-Za-z])\2*|./g, (piece, quoted?: string, letter?: string) => {
    const field = letter ? LETTERS.get(piece) : literal(quoted ?? piece);
    if (field !== undefined) return field;
    throw new InputError(`"${piece}" is none of the fields ${[...LETTERS.keys()].join(', ')}.`);
  });
  const fields = [...source.matchAll(/\(\?<(\w+)>/g)]
    .map(([, name]) => name)
    .filter((name) => name !== 'zone');
  if (/^(day,(hour,minute,)?month,(second,)?year|hour,minute(,second)?)$/.test(fields.sort().join()))
    return source;
  throw new InputError(
    `The format "${format}" must hold a whole date, a time of day, or both, each field once.`,
  );
}

/** `form` is a Java format in double quotes, or names an ISO form. */
export function parseDateForm(form: string): RegExp {
  const format = /^"(.+)"$/.exec(form)?.[1];
  const source = format === undefined ? ISO_FORMS.get(form) : fromFormat(format);
  if (source !== undefined) return new RegExp(`^${source}$`);
  throw new InputError(
    `After "as", write a format in double quotes, ${[...ISO_FORMS.keys()].join(', or ')}.`,
  );
}
