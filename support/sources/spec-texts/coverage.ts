// Maps each section of the spec texts to the checks that cite it.
import type { Check } from '../../check/check';
import { SPECS, type Spec } from '../../pact/spec';
import type { Section } from './section';
import { TEXTS } from './texts';

export type Citing = Pick<Check, 'id' | 'spec' | 'level' | 'refs'>;

export interface CoveredSection extends Section {
  spec: Spec;
  checks: Citing[];
}

const BY_REF = new Map(
  SPECS.flatMap((spec) => TEXTS[spec].map((section) => [`${spec}/${section.anchor}`, section])),
);

/** The sections of earlier versions that this one repeats, directly or through a version in between. */
function originsOf(section: Section | undefined): string[] {
  return section?.repeats.flatMap((ref) => [ref, ...originsOf(BY_REF.get(ref))]) ?? [];
}

/** Every section of every text, in order. */
export function coverageOf(checks: Citing[]): CoveredSection[] {
  return SPECS.flatMap((spec) =>
    TEXTS[spec].map((section) => {
      const origins = originsOf(section);
      const counts = (check: Citing): boolean =>
        check.refs.some(
          (ref) => ref === `${spec}/${section.anchor}` || (check.spec === spec && origins.includes(ref)),
        );
      return { ...section, spec, checks: checks.filter(counts) };
    }),
  );
}
