import {
  type Finding,
  isCompound,
  nearest,
  quote,
  readText,
  readWith,
  readYaml,
  rules,
  type Source,
  type SourceFile,
  type StackContext,
  type Value,
  type ValuePath,
  valueAt,
} from '../../plugin-api.js';
import { invalidUpgradeValues, unreadNovaFile } from './rules.js';

const GLOBAL_NAME = 'upgrade_values';
const SIMPLE_UPGRADES = ['speed', 'efficiency', 'energy', 'fluid', 'range'];
const THROWS = 'Nova throws when a block asks for the value';

type Fault = Omit<Finding, 'at'> & { readonly path: ValuePath; readonly key?: boolean };

/** Addons register types of their own, with values of any kind. */
function faultsOfList(type: string, values: Value): Fault[] {
  const fault = { rule: invalidUpgradeValues, effect: THROWS };
  if (values === null || (Array.isArray(values) && !values.length)) {
    const help = 'the first entry is the value without upgrades; a list of just that one switches the upgrade off';
    return [{ ...fault, path: [type], key: true, message: `the list for ${quote(type)} is empty`, help }];
  }
  if (!SIMPLE_UPGRADES.includes(type)) {
    const meant = nearest(type, SIMPLE_UPGRADES);
    const unknown = { rule: rules.unknownKey, path: [type], key: true, effect: 'Nova ignores it' };
    return meant
      ? [{ ...unknown, message: `there is no upgrade type ${quote(type)}`, meant, help: `did you mean ${meant}?` }]
      : [];
  }
  if (!Array.isArray(values)) return [{ ...fault, path: [type], message: `${quote(type)} must be a list of numbers` }];
  const isWhole = type === 'range';
  return values.flatMap((entry, index) => {
    const number = typeof entry === 'string' && entry.trim() ? Number(entry) : entry;
    if (typeof number === 'number' && (isWhole ? Number.isInteger(number) : !Number.isNaN(number))) return [];
    return {
      ...fault,
      path: [type, index],
      message: `each entry of ${quote(type)} must be a ${isWhole ? 'whole ' : ''}number`,
    };
  });
}

function checkConfig(context: StackContext, file: SourceFile, root: ValuePath): void {
  const text = readText(file, context);
  if (text === undefined || (root.length && !text.includes(GLOBAL_NAME))) return;
  const yaml = readWith(file, () => readYaml(text), context);
  if (!yaml) return;
  if (yaml.fault) {
    const { message, at } = yaml.fault;
    context.report({
      file,
      at,
      rule: invalidUpgradeValues,
      message: `the YAML is not valid: ${message}`,
      effect: 'Nova cannot load this config',
    });
    return;
  }
  const lists = valueAt(yaml.value, ...root) ?? {};
  if (!isCompound(lists)) {
    const message = 'the upgrade values must map each upgrade type to a list';
    context.report({ file, at: yaml.locate(root), rule: invalidUpgradeValues, message, effect: THROWS });
    return;
  }
  for (const { path, key, ...finding } of Object.entries(lists).flatMap(([type, values]) =>
    faultsOfList(type, values),
  )) {
    context.report({ ...finding, file, at: yaml.locate([...root, ...path], key) });
  }
}

/** The lists of an addon, and those with which the config of a block overrides them. */
export function checkUpgradeValues(context: StackContext, addon: Source): void {
  for (const path of addon.files('configs')) {
    const file = addon.file(path);
    if (path.endsWith('.yml')) checkConfig(context, file, path.endsWith(`/${GLOBAL_NAME}.yml`) ? [] : [GLOBAL_NAME]);
    else if (path.endsWith(`/${GLOBAL_NAME}.json`)) {
      context.report({
        file,
        rule: unreadNovaFile,
        message: `Nova does not read ${GLOBAL_NAME}.json`,
        effect: 'these values are not used',
        help: `name it ${GLOBAL_NAME}.yml, whatever the addon documentation shows`,
      });
    }
  }
}
