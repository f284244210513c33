/** Characters that show as nothing, or as an ordinary space. */
const INVISIBLE = /(?! )[\p{Cc}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** Spells out the invisible characters in a one-line JSON text, which stays valid JSON. */
export function visibleJson(json: string): string {
  return json.replace(INVISIBLE, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** A value as JSON, for a failure's "expected" and "got". Two different values never read the same. */
export const quoted = (value: unknown): string => visibleJson(JSON.stringify(value) ?? 'nothing');
