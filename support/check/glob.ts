// Globs on check ids: `*` and `?` stay within a segment, `**` crosses segments, and `{a,b}` is a choice.
import { globMatcher } from './glob-matcher';

const WILDCARD = /[*?{]/;

export function isGlob(text: string): boolean {
  return WILDCARD.test(text);
}

/** Joins an id's segments into a glob, with `*` in place of each segment whose `stars` entry is true. */
export function starred(segments: readonly string[], stars: readonly boolean[]): string {
  return segments.map((segment, index) => (stars[index] ? '*' : segment)).join('/');
}

/**
 * Finds the globs that match an id. Plain ids, and globs whose wildcards are whole `*` segments, are
 * looked up and not tried one by one, so thousands of them cost no more than a few.
 */
export function globIndex(globs: readonly string[]): (id: string) => string[] {
  const simple = new Set<string>();
  const shapes = new Map<string, boolean[]>();
  const others: [string, (id: string) => boolean][] = [];
  for (const glob of new Set(globs)) {
    const segments = glob.split('/');
    if (segments.every((segment) => segment === '*' || !isGlob(segment))) {
      const stars = segments.map((segment) => segment === '*');
      simple.add(glob);
      shapes.set(stars.join(), stars);
    } else others.push([glob, globMatcher(glob)]);
  }
  return (id) => {
    const segments = id.split('/');
    const found: string[] = [];
    for (const stars of shapes.values()) {
      const glob = stars.length === segments.length && starred(segments, stars);
      if (glob && simple.has(glob)) found.push(glob);
    }
    for (const [glob, matches] of others) if (matches(id)) found.push(glob);
    return found;
  };
}

export function idMatcher(globs: readonly string[]): (id: string) => boolean {
  const matching = globIndex(globs);
  return (id) => matching(id).length > 0;
}
