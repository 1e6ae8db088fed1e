import {
  type Admission,
  era,
  type FileContext,
  type Id,
  type IdSource,
  isCompound,
  type Kind,
  nearest,
  type Plugin,
  readText,
  type Schema,
  type SourceFile,
  type StackContext,
  schema,
  type Workspace,
} from '../../plugin-api.js';
import { scriptFiles } from '../crafttweaker/presence.js';
import { mayHaveMods } from '../loaders/presence.js';
import { crossCheck } from './cross-checks.js';
import { machine } from './machines.js';
import { MACHINE_KIND, RECIPE, UPGRADE, UPGRADE_KIND } from './model.js';
import { craftRecipe, machineRecipe } from './recipes.js';
import { MACHINERY_RULES } from './rules.js';
import { BUILDER_RULES } from './scripts/rules.js';
import { checkBuilders } from './scripts/statements.js';
import { fold, MOD } from './spelling.js';
import { upgrade } from './upgrades.js';

function kind(name: string, noun: string): Kind {
  return {
    name,
    noun,
    side: 'data',
    folders: [
      { name: `${noun}s`, era: era.until('1.21') },
      { name: noun, era: era.since('1.21') },
    ],
    extension: '.json',
    failure: `Custom Machinery skips this ${noun}`,
  };
}

const OWN_FOLDER = /^data\/[^/]+\/(?:machine|upgrade)s?\//;
const RECIPE_FOLDER = /^data\/[^/]+\/recipes?\//;

function mentionsMod(workspace: Workspace): boolean {
  const filesIn = (folder: RegExp): SourceFile[] =>
    workspace.packs
      .filter((pack) => pack.linted || pack.type !== 'mod')
      .flatMap(({ source }) => source.files('data').flatMap((path) => (folder.test(path) ? source.file(path) : [])));
  const mentions = (file: SourceFile): boolean => readText(file)?.includes(MOD) === true;
  const own = filesIn(OWN_FOLDER);
  return (
    own.length > 0 &&
    (own.some(mentions) || scriptFiles(workspace).some(mentions) || filesIn(RECIPE_FOLDER).some(mentions))
  );
}

const mentioned = new WeakMap<Workspace, boolean>();

/** Other mods have folders of the same names, so those are the mod's only if something shows that it is there. */
function isInUse(workspace: Workspace): boolean {
  if (workspace.environment.mods.has(MOD)) return true;
  if (!mentioned.has(workspace)) mentioned.set(workspace, mentionsMod(workspace));
  return mentioned.get(workspace) === true;
}

const TELLING_KEYS: Readonly<Record<string, readonly string[]>> = {
  [MACHINE_KIND]: ['parent', 'appearance', 'components', 'gui', 'processor'],
  [UPGRADE_KIND]: ['machines'],
};

/** Passes over a file of another mod in the same folder. */
function admitOwnFiles({ resource, json }: FileContext): Admission | undefined {
  const telling = TELLING_KEYS[resource.kind.name];
  if (!telling || !isCompound(json) || resource.file.text().includes(MOD)) return undefined;
  const keys = Object.keys(json).map(fold);
  const isOwn = keys.some((key) => telling.includes(key)) || keys.every((key) => key === 'name');
  return isOwn ? undefined : { loads: 'no' };
}

const RECIPE_TYPES: Readonly<Record<Id, Schema>> = {
  [`${MOD}:custom_machine`]: schema.lazy(() => machineRecipe),
  [`${MOD}:custom_craft`]: schema.lazy(() => craftRecipe),
};

function isOfTypes(registry: string): boolean {
  return registry === 'recipe_serializer' || registry === 'recipe_type';
}

function typesIn(registry: string): string[] {
  return isOfTypes(registry) ? Object.keys(RECIPE_TYPES) : [];
}

/** The mod has other recipe types too, so only a slip for one of these is judged. */
const recipeTypeIds: IdSource = {
  status: (registry, id) =>
    isOfTypes(registry) && !(id in RECIPE_TYPES) && nearest(id, typesIn(registry), 2) ? 'absent' : undefined,
  known: typesIn,
};

function checkMachines(context: StackContext): void {
  const isUsed =
    context.stack.ofKind(MACHINE_KIND).size ||
    context.facts(RECIPE).length ||
    context.facts(UPGRADE).length ||
    scriptFiles(context.workspace).length;
  if (isUsed) crossCheck(context, checkBuilders(context));
}

export const CUSTOM_MACHINERY_PLUGINS: readonly Plugin[] = [
  {
    name: 'custom machinery',
    enabled: ({ environment }) => mayHaveMods(environment),
    variants: { recipe_serializer: RECIPE_TYPES },
    ids: () => recipeTypeIds,
    passes: [
      {
        name: 'custom machinery',
        rules: [...MACHINERY_RULES, ...BUILDER_RULES],
        stack: checkMachines,
      },
    ],
  },
  {
    name: 'custom machinery folders',
    enabled: ({ environment }, workspace) => mayHaveMods(environment) && isInUse(workspace),
    kinds: [kind(MACHINE_KIND, 'machine'), kind(UPGRADE_KIND, 'upgrade')],
    admit: admitOwnFiles,
    passes: [
      {
        name: 'custom machinery folders',
        rules: [],
        schemas: { [MACHINE_KIND]: schema.lazy(() => machine), [UPGRADE_KIND]: schema.lazy(() => upgrade) },
        readsLibraries: [MACHINE_KIND, UPGRADE_KIND],
      },
    ],
  },
];
