import { loadConditions, quote, readWith, type StackContext } from '../../../plugin-api.js';
import type { Placed } from '../folders.js';
import { rhinoOf } from '../rhino-version.js';
import { accidentalHeader, constantInBlock, redeclaredName, scriptSyntax, unsupportedSyntax } from '../rules.js';
import { reportFailure, siteOf } from './reporting.js';

const RULES = { syntax: scriptSyntax, lacking: unsupportedSyntax, redeclared: redeclaredName };
const DROPPED = 'KubeJS drops the script';

export function checkHeader(context: StackContext, { script: { file, settings } }: Placed): void {
  const priority = settings.findLast(({ name }) => name === 'priority');
  for (const setting of settings) {
    const { name, value, at, isBare } = setting;
    const common = { rule: accidentalHeader, file, at };
    if (setting === priority && !(/^[-+]?\d+$/.test(value) && Math.abs(Number(value)) < 2 ** 31)) {
      const help = 'write a whole number, or reword the comment';
      context.report({
        ...common,
        message: `KubeJS takes ${quote(value)} for the priority of the script`,
        effect: DROPPED,
        help,
      });
    } else if (name === 'requires' && isBare && !loadConditions.isInstalled(value, context.target.environment)) {
      context.report({
        ...common,
        message: `KubeJS takes ${quote(value)} for a mod that the script requires`,
        effect: 'without a mod of that id it skips the whole script',
        help: `reword the comment, or write "// requires: ${value}" if that is meant`,
      });
    }
  }
}

function hasProbeJs({ target, workspace }: StackContext, { root }: Placed): boolean {
  return (
    target.environment.mods.has('probejs') ||
    root.hasFile('config/probe-settings.json') ||
    workspace.gameFolders.some((game) => game.hasFolder('.probe'))
  );
}

/** Reports why a script does not compile, and says whether it does. */
export function checkCompiles(context: StackContext, placed: Placed): boolean {
  const { file, unreadable, badEncoding, fault } = placed.script;
  if (fault?.kind === 'foreign' && !badEncoding) {
    context.notice(`${file.path} was not checked, as it uses syntax that only Rhino has.`);
    return false;
  }
  readWith(
    file,
    () => {
      if (unreadable) throw unreadable;
    },
    context,
  );
  if (badEncoding) reportFailure(context, placed, { ...badEncoding, file, effect: DROPPED });
  if (unreadable || badEncoding) return false;
  if (!fault || fault.kind === 'foreign' || (fault.feature === 'modules' && hasProbeJs(context, placed))) return true;
  const rhino = fault.kind === 'syntax' ? 'known' : context.derive(rhinoOf);
  if (rhino === 'newer' && fault.kind === 'lacking') {
    context.notice(
      "This modpack's Rhino is newer than packlint knows, so it is trusted with all of JavaScript's syntax.",
    );
    return true;
  }
  const severity =
    rhino === 'newer' || (rhino === 'perhaps-newer' && fault.feature === 'shorthand') ? 'warning' : undefined;
  const { script } = placed;
  const related = fault.first && [{ ...siteOf({ script, node: fault.first }), message: 'it is first declared here' }];
  const { message, help, at } = fault;
  reportFailure(context, placed, {
    rule: RULES[fault.kind],
    severity,
    ...siteOf({ script, node: at }),
    message,
    help,
    related,
    effect: DROPPED,
  });
  return false;
}

export function checkConstants(context: StackContext, { script }: Placed): void {
  for (const { id, throws } of script.code?.names.traps ?? []) {
    if (context.derive(rhinoOf) === 'newer') return;
    context.report({
      rule: constantInBlock,
      ...siteOf({ script, node: id }),
      message: `the constant ${id.name} is declared in ${throws ? 'a block' : 'a loop'}`,
      effect: throws
        ? 'Rhino throws "redeclaration of var" when it is reached'
        : 'it keeps its first value in every round',
      help: 'declare it with let',
    });
  }
}
