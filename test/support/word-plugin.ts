const rule = (id, severity) => ({
  id,
  severity,
  summary: 'A test rule.',
  game: 'Nothing.',
  example: { bad: {}, good: {} },
});
const badWord = rule('bad-word', 'error');
const oddWord = rule('odd-word', 'warning');

/** A plugin that reports each match of `pattern` in a function, with whatever `describe` adds to the finding. */
export function patternPlugin(pattern, describe) {
  const check = (file) => {
    for (const { 0: word, index } of file.text.matchAll(pattern)) {
      const at = { start: index, end: index + word.length };
      file.report({
        rule: word === 'ODD' ? oddWord : badWord,
        message: `${word} is here`,
        at,
        ...describe?.(word, file),
      });
    }
  };
  return { name: 'words', passes: [{ name: 'words', rules: [badWord, oddWord], files: { function: check } }] };
}

/** Finds `BAD` and `WORSE` as errors, and `ODD` as a warning. */
export const wordPlugin = patternPlugin(/BAD|WORSE|ODD/g);
