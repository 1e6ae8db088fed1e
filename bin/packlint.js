#!/usr/bin/env node
// CommonJS, as Node takes longer to start its ES module loader than packlint takes to check a function.
const OLDEST_NODE = 20;

function refuse(sentence) {
  process.stderr.write(`packlint: ${sentence}\n`);
  process.exit(2);
}

function launcher() {
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE)
    refuse(`It needs Node ${OLDEST_NODE} or newer, and this is ${process.versions.node}.`);
  try {
    return require('../dist/launcher.cjs');
  } catch (error) {
    if (error.code !== 'MODULE_NOT_FOUND' && error.code !== 'ENOENT') throw error;
    const folder = require('node:path').dirname(__dirname);
    return refuse(`It is not built yet; run npm ci in ${folder}, or install it again without --ignore-scripts.`);
  }
}

const { main, tuneForOneRun } = launcher();

tuneForOneRun();
main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
