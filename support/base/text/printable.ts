const CONTROL_OR_BIDI = /[^\P{Cc}\n\t]|[\u2028-\u202e\u2066-\u2069]|\p{Cs}|[\ufffe\uffff]/gu;

/** Escapes, as `\u001b`, the characters that control a terminal or are illegal in XML. Line feeds and tabs stay. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(CONTROL_OR_BIDI, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
