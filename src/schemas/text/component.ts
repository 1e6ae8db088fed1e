import type { Value } from '../../core/value.js';
import { isCompound } from '../../core/value.js';
import { TEXT_CODEC } from '../../game/behaviour/nbt.js';
import { lazy, list, opt, readAs, type Schema, struct, Type, type Walk } from '../vocabulary/index.js';
import { textContents } from './contents.js';
import { styleFields } from './style.js';

class TextComponent implements Schema {
  private readonly parts = list(textComponent, 1);
  private readonly object = struct({ extra: opt(this.parts) }, textContents, styleFields);

  check(value: Value, walk: Walk): void {
    if (typeof value === 'string') return;
    const { reading } = walk;
    walk.reading = walk.target.has(TEXT_CODEC) ? 'strict-codec' : 'hand';
    if (Array.isArray(value)) this.parts.check(value, walk);
    else if (isCompound(value)) this.object.check(value, walk);
    else if (value === null) walk.mismatch(this, value, 'remove it, or the comma that leaves a gap');
    else if (walk.reading !== 'hand') walk.mismatch(this, value, 'put it in quotes');
    walk.reading = reading;
  }

  types(walk: Walk): number {
    return walk.target.has(TEXT_CODEC) ? Type.string | Type.list | Type.object : Type.any;
  }

  describe(): string {
    return 'text (a string, a list or an object)';
  }
}

/** Text that is written out: in JSON files, in commands, and in NBT since 1.21.5. */
export const textComponent: Schema = lazy(() => new TextComponent());

export const textStyle: Schema = lazy(() => readAs('strict-codec', styleFields));
