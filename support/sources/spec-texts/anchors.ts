import { suggestion } from '../../base/text/nearest';
import { isSpec } from '../../pact/spec';
import { TEXTS } from './texts';

/** Why a ground such as `v3/supported-matchers` would link to no heading. Other kinds of ground have no fault. */
export function anchorFault(ref: string): string | undefined {
  const [spec = '', anchor = ''] = ref.split('/');
  if (!isSpec(spec)) return undefined;
  const anchors = TEXTS[spec].map((section) => section.anchor);
  if (anchors.includes(anchor)) return undefined;
  const hint = suggestion(anchor, anchors) || ' docs/coverage.md lists them.';
  return `@ref:${ref} names no heading of the ${spec.toUpperCase()} text.${hint}`;
}
