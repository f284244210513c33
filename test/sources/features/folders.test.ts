import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { findSuite } from '../../../support/sources/features/folders';
import { folderWith } from '../../base/folder';

test('a link to a folder is followed, once', () => {
  const folder = folderWith({ 'a.feature': '' });
  symlinkSync(folderWith({ 'b.feature': '' }), join(folder, 'more'), 'junction');
  symlinkSync(folder, join(folder, 'itself'), 'junction');
  assert.deepEqual(
    findSuite(folder).files.map(({ path }) => basename(path)),
    ['a.feature', 'b.feature'],
  );
});

test('a path that cannot be followed is refused by name', () => {
  const folder = folderWith({ file: '' });
  symlinkSync(join(folder, 'loop'), join(folder, 'loop'), 'junction');
  assert.throws(() => findSuite(join(folder, 'file/inside')), {
    name: 'InputError',
    message: /inside: there is no such/,
  });
  assert.throws(() => findSuite(join(folder, 'loop')), { name: 'InputError', message: /loop: / });
});
