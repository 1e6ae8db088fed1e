import { defineFact } from '../../core/fact.js';
import { didYouMean, nearest } from '../../core/near-miss.js';
import { elementsOf, numberOf, stringOf, type Value, valueAt } from '../../core/value.js';
import { quote } from '../../core/words.js';
import { each, refuse } from '../common/basics.js';
import { itemStack } from '../items/stack.js';
import { validated } from '../items/stack-limits.js';
import { freeCompound } from '../nbt/from-json.js';
import { textComponent } from '../text/component.js';
import { clickActions } from '../text/events.js';
import {
  anyId,
  around,
  asInt,
  bool,
  dispatch,
  either,
  float,
  int,
  lazy,
  list,
  matching,
  oneOf,
  oneOrList,
  opt,
  positiveFloat,
  refine,
  type Schema,
  string,
  struct,
  type Walk,
} from '../vocabulary/index.js';
import { missingReference } from '../vocabulary/rules.js';
import { elementSet } from '../worldgen/references.js';

const INPUT_KEYS = defineFact<readonly string[]>('dialog-inputs');
const INPUT_KEY = /^[\p{L}\p{Nd}_]*$/u;

const width = lazy(() => int(1, 1024));

function checkTemplate(text: string, walk: Walk): void {
  const variables = [...text.matchAll(/\$\(([^)]*)(\)?)/g)];
  if (!variables.length) {
    refuse(
      walk,
      [],
      'the template has no $(variable)',
      'use the action run_command for a command that is always the same',
    );
  }
  const keys = walk.provided(INPUT_KEYS) ?? [];
  for (const [whole, name = '', closed] of variables) {
    if (!closed) refuse(walk, [], `the variable ${quote(whole)} has no closing bracket`);
    else if (!INPUT_KEY.test(name))
      refuse(walk, [], `${quote(name)} is not a valid name for a variable`, 'use letters, digits and _');
    else if (!keys.includes(name)) {
      const message = `no input of this dialog has the key ${quote(name)}`;
      walk.warn({
        rule: missingReference,
        message,
        effect: 'the variable is left empty',
        meant: nearest(name, keys),
        help: didYouMean(name, keys),
      });
    }
  }
}

const button = lazy(() => {
  const action = dispatch('type', 'dialog_action_type', {
    ...clickActions(),
    'dynamic/run_command': struct({ template: string('a command with variables', checkTemplate) }),
    'dynamic/custom': struct({ id: anyId, additions: opt(freeCompound) }),
  });
  return struct({ label: textComponent, tooltip: opt(textComponent), width: opt(width), action: opt(action) });
});

const body = lazy(() => {
  const message = struct({ contents: textComponent, width: opt(width) });
  return dispatch('type', 'dialog_body_type', {
    plain_message: message,
    item: struct({
      item: validated(itemStack, 'the dialog shows no item'),
      description: opt(either(message, textComponent)),
      ...each('show_decorations show_tooltip', opt(bool)),
      ...each('width height', opt(int(1, 256))),
    }),
  });
});

function checkInitialText(input: Value, walk: Walk): void {
  const { length } = stringOf(valueAt(input, 'initial')) ?? '';
  const most = asInt(valueAt(input, 'max_length')) ?? 32;
  if (length > most) refuse(walk, ['initial'], `"initial" is ${length} characters long, but "max_length" is ${most}`);
}

function checkInitialNumber(input: Value, walk: Walk): void {
  const [start, end, initial] = ['start', 'end', 'initial'].map((key) => numberOf(valueAt(input, key)));

  if (start === undefined || end === undefined || initial === undefined) return;
  if (initial >= Math.min(start, end) && initial <= Math.max(start, end)) return;
  refuse(walk, ['initial'], `"initial" must lie between ${start} and ${end}, not at ${initial}`);
}

function isTrue(value: Value | undefined): boolean {
  return value === true || Boolean(numberOf(value));
}

function checkInitialOption(options: Value, walk: Walk): void {
  const [, second] = elementsOf(options).flatMap((option, index) =>
    isTrue(valueAt(option, 'initial')) ? [index] : [],
  );
  if (second !== undefined) refuse(walk, [second, 'initial'], 'only one option may be "initial"');
}

const input = lazy(() => {
  const labelled = struct({ width: opt(width), label_visible: opt(bool) });
  const multiline = struct({ max_lines: opt(int(1)), height: opt(int(1, 512)) });
  const option = either(string(), struct({ id: string(), display: opt(textComponent), initial: opt(bool) }));
  const range = struct({
    ...each('start end', float()),
    initial: opt(float()),
    step: opt(positiveFloat()),
    width: opt(width),
    label_format: opt(string()),
  });
  return struct(
    { key: matching(INPUT_KEY, 'a name of letters, digits and _'), label: textComponent },
    dispatch('type', 'input_control_type', {
      boolean: struct({ initial: opt(bool), ...each('on_true on_false', opt(string())) }),
      number_range: refine(range, checkInitialNumber),
      single_option: struct({ options: refine(list(option, 1), checkInitialOption) }, labelled),
      text: refine(
        struct({ initial: opt(string()), max_length: opt(int(1)), multiline: opt(multiline) }, labelled),
        checkInitialText,
      ),
    }),
  );
});

function checkUnpauses(value: Value, walk: Walk): void {
  const pause = valueAt(value, 'pause') ?? true;
  if (valueAt(value, 'after_action') !== 'none' || !isTrue(pause)) return;
  refuse(
    walk,
    ['after_action'],
    'a dialog that pauses the game cannot have the "after_action" "none"',
    'add "pause": false',
  );
}

export const dialog: Schema = lazy(() => {
  const grid = struct({ exit_action: opt(button), columns: opt(int(1)) });
  const links = struct({ button_width: opt(width) }, grid);
  const fields = struct(
    {
      title: textComponent,
      external_title: opt(textComponent),
      body: opt(oneOrList(body)),
      inputs: opt(list(input)),
      ...each('can_close_with_escape pause', opt(bool)),
      after_action: opt(oneOf('close', 'none', 'wait_for_response')),
    },
    dispatch('type', 'dialog_type', {
      confirmation: struct(each('yes no', button)),
      dialog_list: struct({ dialogs: elementSet('dialog', dialog) }, links),
      multi_action: struct({ actions: list(button, 1) }, grid),
      notice: struct({ action: opt(button) }),
      server_links: links,
    }),
  );
  return around(refine(fields, checkUnpauses), (value, walk, checkFields) => {
    const keys = elementsOf(valueAt(value, 'inputs')).flatMap((entry) => stringOf(valueAt(entry, 'key')) ?? []);
    walk.providing(INPUT_KEYS, keys, checkFields);
  });
});
