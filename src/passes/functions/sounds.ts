import { once } from '../../core/collections.js';
import { defineFact } from '../../core/fact.js';
import type { Place } from '../../core/finding.js';
import { type Id, isVanilla } from '../../core/id.js';
import { NameIndex } from '../../core/name-index.js';
import { CLIENT_USE } from '../../schemas/assets/client-uses.js';
import { suspiciousId } from '../../schemas/vocabulary/rules.js';
import type { CommandContext } from '../../semantics/commands/visitor.js';
import type { StackContext } from '../../semantics/pass.js';
import { soundEventsOf } from '../../semantics/sound-events.js';
import type { IdToken } from '../../syntax/commands/values.js';
import { hasHole } from '../../syntax/reader.js';

const SOUNDS = 'sound_event';
const ODD_SOUND = defineFact<{ readonly id: Id; readonly at: Place }>('odd sound');

/** The words that 1.13 changed in the names of sounds, where that is more than a slip. */
const OLD_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    note: 'note_block',
    cloth: 'wool',
    record: 'music_disc',
    firework: 'firework_rocket',
    lightning: 'lightning_bolt',
    slime: 'slime_block',
    snowman: 'snow_golem',
    zombie_pig: 'zombie_pigman',
    evocation_illager: 'evoker',
    illusion_illager: 'illusioner',
    vindication_illager: 'vindicator',
  }),
);

export function noteSound({ id, start, end }: IdToken, context: CommandContext): void {
  if (hasHole(id) || (isVanilla(id) && context.ids.status(SOUNDS, id) !== 'absent')) return;
  const at = context.place({ start, end });
  context.emit(CLIENT_USE, { registry: SOUNDS, id, at });
  if (isVanilla(id)) context.emit(ODD_SOUND, { id, at });
}

/** Any resource pack may add sounds, so only one that the game has under nearly that name, or once had, is reported. */
export function reportOddSounds(context: StackContext): void {
  const { ids } = context;
  const names = once(() => new NameIndex(ids.all(SOUNDS)));
  const adviceOn = (id: Id): string | undefined => {
    if (context.derive(soundEventsOf).has(id)) return undefined;
    const advice = ids.advise(SOUNDS, id);
    if (advice?.renamedTo) return advice.help;
    const modern = id.replace(/\w+/g, (word) => OLD_WORDS.get(word) ?? word);
    if (ids.status(SOUNDS, modern) === 'present') return `it was renamed to ${modern} in 1.13`;
    // Packs number the variants that they add.
    const twin = /\d$/.test(id) ? undefined : names().nearest(id, 1);
    return twin && `did you mean ${twin}?`;
  };
  const helps = new Map<Id, string | undefined>();
  for (const { value, resource } of context.facts(ODD_SOUND)) {
    const { id, at } = value;
    if (!helps.has(id)) helps.set(id, adviceOn(id));
    const help = helps.get(id);
    if (!help || context.targetOf(resource.pack) !== context.target) continue;
    context.report({
      rule: suspiciousId,
      message: `nothing here defines the sound ${id}`,
      effect: 'unless a resource pack adds it, nothing is heard',
      help,
      file: resource.file,
      at,
    });
  }
}
