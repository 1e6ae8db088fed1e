import { expect, test } from 'vitest';
import { lintCommands } from '../support/lint.js';

/** The release, a command, its one finding as `severity rule`, and words from the message or the help. */
type Fault = readonly [mc: string, command: string, finding: string, words: string];

/** Objectives and tags that a lone command never creates are not what these tests are about. */
async function findingsOf(mc: string, command: string) {
  const found = await lintCommands(mc, command);
  return found.filter(({ rule }) => !/objective|team|boss/.test(rule));
}

export function testFaults(rows: readonly Fault[]): void {
  test.each(rows)('%s: %s', async (mc, command, finding, words) => {
    const found = await findingsOf(mc, command);
    expect(found.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual([finding]);
    expect(`${found[0]?.message} ${found[0]?.help}`).toContain(words);
  });
}

export function testClean(rows: readonly (readonly [mc: string, command: string])[]): void {
  test.each(rows)('%s accepts %s', async (mc, command) => {
    expect(await findingsOf(mc, command)).toEqual([]);
  });
}
