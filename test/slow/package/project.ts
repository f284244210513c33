import assert from 'node:assert/strict';
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { folderWith } from '../../base/folder';

const dataHome = folderWith({});

/** Runs a command that must succeed, and gives its standard output. */
export function tool(cwd: string, words: string[], variables = {}): string {
  const env = { ...process.env, PACT_DATA_HOME: dataHome, NO_COLOR: '1', ...variables };
  const { status, stdout, stderr } = spawn.sync(words[0], words.slice(1), { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${words.join(' ')}\n${stdout}\n${stderr}`);
  return stdout;
}

export function install(project: string, source: string): void {
  tool(project, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source]);
}

export function projectWith(source: string): string {
  const project = folderWith({ 'package.json': '{"name": "shipyard", "private": true}' });
  install(project, source);
  return project;
}

export function addFiles(project: string, files: Record<string, string>): void {
  cpSync(folderWith(files), project, { recursive: true });
}

export const packageIn = (project: string) => join(project, 'node_modules', 'pact-conformance');

/** The package's own files, each with the time of its last change. */
export function installedFiles(project: string): Map<string, number> {
  const root = packageIn(project);
  return new Map(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .map((name) => [name.replaceAll('\\', '/'), statSync(join(root, name))] as const)
      .filter(([name, stats]) => stats.isFile() && !name.startsWith('node_modules/'))
      .map(([name, stats]) => [name, stats.mtimeMs]),
  );
}
