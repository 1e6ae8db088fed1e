import { Command } from 'commander';
import { lint } from '../engine/lint.js';

export async function main(args: readonly string[]): Promise<number> {
  const program = new Command().argument('[paths...]');
  for (const flag of ['mc', 'game', 'loader', 'registry-dump', 'format']) program.option(`--${flag} <value>`);
  program.option('--with <path>', '', (value, all: string[]) => [...all, value], []).parse(args, { from: 'user' });
  const result = await lint({ ...program.opts(), paths: program.args });
  const lines = result.diagnostics.map(
    (d) => `${d.file}:${d.line}:${d.column} ${d.severity}[${d.rule}] ${d.message} | ${d.help}`,
  );
  console.log(program.opts().format === 'json' ? JSON.stringify(result) : lines.join('\n'));
  return Number(result.diagnostics.some((d) => d.severity === 'error'));
}
