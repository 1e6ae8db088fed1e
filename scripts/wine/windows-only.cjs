// node windows-only.cjs LOG: what only Windows does. It needs an empty drive D: beside C:.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const packlint = require('./packlint.cjs');

const METADATA = '{"pack": {"pack_format": 48, "description": ""}}';
const FUNCTION = 'data/demo/function/main.mcfunction';

function packIn(parent, file, text) {
  const folder = fs.mkdtempSync(path.join(parent, 'Pack (1) [x] '));
  fs.mkdirSync(path.join(folder, file, '..'), { recursive: true });
  fs.writeFileSync(path.join(folder, file), text);
  fs.writeFileSync(path.join(folder, 'pack.mcmeta'), METADATA);
  return folder;
}

const CHECKS = {
  async 'a library on another drive is not linted, nor what lies around it'(scratch) {
    for (const folder of ['mods', 'saves/world/datapacks']) fs.mkdirSync(`D:/mc/${folder}`, { recursive: true });
    fs.writeFileSync('D:/mc/options.txt', '');
    fs.mkdirSync('D:/mc/kubejs/data/other/function', { recursive: true });
    fs.writeFileSync('D:/mc/kubejs/data/other/function/a.mcfunction', 'give');
    const library = packIn('D:/mc/saves/world/datapacks', FUNCTION, 'give');
    const { status, stdout } = await packlint(packIn(scratch, FUNCTION, 'say hi'), [
      '--with',
      library,
      '--with',
      'D:\\mc\\kubejs',
    ]);
    assert.equal(status, 0, stdout);
  },
  async 'a pack on another drive is linted and fixed'(scratch) {
    const pack = packIn('D:/', FUNCTION, '/say hi');
    assert.equal((await packlint(scratch, [pack])).status, 1);
    assert.equal((await packlint(scratch, ['--fix', pack])).status, 0);
    assert.equal(fs.readFileSync(path.join(pack, FUNCTION), 'utf8'), 'say hi');
  },
  async '--fix changes only the capitals of names'(scratch) {
    const pack = packIn(scratch, 'data/Demo/function/Main.mcfunction', 'say hi');
    const { stdout } = await packlint(pack, ['--fix']);
    assert.ok(fs.readdirSync(pack, { recursive: true }).includes(path.normalize(FUNCTION)), stdout);
  },
  async '--changed takes other capitals and backslashes'(scratch) {
    const pack = packIn(scratch, FUNCTION, 'give');
    assert.equal((await packlint(pack, ['--changed', path.normalize(FUNCTION).toUpperCase()])).status, 1);
  },
  async 'a glob takes brackets and backslashes'(scratch) {
    packIn(scratch, FUNCTION, 'give');
    assert.equal((await packlint(scratch, ['.\\Pack (1) [x]*\\data\\*'])).status, 1);
  },
};

async function runChecks(log) {
  for (const [name, check] of Object.entries(CHECKS)) {
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'packlint-'));
    const fault = await check(scratch).catch((error) => error);
    fs.appendFileSync(log, fault ? `FAIL ${name}\n${fault.message}\n` : `ok   ${name}\n`);
    fs.rmSync(scratch, { recursive: true });
    if (fault) process.exitCode = 1;
  }
}

runChecks(process.argv[2]);
