import type { Finding, Span } from '../../core/finding.js';
import type { Value } from '../../core/value.js';
import * as eras from '../../game/behaviour/packs.js';
import type { Target } from '../../game/target.js';
import { escapePattern } from '../../load/java-pattern.js';
import { isTemplate } from '../../load/metadata/read.js';
import { commonLoader } from '../../load/mods/installation.js';
import { type ModMetadata, UNFILLED } from '../../load/mods/mod-metadata.js';
import type { StackContext } from '../../semantics/pass.js';
import { readText, readWith } from '../../semantics/plugin-tools.js';
import { explainNotText } from '../../syntax/encoding.js';
import { badEncoding } from '../../syntax/file-rules.js';
import { readJsonFile } from '../../syntax/json/file.js';
import { parseModToml } from '../../syntax/toml/parse.js';
import type { TomlFault } from '../../syntax/toml/scanner.js';
import { fabricFaults, quiltFaults } from './fabric-metadata.js';
import { ForgeMetadata } from './forge-metadata.js';
import type { MetadataFault } from './metadata-faults.js';
import { invalidModMetadata } from './rules.js';

const REFUSED = 'the loader refuses the mod, and the game will not start';

function spanOfLineAt(text: string, offset: number): Span {
  const start = text.slice(0, offset).lastIndexOf('\n') + 1;
  const [line = ''] = text.slice(start).split(/\r?\n/, 1);
  return { start: start + line.length - line.trimStart().length, end: start + line.length };
}

/** The first place, outside a comment, that sets the key to the value, or else that names the key. */
function spanOf(text: string, { key, value = '' }: MetadataFault): Span | undefined {
  if (key === undefined) return undefined;
  const name = `\\b${escapePattern(key)}\\b`;
  for (const pattern of [`${name}"?\\s*[=:]\\s*["']${escapePattern(value)}["']`, name]) {
    const match = new RegExp(`^([^#\\n]*?)${pattern}`, 'm').exec(text);
    if (match) return { start: match.index + (match[1] as string).length, end: match.index + match[0].length };
  }
  return undefined;
}

function isForNeoForge(metadata: ModMetadata, target: Target): boolean {
  return (
    metadata.loader === 'neoforge' ||
    (target.has(eras.NEOFORGE_IS_ITS_OWN_LOADER) &&
      [target.environment.loader, commonLoader([[metadata]])].includes('neoforge'))
  );
}

function tomlFault(text: string, isNeoForge: boolean, target: Target): TomlFault | undefined {
  if (text.startsWith('\ufeff'))
    return { message: 'it starts with a byte order mark', help: 'save it as UTF-8 without one', offset: 0 };
  const { value, faults } = parseModToml(text);
  if (target.has(isNeoForge ? eras.NEOFORGE_READS_OLD_TOML : eras.FORGE_READS_OLD_TOML)) return faults.old;
  if (isNeoForge && target.has(eras.NEOFORGE_READS_NEW_TOML)) return faults.new;
  return value === undefined ? faults.new : undefined;
}

function syntaxFault(metadata: ModMetadata, text: string, target: Target): Finding | undefined {
  const { file, loader } = metadata;
  const notText = explainNotText(file.bytes());
  if (notText) return { ...notText, rule: badEncoding };
  if (loader === 'fabric' || loader === 'quilt') return readJsonFile(file, 'legacy').fault;
  const fault = tomlFault(text, isForNeoForge(metadata, target), target);
  return (
    fault && {
      rule: invalidModMetadata,
      message: `the loader cannot read this TOML: ${fault.message}`,
      help: fault.help,
      at: spanOfLineAt(text, fault.offset),
    }
  );
}

function faultsOf(metadata: ModMetadata, root: Value, target: Target): MetadataFault[] {
  if (metadata.loader === 'fabric') return fabricFaults(root, target.environment.loader === 'quilt');
  if (metadata.loader === 'quilt') return quiltFaults(root);
  return new ForgeMetadata(isForNeoForge(metadata, target), target).faultsIn(root);
}

/** Reports what makes a loader refuse a mod. What it only ignores is of use to the mod's own author alone. */
export function checkModMetadata(metadata: ModMetadata, isOwn: boolean, context: StackContext): void {
  const { file, root } = metadata;
  const text = readText(file, isOwn ? context : undefined);
  if (text === undefined) return;
  const isUnbuilt = file.diskPath !== undefined && isTemplate(text);
  const unparsed = isUnbuilt
    ? undefined
    : readWith(file, () => syntaxFault(metadata, text, context.target), isOwn ? context : undefined);
  if (unparsed) context.reportInLibrary({ ...unparsed, file, effect: REFUSED, impact: 'start' });
  if (unparsed || root === undefined) return;
  for (const fault of faultsOf(metadata, root, context.target)) {
    const { message, help, harm, value = '' } = fault;
    if ((harm && !isOwn) || value.includes(UNFILLED) || isTemplate(value)) continue;
    context.reportInLibrary({
      rule: invalidModMetadata,
      severity: harm ? 'warning' : undefined,
      file,
      at: spanOf(text, fault),
      message,
      help,
      effect: harm ?? REFUSED,
    });
  }
}
