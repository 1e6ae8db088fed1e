import { addTo, getOrMake, type javascript, nearest, once, readText, type StackContext } from '../../../plugin-api.js';
import { type Folder, loadTogether, type Placed } from '../folders.js';
import { redeclaredName, undeclaredName } from '../rules.js';
import { reportFailure, siteOf } from './reporting.js';

/** The globals of Rhino and of any version of KubeJS. `events.ts` judges those that only some versions have. */
const builtIn = once(
  () =>
    new Set(
      `undefined NaN Infinity globalThis decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape uneval
      isFinite isNaN isXMLName parseFloat parseInt Array Boolean Date Error Function JSON Map Math Number Object RangeError
      RegExp Set String Symbol TypeError WeakMap WeakSet console global setTimeout setInterval clearTimeout clearInterval
      java settings onEvent onForgeEvent postEvent gamestages require Block Blocks BlockPos BlockProperties Client Color
      Component Direction Facing Fluid Ingredient InputItem Item Items Java JavaMath JsonIO JsonUtils KMath NBT NBTIO
      OutputItem Platform Registry ResourceLocation SoundType Text Utils UUID Vec3 Vec3d Vec3f Vec3i Vec4f ID BlockEvents ClientEvents
      EntityEvents ItemEvents LevelEvents NetworkEvents PlayerEvents ServerEvents StartupEvents WorldgenEvents JEIEvents
      REIEvents EMIEvents ForgeEvents ForgeModEvents NativeEvents RecipeViewerEvents AIR_BLOCK AIR_ITEM MAIN_HAND OFF_HAND`.split(
        /\s+/,
      ),
    ),
);
const BUILT_IN_CONSTANT = /^(?:RARITY|SLOT)_[A-Z]+$/;
/** Add-ons name their globals as Java names its classes. */
const LIKE_AN_ADD_ONS = /^[A-Z](?![A-Z\d]*_[A-Z\d_]*$)/;
/** A name that this many scripts use, and none declares anywhere, is an add-on's after all. */
const WIDELY_USED = 3;

/** How many scripts that declare one name are kept for comparing. */
const MOST_RIVALS = 8;

/** What the scripts of one folder share. */
interface Shared {
  readonly names: Set<string>;
  isDynamic: boolean;
}

function sharedIn(scripts: readonly Placed[]): Map<Folder, Shared> {
  const folders = new Map<Folder, Shared>();
  for (const { script, folder } of scripts) {
    const shared = getOrMake(folders, folder, () => ({ names: new Set<string>(), isDynamic: false }));
    const { globals, optional = [], isDynamic = false } = script.code?.names ?? {};
    for (const names of [globals?.keys() ?? [], optional, script.mayDeclare])
      for (const name of names) shared.names.add(name);
    shared.isDynamic ||= isDynamic || script.unreadable !== undefined;
  }
  return folders;
}

class Undeclared {
  private readonly folders: ReadonlyMap<Folder, Shared>;
  private readonly allowed: ReadonlySet<string>;
  private readonly guesses = new Map<string, string | undefined>();
  private readonly users = once(() => {
    const users = new Map<string, Placed[]>();
    for (const placed of this.scripts)
      for (const name of new Set(placed.script.code?.names.free.map(({ id }) => id.name))) addTo(users, name, placed);
    return users;
  });
  private readonly declaredAnywhere = once(
    () => new Set(this.scripts.flatMap(({ script }) => [...(script.code?.names.declared ?? [])])),
  );

  constructor(
    private readonly context: StackContext,
    private readonly scripts: readonly Placed[],
  ) {
    this.folders = sharedIn(scripts);
    this.allowed = new Set(context.target.environment.existingNames.globals);
  }

  private helpFor(name: string, { script, folder }: Placed, isAssigned: boolean): string | undefined {
    if (script.code?.names.declared.has(name))
      return 'this script declares it in a function or block that does not reach here';
    const other = [...this.folders].find(([each, { names }]) => each !== folder && names.has(name))?.[0];
    if (other) return `${other}_scripts declares it, but each folder has its own scope; share it through global`;
    if (isAssigned) return 'declare it with let';
    const guess =
      getOrMake(this.guesses, `${script.file.path} ${name}`, () => nearest(name, script.code?.names.declared ?? [])) ??
      this.slipFor(name, folder);
    return guess && `did you mean ${guess}?`;
  }

