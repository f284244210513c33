import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../support/base/package';
import { folderWith } from '../base/folder';

/** The files that a page of the docs shows: each code block whose first line is a comment with a file's name. */
export function filesShownIn(page: string, root = PACKAGE_ROOT): Record<string, string> {
  const text = readFileSync(join(root, 'docs', page), 'utf8');
  const blocks = [...text.matchAll(/^```\w+\n((?:\/\/|#) ([\w./-]+\.\w+)\n.*?)^```/gms)];
  assert.notEqual(blocks.length, 0);
  return Object.fromEntries(blocks.map(([, content, name]) => [name, content]));
}

/** A project in which `pact-conformance` resolves to this checkout. */
export function linkedProject(files: Record<string, string | Buffer>): string {
  const project = folderWith({ 'package.json': '{"private": true}', ...files });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, join(project, 'node_modules', 'pact-conformance'), 'junction');
  return project;
}
