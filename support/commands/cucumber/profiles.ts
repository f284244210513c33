import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { IConfiguration } from '@cucumber/cucumber/api';
import { findSuite } from '../../sources/features/folders';
import { loadSettings } from '../settings/settings';
import { InputError } from '../../base/errors';
import { PACKAGE_ROOT } from '../../base/package';
import { atLeast, SPECS, type Spec } from '../../pact/spec';
import { readText } from '../../base/files/read';
import { orEnd } from './refusal';

type Profile = Partial<IConfiguration>;

/** Cucumber reads the features itself. It finds no scenario in a file with CR line ends, and passes. */
function requireCucumberCanRead(features: string | undefined): void {
  for (const { path, name } of findSuite(features).files) {
    const asCucumberReads = readFileSync(path, 'utf8')
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');
    if (asCucumberReads !== readText(path, name)) {
      throw new InputError(
        `${name}: Cucumber reads only UTF-8 with LF or CRLF. Save it so, or use "pact-conformance run".`,
      );
    }
  }
}

/** Leaves out the rows that do not hold on `spec`. */
function tagsOf(spec: Spec): string {
  const others = SPECS.filter((other) => other !== spec);
  return others.map((other) => `not @${atLeast(other, spec) ? 'from' : 'until'}:${other}`).join(' and ');
}

/** Cucumber takes each path for a glob. */
function globOf(path: string): string {
  return relative('.', path)
    .replaceAll(sep, '/')
    .replace(/[[\]*?(){}!]/g, '[$&]')
    .replaceAll('[!]', '!');
}

function configuredProfiles(): Record<string, Profile> {
  const { features } = loadSettings({});
  requireCucumberCanRead(features);
  const common: Profile = {
    // The workers of --parallel do not read cucumber.js.
    requireModule: [join(PACKAGE_ROOT, 'scripts', 'register.js')],
    require: [globOf(require.resolve('./hooks'))],
    ...(features && { paths: findSuite(features).files.map(({ path }) => globOf(path)) }),
  };
  const bySpec = SPECS.map((spec) => [spec, { ...common, tags: tagsOf(spec), worldParameters: { spec } }]);
  return { default: common, ...(Object.fromEntries(bySpec) as Record<Spec, Profile>) };
}

/** `default` runs each scenario on the version that brought it; the others, on one version. */
export function profiles(): Record<string, Profile> {
  return orEnd(configuredProfiles);
}