  private slipFor(name: string, folder: Folder): string | undefined {
    return getOrMake(this.guesses, `${folder} ${name}`, () => {
      // An add-on may well bind `Name` where a script has loaded the class as `$Name`.
      const known = [...builtIn(), ...(this.folders.get(folder)?.names ?? [])].filter((other) => other[0] === name[0]);
      return nearest(name, known, name.length > 7 ? 1 : 0);
    });
  }

  private mayBeAnAddOns(name: string, { script, folder }: Placed): boolean {
    const users = this.users().get(name)?.length ?? 0;
    if (!LIKE_AN_ADD_ONS.test(name)) {
      const actsLikeOne = users >= WIDELY_USED || script.code?.names.listenedTo.has(name) === true;
      return actsLikeOne && name !== 'event' && !this.declaredAnywhere().has(name);
    }
    return !script.code?.names.declared.has(name) && (users >= WIDELY_USED || !this.slipFor(name, folder));
  }

  check(placed: Placed): void {
    const { script, folder } = placed;
    const shared = this.folders.get(folder);
    if (!shared || shared.isDynamic) return;
    // One `let` at its first assignment fixes the later uses of a name too.
    const assigned = new Set<string>();
    for (const { id, isAssigned } of script.code?.names.free ?? []) {
      const { name } = id;
      if (assigned.has(name)) continue;
      if (isAssigned) assigned.add(name);
      if (shared.names.has(name) || builtIn().has(name) || this.allowed.has(name) || BUILT_IN_CONSTANT.test(name))
        continue;
      if (!isAssigned && this.mayBeAnAddOns(name, placed)) continue;
      this.context.report({
        rule: undeclaredName,
        ...siteOf({ script, node: id }),
        message: `nothing declares ${name}`,
        effect: `${isAssigned ? 'assigning to' : 'reading'} it throws, and the rest of the function does not run`,
        help: this.helpFor(name, placed, isAssigned),
      });
    }
  }
}

function checkRedeclared(context: StackContext, compiling: readonly Placed[]): void {
  const earlier = new Map<string, { placed: Placed; declared: javascript.Declared }[]>();
  for (const placed of compiling) {
    const { script, folder } = placed;
    let hasFailed = false;
    for (const [name, declared] of script.code?.names.globals ?? []) {
      const others = earlier.get(`${folder} ${name}`) ?? [];
      const rival = others.find(
        (other) => (declared.isConstant || other.declared.isConstant) && loadTogether(other.placed, placed),
      );
      if (others.length < MOST_RIVALS) addTo(earlier, `${folder} ${name}`, { placed, declared });
      if (!rival || hasFailed) continue;
      hasFailed = true;
      const finding = {
        rule: redeclaredName,
        ...siteOf({ script, node: declared.id }),
        message: `another script of this folder also declares ${name}`,
        effect: 'the scripts of a folder share one scope, so the one that loads later fails',
        help: 'rename it, or move it into the handler that needs it',
        related: [
          { ...siteOf({ script: rival.placed.script, node: rival.declared.id }), message: 'it is declared here' },
        ],
      };
      const isIsolated = /"(?:probejs\.)?isolatedScopes?"\s*:\s*true/.test(probeSettings(placed));
      // A script that is off may be an alternative to the other, which its author switches over by hand.
      if (placed.loads !== rival.placed.loads) context.report({ ...finding, severity: 'info' });
      else if (!isIsolated) reportFailure(context, placed, finding);
    }
  }
}

/** ProbeJS can give each script a scope of its own. */
function probeSettings({ root }: Placed): string {
  return readText(root.file('config/probe-settings.json')) ?? '';
}

/** `compiling` are those of `scripts` that are worth a report. The others still declare their names. */
export function checkNames(context: StackContext, scripts: readonly Placed[], compiling: readonly Placed[]): void {
  const undeclared = new Undeclared(context, scripts);
  for (const placed of compiling) undeclared.check(placed);
  checkRedeclared(context, compiling);
}
