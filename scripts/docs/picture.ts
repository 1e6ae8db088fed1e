import path from 'node:path';
import { main } from '../../src/cli/main.js';

export const PICTURE_FILE = 'docs/report.svg';

const ARGS = ['datapacks/scout'];
const COLUMNS = 110;
const CELL = { width: 8.4, height: 18 };
const MARGIN = 16;
const COLORS: Readonly<Record<string, string>> = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' };

async function reportOfDemo(): Promise<string> {
  let printed = '';
  const stdout = {
    columns: COLUMNS,
    async write(text: string): Promise<void> {
      printed += text;
    },
  };
  const stderr = { columns: undefined, write: stdout.write };
  await main(ARGS, {
    cwd: path.resolve('fixtures/world'),
    env: {},
    stdout,
    stderr,
    readInput: async () => Buffer.alloc(0),
  });
  return printed.trimEnd();
}

/** One line with terminal colours, as spans. */
function spansOf(line: string): string {
  const [plain = '', ...styled] = line.split('\u001b[');
  let color: string | undefined;
  let weight = '';
  const span = (text: string): string => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const style = `${color ? ` fill="${color}"` : ''}${weight}`;
    return style && text ? `<tspan${style}>${escaped}</tspan>` : escaped;
  };
  const first = span(plain);
  const rest = styled.map((piece) => {
    const code = piece.slice(0, piece.indexOf('m'));
    if (code.startsWith('3')) color = COLORS[code];
    else weight = { 1: ' font-weight="bold"', 2: ' fill-opacity=".6"' }[code] ?? '';
    return span(piece.slice(code.length + 1));
  });
  return first + rest.join('');
}

/** The README's picture: what packlint prints for a pack of the demo. */
export async function picture(): Promise<string> {
  const lines = [`$ packlint ${ARGS.join(' ')}`, '', ...(await reportOfDemo()).split('\n')];
  const [width, height] = [Math.ceil(COLUMNS * CELL.width) + 2 * MARGIN, lines.length * CELL.height + 2 * MARGIN];
  const rows = lines.map((line, row) =>
    line
      ? `<text x="${MARGIN}" y="${MARGIN + (row + 1) * CELL.height - 4}" xml:space="preserve">${spansOf(line)}</text>\n`
      : '',
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<title>What packlint prints for a pack with four errors</title>
<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>
${rows.join('')}</svg>
`;
}
