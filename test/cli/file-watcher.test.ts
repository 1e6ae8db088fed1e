import { EventEmitter } from 'node:events';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FileWatcher } from '../../src/cli/file-watcher.js';
import { libraries } from '../../src/core/libraries.js';

/** A watcher whose events the test sends, as the system cannot be made to run out of watches. */
function watching() {
  const events = new EventEmitter();
  const chokidar = vi.spyOn(libraries, 'chokidar').mockReturnValue({ watch: () => events });
  onTestFinished(() => chokidar.mockRestore());
  const watcher = new FileWatcher([path.resolve('pack')], process.cwd(), () => false);
  return { watcher, events, fail: (code) => events.emit('error', Object.assign(new Error(code), { code })) };
}

test.each(['ENOSPC', 'EMFILE'])('running out of watches (%s) ends the wait, and names the cause', async (code) => {
  const { watcher, fail } = watching();
  const changes = watcher.next();
  fail(code);
  await expect(changes).rejects.toThrow(`--watch cannot watch this many files (${code})`);
});

test('a file that cannot be read does not end the watch', async () => {
  const { watcher, events, fail } = watching();
  fail('EACCES');
  events.emit('all', 'change', 'pack/a.json');
  expect(await watcher.next()).toEqual([path.resolve('pack/a.json')]);
});
