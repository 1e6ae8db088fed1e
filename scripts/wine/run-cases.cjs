// node run-cases.cjs CASES GAME OUT: lints each folder NAME of CASES with the arguments in NAME.args, into OUT/NAME.
const fs = require('node:fs');
const path = require('node:path');
const packlint = require('./packlint.cjs');

async function runCases(cases, game, out) {
  fs.mkdirSync(out);
  for (const file of fs.readdirSync(cases).filter((name) => name.endsWith('.args'))) {
    const name = path.basename(file, '.args');
    const cwd = path.resolve(cases, name);
    const line = fs.readFileSync(path.join(cases, file), 'utf8').trim() || '.';
    const args = line.split(' ').map((arg) => arg.replace('$GAME', game));
    const { status, stdout, stderr } = await packlint(cwd, [...args, '--format', 'json']);
    fs.writeFileSync(path.join(out, name), `${status}\n${stdout}${stderr}`);
  }
}

runCases(...process.argv.slice(2));
