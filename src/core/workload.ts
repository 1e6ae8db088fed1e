/** Up to so many files are checked sooner than anything that is done for a long run pays. */
const FEW_FILES = 100;

let listener: (() => void) | undefined;
let files = 0;

/** Lets a process that does one run learn early that it will be long. It is told once. */
export function whenFilesAreMany(tell: (() => void) | undefined): void {
  listener = tell;
  files = 0;
}

/** For whatever lists files. */
export function countFiles(count: number): void {
  files += count;
  if (!listener || files <= FEW_FILES) return;
  listener();
  listener = undefined;
}
