import {
  type Compound,
  elementsOf,
  era,
  type Finding,
  getOrMake,
  isCompound,
  nearest,
  once,
  type Plugin,
  parseId,
  pathOf,
  perFile,
  quote,
  readJsonFile,
  readWith,
  type StackContext,
  schema,
  stringOf,
  suggesting,
  type Value,
  type ValuePath,
} from '../../plugin-api.js';
import { BOOKS, type BookFile, filesInPacks, lintedFiles } from './book-files.js';
import { brokenBook, unknownInBook } from './rules.js';

/** A category needs its namespace, and a missing field is refused. */
const STRICT_BOOKS = era.since('1.18');
const REQUIRED: Readonly<Record<string, readonly string[]>> = {
  entries: ['name', 'category', 'icon', 'pages'],
  categories: ['name', 'description', 'icon'],
};
const RECIPE_PAGE = /^(?:patchouli:)?(?:crafting|smelting|blasting|smoking|campfire|stonecutting|smithing)$/;

const readBookFile = perFile((file) => readWith(file, () => readJsonFile(file, 'lenient')));

function objectIn(read: ReturnType<typeof readBookFile>): Compound | undefined {
  return read && !read.fault && isCompound(read.value) ? read.value : undefined;
}

function keyOf({ namespace, book }: BookFile): string {
  return `${namespace}:${book}`;
}

interface Book {
  /** Where its content is read from. */
  readonly side: string;
  readonly categories: ReadonlySet<string>;
}

class Books {
  private readonly files: readonly BookFile[];
  private readonly books = new Map<string, Book | undefined>();
  private readonly withLibraries = once(() => {
    const libraries = this.context.stack.packs.filter(({ linted }) => !linted).map(({ source }) => source);
    return [...this.files, ...filesInPacks(libraries)];
  });

  constructor(private readonly context: StackContext) {
    this.files = lintedFiles(context);
  }

  /** Undefined for a book that is not here, or that extends another. */
  private bookOf(member: BookFile): Book | undefined {
    return getOrMake(this.books, keyOf(member), (key) => {
      const files = this.withLibraries().filter((other) => keyOf(other) === key);
      const book = files.findLast(({ folder }) => !folder);
      const json = book && objectIn(readBookFile(book.file));
      // A modpack's copy of book.json does not bring the mod's categories with it.
      const isWhole =
        book?.namespace === 'patchouli' ||
        this.context.stack.packs.some(
          ({ modIds, awaitsGeneration }) => modIds.includes(member.namespace) && !awaitsGeneration,
        );
      if (!json || 'extend' in json || !isWhole) return undefined;
      const categories = files
        .filter(({ folder }) => folder === 'categories')
        .map(({ namespace, name }) => `${namespace}:${name}`);
      const side = book.side === BOOKS ? BOOKS : json.use_resource_pack === true ? 'assets' : 'data';
      return { side, categories: new Set(categories) };
    });
  }

  private refuse(member: BookFile, finding: Omit<Finding, 'rule'>, json?: Compound): void {
    const isSure = member.language === 'en_us' && !json?.flag && this.bookOf(member)?.side === member.side;
    const effect =
      member.language === 'en_us' || !member.folder
        ? 'the whole book opens empty'
        : 'in this language the whole book opens empty';
    this.context.report({
      ...finding,
      rule: brokenBook,
      file: member.file,
      effect,
      fix: undefined,
      severity: isSure ? undefined : 'warning',
    });
  }

  private checkCategory(member: BookFile, json: Compound, key: string): void {
    const written = stringOf(json[key]);
    if (!written) return;
    const at = { path: [key] };
    const id = written.includes(':') ? written : `${member.namespace}:${written}`;
    const categories = this.bookOf(member)?.categories;
    if (id !== written && this.context.target.has(STRICT_BOOKS))
      this.refuse(
        member,
        { at, message: `the category ${quote(written)} lacks its namespace`, help: `write ${id}` },
        json,
      );
    else if (categories && !categories.has(id)) {
      const meant = [...categories].find((other) => pathOf(other) === pathOf(id)) ?? nearest(id, categories);
      this.refuse(member, { at, message: `the book has no category ${id}`, ...suggesting(meant) }, json);
    }
  }

  private checkId({ file }: BookFile, registry: string, text: Value | undefined, path: ValuePath): void {
    // An item may have a count, NBT or components after it, and others after a comma.
    const [written] = /^[a-z0-9_.-]+:[a-z0-9_./-]+(?=$|[#{[,])/.exec(stringOf(text) ?? '') ?? [];
    const id = written && !written.endsWith('.png') ? parseId(written) : undefined;
    const finding = id && schema.idProblem(this.context.ids, registry, id, false)?.finding;
    const effect = registry === 'item' ? 'the book shows nothing in its place' : 'the page is blank';
    if (finding) this.context.report({ ...finding, rule: unknownInBook, file, at: { path }, effect });
  }

  private checkIds(member: BookFile, json: Compound): void {
    this.checkId(member, 'item', json.icon, ['icon']);
    elementsOf(json.pages).forEach((page, index) => {
      if (!isCompound(page) || page.flag) return;
      const type = stringOf(page.type) ?? '';
      if (/^(?:patchouli:)?spotlight$/.test(type)) this.checkId(member, 'item', page.item, ['pages', index, 'item']);
      for (const key of RECIPE_PAGE.test(type) ? ['recipe', 'recipe2'] : [])
        this.checkId(member, 'recipe', page[key], ['pages', index, key]);
    });
  }

  private checkFile(member: BookFile): void {
    const { file, folder, language } = member;
    const read = readBookFile(file);
    // Reading it again, with the context, reports the cause.
    readWith(file, () => read ?? readJsonFile(file, 'lenient'), this.context);
    if (read?.fault && file.text().trim()) this.refuse(member, read.fault);
    const json = objectIn(read);
    if (!json || !Object.hasOwn(REQUIRED, folder)) return;
    const lacking = this.context.target.has(STRICT_BOOKS) && REQUIRED[folder]?.find((key) => !(key in json));
    if (lacking) this.refuse(member, { message: `the field ${quote(lacking)} is missing`, at: { path: [] } }, json);
    this.checkCategory(member, json, folder === 'entries' ? 'category' : 'parent');
    // A translation repeats the ids, and a flag hides what needs another mod.
    if (language === 'en_us' && !json.flag) this.checkIds(member, json);
  }

  check(): void {
    const nameOf = (member: BookFile): string => `${keyOf(member)} ${member.folder} ${member.name}`;
    const originals = new Set(this.files.filter(({ language }) => language === 'en_us').map(nameOf));
    for (const member of this.files) {
      // Patchouli lists only the English files, and looks for a translation of each.
      if (!member.folder || originals.has(nameOf(member))) this.checkFile(member);
    }
  }
}

export const patchouli: Plugin = {
  name: 'patchouli',
  enabled: ({ environment }) => environment.modded,
  passes: [{ name: 'patchouli', rules: [brokenBook, unknownInBook], stack: (context) => new Books(context).check() }],
};
