import { type Compound, elementsOf, isCompound, stringOf, type Value, valueAt } from '../../core/value.js';

interface PaletteEntry {
  readonly block: string;
  readonly properties: Compound;
}

/** The names that a template holds, each once and as written. */
export class Contents {
  readonly palette: PaletteEntry[] = [];
  readonly entityTypes = new Set<string>();
  readonly entityTags = new Set<string>();
  readonly commands = new Set<string>();
  readonly pools = new Set<string>();
  readonly finalBlocks = new Set<string>();
  readonly lootTables = new Set<string>();

  constructor(root: Compound) {
    const palettes: readonly (Value | undefined)[] =
      root.palettes === undefined ? [root.palette] : elementsOf(root.palettes);
    for (const state of palettes.flatMap((states) => elementsOf(states))) {
      const block = stringOf(valueAt(state, 'Name') ?? valueAt(state, 'id') ?? state);
      const properties = valueAt(state, 'Properties') ?? valueAt(state, 'properties');
      if (block !== undefined) this.palette.push({ block, properties: isCompound(properties) ? properties : {} });
    }
    for (const block of elementsOf(root.blocks))
      if (isCompound(block) && isCompound(block.nbt)) this.addBlockEntity(block.nbt);
    for (const entity of elementsOf(root.entities)) this.addEntity(valueAt(entity, 'nbt'));
  }

  private addBlockEntity(data: Compound): void {
    this.addCommon(data);
    if (typeof data.final_state === 'string') {
      note(this.pools, data.pool ?? data.target_pool);
      note(this.finalBlocks, /^[^[{]*/.exec(data.final_state)?.[0].trim());
    }
    for (const spawn of elementsOf(data.SpawnPotentials).concat(data.SpawnData ?? [])) {
      this.addEntity(valueAt(spawn, 'data', 'entity') ?? valueAt(spawn, 'entity') ?? valueAt(spawn, 'Entity') ?? spawn);
    }
  }

  /** The reader limits how deeply NBT nests, and so how far this recurses. */
  private addEntity(data: Value | undefined): void {
    if (!isCompound(data)) return;
    this.addCommon(data);
    note(this.entityTypes, data.id);
    note(this.lootTables, data.DeathLootTable);
    for (const tag of elementsOf(data.Tags)) note(this.entityTags, tag);
    for (const passenger of elementsOf(data.Passengers)) this.addEntity(passenger);
  }

  private addCommon(data: Compound): void {
    note(this.lootTables, data.LootTable);
    note(this.commands, stringOf(data.Command)?.replace(/^\//, ''));
  }
}

function note(names: Set<string>, name: Value | undefined): void {
  if (typeof name === 'string' && name) names.add(name);
}
