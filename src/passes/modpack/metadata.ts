import type { Finding, Span } from '../../core/finding.js';
import type { Value } from '../../core/value.js';
import { NEOFORGE_IS_ITS_OWN_LOADER } from '../../game/behaviour/packs.js';
import type { Target } from '../../game/target.js';
import { escapePattern } from '../../load/java-pattern.js';
import { isTemplate, parseToml } from '../../load/metadata/read.js';
import { commonLoader } from '../../load/mods/installation.js';
import { type ModMetadata, UNFILLED } from '../../load/mods/mod-metadata.js';
import type { StackContext } from '../../semantics/pass.js';
import { readText, readWith } from '../../semantics/plugin-tools.js';
import { explainNotText } from '../../syntax/encoding.js';
import { badEncoding } from '../../syntax/file-rules.js';
import { readJsonFile } from '../../syntax/json/file.js';
import { fabricFaults, quiltFaults } from './fabric-metadata.js';
import { ForgeMetadata } from './forge-metadata.js';
import type { MetadataFault } from './metadata-faults.js';
import { invalidModMetadata } from './rules.js';

const REFUSED = 'the loader refuses the mod, and the game will not start';

function spanOfLine(text: string, line: number): Span {
  const lines = text.split('\n', line);
  const end = lines.join('\n').trimEnd().length;
  return { start: Math.max(0, end - (lines.at(-1) ?? '').trim().length), end };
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

function syntaxFault({ file, loader }: ModMetadata, text: string): Finding | undefined {
  const notText = explainNotText(file.bytes());
  if (notText) return { ...notText, rule: badEncoding };
  if (loader === 'fabric' || loader === 'quilt') return readJsonFile(file, 'legacy').fault;
  const { fault } = parseToml(text);
  return (
    fault && {
      rule: invalidModMetadata,
      message: `the TOML is not valid: ${fault.message}`,
      at: spanOfLine(text, fault.line),
    }
  );
}

function faultsOf(metadata: ModMetadata, root: Value, target: Target): MetadataFault[] {
  if (metadata.loader === 'fabric') return fabricFaults(root);
  if (metadata.loader === 'quilt') return quiltFaults(root);
  const isNeoForge =
    metadata.loader === 'neoforge' ||
    (target.has(NEOFORGE_IS_ITS_OWN_LOADER) &&
      [target.environment.loader, commonLoader([[metadata]])].includes('neoforge'));
  return new ForgeMetadata(isNeoForge, target).faultsIn(root);
}

/** Reports what makes a loader refuse a mod. What it only ignores is of use to the mod's own author alone. */
export function checkModMetadata(metadata: ModMetadata, isOwn: boolean, context: StackContext): void {
  const { file, root } = metadata;
  const text = readText(file, isOwn ? context : undefined);
  if (text === undefined) return;
  const isUnbuilt = file.diskPath !== undefined && isTemplate(text);
  const unparsed = isUnbuilt
    ? undefined
    : readWith(file, () => syntaxFault(metadata, text), isOwn ? context : undefined);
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
