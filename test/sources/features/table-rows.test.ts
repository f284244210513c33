import assert from 'node:assert/strict';
import { test } from 'node:test';
import { savedForms } from '../../base/folder';
import { compile, feature, PLAYED } from './compile';

/** The first row is on line 5. */
const dataTable = (...rows: string[]) => feature(`Given the contract expects\n${rows.join('\n')}\n${PLAYED}`);
/** The first row is on line 7. */
const examples = (...rows: string[]) => feature(`${PLAYED}\nExamples:\n${rows.join('\n')}`);

const LOSSES: [string, string, number][] = [
  ['every row', dataTable('| path | query', '| /a | b=1'), 5],
  ['the first row', dataTable('| path | query', '| /a | b=1 |'), 5],
  ['a later row', dataTable('| path | query |', '| /a | b=1'), 6],
  ['a table of one column', dataTable('| path', '| /a'), 5],
  ['a row whose last bar is escaped', dataTable('| path | body |', '| /a | b \\|'), 6],
  ['a row whose last cell looks like a comment', dataTable('| path | body |', '| /a | #fff'), 6],
  ['every row of Examples', examples('| case | note', '| a | b'), 7],
  ['one row of Examples', examples('| case | note |', '| a | b |', '', '| c | d'), 10],
  ['a second table', `${dataTable('| path |', '| /a |')}Examples:\n| case | note\n| a | b`, 10],
];

for (const [name, text, line] of LOSSES) {
  test(`a missing "|" is a problem in ${name}`, () => {
    for (const saved of [text, ...savedForms(text)]) {
      const { problems, checks } = compile(saved);
      assert.match(
        problems.join('\n'),
        new RegExp(`^a.feature:${line}: This row does not end with "\\|"[^\\n]*$`),
      );
      assert.deepEqual(checks, []);
    }
  });
}

test('a comment may follow a row, and other text after a complete row is only a warning', () => {
  const { problems, warnings, checks } = compile(dataTable('| body | # why', '| a \\\\| see above'));
  assert.deepEqual([problems, checks.length], [[], 5]);
  assert.match(warnings.join('\n'), /^a.feature:6: .*drops "see above"[^\n]*$/);
});

test('a line in a doc string is no row', () => {
  const { problems, warnings } = compile(feature(`Given the expected body is\n"""\n| a | b\n"""\n${PLAYED}`));
  assert.deepEqual([...problems, ...warnings], []);
});
