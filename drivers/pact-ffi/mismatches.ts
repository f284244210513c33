// The library's mismatches, as the protocol names them.
import type { Mismatch } from '../../support/host/kit';

export interface NativeMismatch {
  type: string;
  mismatch?: string;
  path?: string;
  key?: string;
  parameter?: string;
}

const KINDS: Record<string, Mismatch['kind']> = {
  MethodMismatch: 'method',
  PathMismatch: 'path',
  QueryMismatch: 'query',
  HeaderMismatch: 'header',
  StatusMismatch: 'status',
  BodyMismatch: 'body',
  BodyTypeMismatch: 'content-type',
  MetadataMismatch: 'metadata',
};

export function toMismatch(native: NativeMismatch): Mismatch {
  return {
    kind: KINDS[native.type] ?? 'other',
    location: native.path ?? native.key ?? native.parameter,
    text: native.mismatch || JSON.stringify(native),
  };
}
