// npm runs this after `npm ci`, before `npm pack`, and in the clone that it makes for an install from git.
// It is plain JavaScript, as in such a clone no tool may be installed yet.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const isGlobal = process.env.npm_config_global === 'true' || process.env.npm_config_location === 'global';
const isNpmsClone = path.basename(process.cwd()).startsWith('git-clone');

/** Runs npm for this folder, wherever the npm above it installs. pre-commit reads our standard output, so it stays empty. */
function npm(...args) {
  const here = ['--global=false', '--location=project', '--prefix', process.cwd(), '--no-dry-run'];
  execFileSync(process.execPath, [process.env.npm_execpath, ...args, ...here], { stdio: ['ignore', 2, 2] });
}

/**
 * For a global install from git, npm starts a second npm to install our tools in the clone. That one inherits
 * `--global`, and links the clone into the place where the first is about to unpack, which would leave a dead link.
 * Nothing else of ours lies there by then, as package.json bundles the dependencies.
 */
function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix ?? '';
  const place = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'mc-packlint');
  if (!fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!fs.existsSync(place) || fs.realpathSync(place) !== fs.realpathSync('.')) return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}

if (!isNpmsClone || !fs.existsSync('dist/index.js')) {
  if (!fs.existsSync('node_modules/tsx')) npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  // Nothing can import a global package, so it needs no types.
  npm('run', isGlobal && isNpmsClone ? 'bundle' : 'build');
}
if (isGlobal && isNpmsClone) undoGlobalLink();
