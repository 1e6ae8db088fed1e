import type { Progress } from '../engine/options.js';
import type { Host } from './host.js';

const FEW_FILES = 30;
const QUIET_MS = 500;
const REDRAW_MS = 100;
const BAR_CELLS = 20;
const CLEAR_LINE = '\r\x1b[K';

/** Does the work, with a progress bar on standard error if that is a terminal and the work is long. */
export async function withProgress<T>(
  { stderr, env, expectLongRun }: Host,
  work: (onProgress: (progress: Progress) => void) => Promise<T>,
): Promise<T> {
  let nextDraw = Date.now() + QUIET_MS;
  let drawn = false;
  const draw = ({ release, done, total }: Progress): void => {
    if (done === 1 && total > FEW_FILES) expectLongRun?.();
    if (Date.now() < nextDraw) return;
    expectLongRun?.();
    nextDraw = Date.now() + REDRAW_MS;
    if (stderr.columns === undefined || env.TERM === 'dumb' || env.CI) return;
    const bar = '#'.repeat(Math.round((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '-');
    drawn = true;
    void stderr.write(CLEAR_LINE + `Checking for ${release} [${bar}] ${done}/${total}`.slice(0, stderr.columns - 1));
  };
  try {
    return await work(draw);
  } finally {
    if (drawn) await stderr.write(CLEAR_LINE);
  }
}
