// Which checks stand on which section of the spec texts.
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

/** Every earlier section that this one repeats, also by way of a text between them. */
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
