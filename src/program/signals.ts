/** Turns SIGINT and SIGTERM into an abort, so that a run can tidy up. The library leaves its host's signals alone. */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => controller.abort());
  return controller.signal;
}
