import type { SourceFile } from '../core/finding.js';

/** Beyond this, the memory for a text costs more time than opening its file again. */
const LONGEST = 6 * 1024;
const MOST_CHARACTERS = 12 * 1024 * 1024;

/** Bounds what a run keeps of the texts that it expects to need again. */
export class HeldTexts {
  private characters = 0;

  offer(file: SourceFile, text: string): void {
    if (text.length > LONGEST || this.characters > MOST_CHARACTERS) return;
    this.characters += text.length;
    file.hold?.(text);
  }
}
