// Where things stand in a TOML text: for messages, and for edits that leave the rest alone.
import { type AST, getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';

export function syntaxOf(text: string): AST.TOMLProgram {
  return parseTOML(text, { tomlVersion: '1.1' });
}

export function keyOf(node: AST.TOMLKeyValue | AST.TOMLTable): string {
  return getStaticTOMLValue(node.key).join('.');
}

export function pairOf(
  table: AST.TOMLTopLevelTable | AST.TOMLTable,
  key: PropertyKey | undefined,
): AST.TOMLKeyValue | undefined {
  const nodes: AST.TOMLNode[] = table.body;
  return nodes.find((node): node is AST.TOMLKeyValue => node.type === 'TOMLKeyValue' && keyOf(node) === key);
}

export function tablesOf(top: AST.TOMLTopLevelTable, key: PropertyKey | undefined): AST.TOMLTable[] {
  return top.body.filter((node): node is AST.TOMLTable => node.type === 'TOMLTable' && keyOf(node) === key);
}

/** The line of the value at a path such as `['flaky', 0, 'checks', 2]`, or of the nearest thing above it. */
export function lineOf(text: string, [name, index, key, item]: readonly PropertyKey[]): number {
  const [top] = syntaxOf(text).body;
  const table = tablesOf(top, name)[typeof index === 'number' ? index : 0];
  const pair = table ? pairOf(table, key) : pairOf(top, name);
  const element = pair?.value.type === 'TOMLArray' ? pair.value.elements[Number(item)] : undefined;
  return (element ?? pair ?? table)?.loc.start.line ?? 1;
}
