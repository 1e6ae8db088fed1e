#!/usr/bin/env node
// CommonJS, as Node takes longer to start its ES module loader than packlint takes to check a function.
const OLDEST_NODE = 20;

function refuse(sentence) {
  process.stderr.write(`packlint: ${sentence}\n`);
  process.exit(2);
}

function load(bundle) {
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE)
    refuse(`It needs Node ${OLDEST_NODE} or newer, and this is ${process.versions.node}.`);
  try {
    return require(`../dist/${bundle}.cjs`);
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND' && error.code !== 'ENOENT') throw error;
    const folder = require('node:path').dirname(__dirname);
    return refuse(`It is not built yet; run npm ci in ${folder}, or install it again without --ignore-scripts.`);
  }
}

const args = process.argv.slice(2);

// Without --stdio, `lsp` is a path like any other.
if (args[0] === 'lsp' && args.includes('--stdio')) load('lsp');
else {
  load('launcher')
    .main(args)
    .then((status) => {
      process.exitCode = status;
      // When all else is done, this spares Node giving its heap back page by page.
      process.once('exit', () => process.exit());
    });
}
