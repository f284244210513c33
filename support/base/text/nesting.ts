// Limits the nesting depth of JSON and XML. A body may be malformed on purpose, so this scans and never parses.
import { InputError } from '../errors';
import { MAX_NESTING } from '../limits';

const XML_OPAQUE_ENDS: Record<string, string> = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>', '<!': '>' };

function tooDeep(format: string): InputError {
  return new InputError(`The ${format} is nested past the limit of ${MAX_NESTING} levels.`);
}

export function jsonNestsTooDeep(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if ((character === '{' || character === '[') && ++depth > MAX_NESTING) return true;
  }
  return false;
}

export function checkJsonNesting(text: string): void {
  if (jsonNestsTooDeep(text)) throw tooDeep('JSON');
}

export function checkXmlNesting(text: string): void {
  let depth = 0;
  for (const opening of xmlMarkup(text)) {
    if (opening === '</') depth = Math.max(0, depth - 1);
    if ((opening === '<' || opening === '</>') && depth === MAX_NESTING) throw tooDeep('XML');
    if (opening === '<') depth++;
  }
}

/** Yields how each piece of markup opens: `<`, `</`, `<!--`, `<![CDATA[`, `<?` or `<!`. An empty element is `</>`. */
export function* xmlMarkup(text: string): Generator<string> {
  const openings = /<(?:!--|!\[CDATA\[|[?!/])?/g;
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const opaqueEnd = XML_OPAQUE_ENDS[match[0]];
    const end = opaqueEnd ? text.indexOf(opaqueEnd, openings.lastIndex) : tagEnd(text, openings.lastIndex);
    if (end < 0) return;
    yield match[0] === '<' && text[end - 1] === '/' ? '</>' : match[0];
    openings.lastIndex = end;
  }
}

function tagEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === '>') return at;
    if (character === '"' || character === "'") at = text.indexOf(character, at + 1);
    if (at < 0) break;
  }
  return -1;
}
