import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The contents of an npm package, which is only read and never run. */
export interface Package {
  readonly paths: readonly string[];
  text(path: string): string;
  json<T>(path: string): T;
}

/** Unpacks `name@version` into `cache`. The tarball comes from `tarballs`, and is fetched if it is not there. */
export function openPackage(spec: string, tarballs: string, cache: string): Package {
  const stem = spec.replace(/^@/, '').replace(/[@/]/g, '-');
  const folder = join(cache, stem);
  const listing = `${folder}.txt`;
  if (!existsSync(listing)) {
    const tarball = join(tarballs, `${stem}.tgz`);
    mkdirSync(folder, { recursive: true });
    if (!existsSync(tarball)) execFileSync('npm', ['pack', spec, '--silent', '--pack-destination', tarballs]);
    const skipped = ['--exclude=*.png', '--exclude=*/bedrock/*'];
    execFileSync('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1', ...skipped]);
    writeFileSync(listing, execFileSync('tar', ['-tzf', tarball], { maxBuffer: 2 ** 28 }));
  }
  const text = (path: string): string => readFileSync(join(folder, path), 'utf8');
  return {
    paths: readFileSync(listing, 'utf8')
      .replaceAll(/^package\//gm, '')
      .trimEnd()
      .split('\n'),
    text,
    json: (path) => JSON.parse(text(path)),
  };
}
