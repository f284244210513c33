const KIB = 1024;
const MIB = 1024 * KIB;

export const MAX_BODY_BYTES = 16 * MIB;
export const MAX_LINE_BYTES = 64 * MIB;
export const MAX_NESTING = 200;
export const MAX_OUTPUT_BYTES = 64 * KIB;
export const MAX_BODY_STALL_SECONDS = 3;
export const DEFAULT_TIMEOUT_SECONDS = 30;
