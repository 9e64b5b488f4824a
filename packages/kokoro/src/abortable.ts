const ignore = (): void => {};

/** Rejects as soon as `signal` aborts, without waiting for the work. */
export function abortable<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/**
 * Passes items on until `signal` aborts. With `readsAhead`, the next item is made while the caller uses the last.
 * `produce` is told when nobody listens any more, so that it starts no further work.
 */
export async function* abortableItems<T>(
  produce: (isWanted: () => boolean) => AsyncGenerator<T, void>,
  signal: AbortSignal | undefined,
  readsAhead: boolean,
): AsyncGenerator<T, void> {
  let isOver = false;
  const items = produce(() => !isOver && !signal?.aborted);
  let ahead: Promise<IteratorResult<T, void>> | undefined;
  try {
    for (;;) {
      signal?.throwIfAborted();
      const { done, value } = await abortable(ahead ?? items.next(), signal);
      if (done) return;
      ahead = readsAhead ? items.next() : undefined;
      ahead?.catch(ignore);
      yield value;
    }
  } finally {
    isOver = true;
    // This closes the text's source. It is not awaited, because a source that has stalled would never let it finish.
    items.return().catch(ignore);
  }
}
