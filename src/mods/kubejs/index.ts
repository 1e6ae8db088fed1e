import {
  type Id,
  type IdSource,
  type IdStatus,
  namespaceOf,
  once,
  type Plugin,
  pathOf,
  readText,
  type Workspace,
} from '../../plugin-api.js';

/** The text of the scripts in one of KubeJS's folders, whether its game folder or only `kubejs` was given. */
export function kubeScripts({ gameFolders, packs }: Workspace, folder: string): string {
  const roots = [
    ...gameFolders.map((source) => ({ source, path: `kubejs/${folder}` })),
    ...packs.filter((pack) => pack.type === 'loose').map(({ source }) => ({ source, path: folder })),
  ];
  const files = roots.flatMap(({ source, path }) => source.files(path).map((name) => source.file(name)));
  const scripts = new Map(files.filter(({ path }) => /\.[jt]s$/.test(path)).map((file) => [file.path, file]));
  return Array.from(scripts.values(), (file) => readText(file) ?? '').join('\n');
}

function matches(text: string, pattern: RegExp): ReadonlySet<string> {
  return new Set(Array.from(text.matchAll(pattern), (match) => match[1] ?? ''));
}

/** What server scripts can add. */
const RELOADED = /^(?:tags\/(?!function$).*|recipe|loot_table)$/;
const FROM_FILES = /^(?:function|advancement|predicate|item_modifier|structure|assets\/(?!models$|items$).*)$/;

function scriptSource(workspace: Workspace): IdSource {
  const startup = once(() => {
    const text = kubeScripts(workspace, 'startup_scripts');
    const created = matches(text, /\bcreate\w*\(\s*['"`]([a-z0-9_.:/-]+)['"`]\s*[,)]/g);
    const computed = matches(text, /\bcreate\w*\(\s*['"`]([a-z0-9_.-]+):[a-z0-9_./-]*(?:\$\{|['"`]\s*\+)/g);
    return { created, namespaces: new Set([...computed, ...(text ? ['kubejs'] : [])]) };
  });
  const server = once(() => {
    const text = kubeScripts(workspace, 'server_scripts');
    return {
      named: matches(text, /['"`]#?([a-z0-9_.-]+:[a-z0-9_./-]+)['"`]/g),
      computed: [...matches(text, /['"`]#?([a-z0-9_.-]+:[a-z0-9_./-]*)(?:\$\{|['"`]\s*\+)/g)],
    };
  });
  return {
    status(registry: string, id: Id): IdStatus | undefined {
      if (FROM_FILES.test(registry)) return undefined;
      if (RELOADED.test(registry)) {
        const { named, computed } = server();
        const mayBeMade =
          namespaceOf(id) === 'kubejs' || named.has(id) || computed.some((start) => id.startsWith(start));
        return mayBeMade ? 'unknown' : undefined;
      }
      const { created, namespaces } = startup();
      const isCreated = created.has(id) || (namespaceOf(id) === 'kubejs' && created.has(pathOf(id)));
      if (isCreated) return 'present';
      return namespaces.has(namespaceOf(id)) ? 'unknown' : undefined;
    },
  };
}

/** Scripts are never run. Their text only keeps the ids that they may create from being called absent. */
export const kubeJs: Plugin = {
  name: 'kubejs',
  enabled: (_target, { gameFolders, packs }) => gameFolders.length > 0 || packs.some((pack) => pack.type === 'loose'),
  ids: ({ workspace }) => scriptSource(workspace),
};
