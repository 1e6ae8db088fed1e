import type { ZodType } from 'zod';
import { once } from '../core/collections.js';
import { LOADERS } from '../game/target.js';
import type { RunOptions } from '../policy/options.js';

type AsInOptions =
  | 'with'
  | 'game'
  | 'loader'
  | 'registryDump'
  | 'complete'
  | 'extraIds'
  | 'aliases'
  | 'extraCommands'
  | 'craftingGrid'
  | 'permissionLevel'
  | 'existingNames'
  | 'ignore'
  | 'rules'
  | 'overrides';

/** What packlint.json holds. Its paths are relative to its folder. */
export interface ConfigContent extends Pick<RunOptions, AsInOptions | 'mc'> {
  readonly $schema?: string | undefined;
  readonly packs?: readonly string[] | undefined;
  readonly commandTree?: string | undefined;
  readonly plugins?: readonly string[] | undefined;
  readonly baseline?: string | undefined;
  readonly maxWarnings?: number | undefined;
}

export const configSchema = once(async (): Promise<ZodType<ConfigContent>> => {
  const z = await import('./zod.js');
  const text = z.string().min(1);
  const texts = z.array(text);
  const rules = z.record(z.string(), z.enum(['error', 'warning', 'info', 'off']));
  return z
    .strictObject({
      $schema: z.string().describe('Where editors find this schema.'),
      mc: z
        .union([text, texts.min(1)], 'must be a version in quotes, such as "1.21.1", or a list of them')
        .describe('The target: a release, a range such as "1.20.1..1.21.8", or a list of them.'),
      packs: texts.min(1).describe('What to lint when no path is given. Globs are allowed.'),
      with: texts.describe('Packs or mod jars that are loaded but not linted. Globs are allowed.'),
      game: text.describe('Exact vanilla data: a client or server jar, data-generator output, or auto.'),
      loader: z.enum(LOADERS).describe('The mod loader, where it cannot be told from the files.'),
      registryDump: text.describe('The ids of a running modded game, as Registry Dumper 3000 writes them.'),
      complete: z.boolean().describe('Nothing else is loaded, so a namespace that no pack provides is absent.'),
      extraIds: z
        .record(z.string(), texts)
        .describe('Ids that mods or scripts add, by registry. "mod:*" stands for a whole namespace.'),
      aliases: z.record(z.string(), z.record(z.string(), text)).describe('By registry, old id to new id.'),
      extraCommands: texts.describe('Names of commands that mods or server plugins add.'),
      commandTree: text.describe("A dumped command tree, in the form of the data generator's commands.json."),
      craftingGrid: z.int().min(1).max(64).describe('The side of the largest crafting grid.'),
      permissionLevel: z.int().min(0).max(4).describe("The server's function-permission-level."),
      existingNames: z
        .strictObject({
          objectives: texts,
          teams: texts,
          tags: texts,
          storages: texts,
          bossbars: texts,
          globals: texts,
        })
        .partial()
        .describe(
          'Names that the world already has, though no pack creates them, and the globals that add-ons give KubeJS scripts.',
        ),
      plugins: texts.describe('JavaScript modules that export a plugin. They run only if --config names this file.'),
      ignore: texts.describe('Globs of files that are not reported on. They still define their ids.'),
      rules: rules.describe('A severity, or "off", by rule id.'),
      overrides: z
        .array(z.strictObject({ files: texts.min(1), rules }))
        .describe('Severities for the files that match some globs. A later entry wins.'),
      baseline: text.describe('The file of known findings. The default is packlint-baseline.json, if it exists.'),
      maxWarnings: z.int().min(0).describe('More warnings than this fail the run.'),
    })
    .partial()
    .meta({ title: 'packlint.json', allowComments: true, allowTrailingCommas: true });
});

/** The content of packlint.schema.json. */
export async function configJsonSchema(): Promise<Record<string, unknown>> {
  const { toJSONSchema } = await import('./zod.js');
  return toJSONSchema(await configSchema(), { target: 'draft-7' });
}
