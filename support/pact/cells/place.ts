import { InputError } from '../../base/errors';
import { suggestion } from '../../base/text/nearest';
import { excerpt } from '../../base/text/wording';

export type Place =
  { category: 'body' | 'header' | 'query' | 'metadata'; name: string } | { category: 'path' | 'status' };

const CATEGORIES = ['path', 'status', 'header', 'query', 'metadata'];
const PLACES = 'a body path ($.name), path, status, header NAME, query NAME or metadata NAME';

/** Parses the target of a rule or a generator, such as `$.id`, `status` or `header Accept`. */
export function parsePlace(text: string): Place {
  const place = text.trim();
  if (place.startsWith('$')) return { category: 'body', name: place };
  if (place === 'path' || place === 'status') return { category: place };
  const [word = ''] = place.split(/\s/, 1);
  const name = place.slice(word.length).trim();
  if (word !== 'header' && word !== 'query' && word !== 'metadata') {
    const guess = /^ Did you.*/.exec(suggestion(excerpt(word), CATEGORIES))?.[0] ?? '';
    throw new InputError(`"${excerpt(place)}" is not a place.${guess} Write ${PLACES}.`);
  }
  if (name === '') throw new InputError(`The place "${word}" needs a name: write "${word} NAME".`);
  return { category: word, name };
}
