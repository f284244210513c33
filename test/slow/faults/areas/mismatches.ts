// Faults in the mismatches that are reported.
import type { Mismatch } from '../../../../support/host/protocol/operations';
import { reporting } from '../edits';
import { fault, JUDGES, MOCK, VERIFIER, HTTP, MESSAGE_VERIFIER } from '../fault';

const eachMismatch = (change: (mismatch: Mismatch) => Mismatch) =>
  reporting(({ mismatches }) => ({ mismatches: mismatches.map(change) }));
const unplaced = (kind: string) =>
  eachMismatch((each) => (each.kind === kind ? { ...each, location: null } : each));
const unnamed = (kind: string) =>
  eachMismatch((each) => (each.kind === kind ? { ...each, kind: 'other' } : each));
const NAMED = 'mismatch-* message-metadata-mismatches';

export const mismatches = [
  fault(
    'only the first mismatch is reported',
    JUDGES,
    NAMED,
    reporting(({ mismatches }) => ({ mismatches: mismatches.slice(0, 1) })),
  ),
  fault(
    'one mismatch of each kind is reported',
    JUDGES,
    NAMED,
    reporting(({ mismatches }) => ({
      mismatches: [...new Map(mismatches.map((each) => [each.kind, each])).values()],
    })),
  ),
  fault('a body mismatch has no path', JUDGES, NAMED, unplaced('body')),
  fault('a header mismatch has no name', HTTP, NAMED, unplaced('header')),
  fault('a query mismatch has no name', MOCK, NAMED, unplaced('query')),
  fault('a metadata mismatch has no key', MESSAGE_VERIFIER, NAMED, unplaced('metadata')),
  fault('a status mismatch is not told from others', VERIFIER, NAMED, unnamed('status')),
  fault('a missing request is not told from others', MOCK, NAMED, unnamed('missing-request')),
  fault('an unexpected request is not told from others', MOCK, NAMED, unnamed('unexpected-request')),
];
