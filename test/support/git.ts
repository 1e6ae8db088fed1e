import { execFileSync } from 'node:child_process';
import { project } from './cli.js';

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];

/** Runs git in a folder, free of the user's own settings. */
export function gitIn(cwd) {
  const options = { cwd, env: { PATH: process.env.PATH }, stdio: 'pipe' };
  return (args) => execFileSync('git', [...IDENTITY, ...(typeof args === 'string' ? args.split(' ') : args)], options);
}

/** A scratch repository whose one commit, tagged `first`, holds the files. */
export async function repository(files) {
  const cwd = await project(files);
  const git = gitIn(cwd);
  for (const args of ['init', 'add .', 'commit -m first', 'tag first']) git(args);
  return { cwd, git };
}
