import { ifReadable } from '../load/sources/faults.js';
import type { Resource } from '../load/stack.js';

const MOST_FILES = 96;
const MOST_CHARACTERS = 128 * 1024;

/**
 * Reads the texts of many files in a row. A call of the system pushes the checker out of the processor's caches, so
 * taking turns file by file is slower.
 */
export class ReadAhead {
  private texts: (string | undefined)[] = [];
  private first = 0;

  constructor(
    private readonly jobs: readonly { readonly resource: Resource }[],
    private readonly isWanted: (resource: Resource) => boolean,
  ) {}

  /** For each job in turn. Undefined where the check has to read the file itself, or to say why it cannot. */
  textOf(index: number): string | undefined {
    if (index >= this.first + this.texts.length) this.readFrom(index);
    return this.texts[index - this.first];
  }

  private readFrom(first: number): void {
    this.first = first;
    this.texts = [];
    let characters = 0;
    for (const { resource } of this.jobs.slice(first, first + MOST_FILES)) {
      const text = this.isWanted(resource) ? ifReadable(() => resource.file.text()) : undefined;
      this.texts.push(text);
      characters += text?.length ?? 0;
      if (characters > MOST_CHARACTERS) return;
    }
  }
}
