/** Aborts `signal` after `timeoutMs`. Unlike AbortSignal.timeout, it never aborts once `work` is done. */
export async function withTimeLimit<Value>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), timeoutMs);
  try {
    return await work(timeout.signal);
  } finally {
    clearTimeout(timer);
  }
}
