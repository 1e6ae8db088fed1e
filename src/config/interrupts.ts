const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let holders = 0;

function release(): void {
  for (const signal of SIGNALS) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  release();
  if (!process.listenerCount(signal)) process.kill(process.pid, signal);
}

/** Runs synchronous work to its end. An interrupt that comes meanwhile takes effect afterwards. */
export function uninterrupted<T>(work: () => T): T {
  release();
  for (const signal of SIGNALS) process.on(signal, passOn);
  holders++;
  try {
    return work();
  } finally {
    // A signal that has come is delivered within one whole turn of the event loop.
    setImmediate(() => setImmediate(() => --holders || release()));
  }
}
