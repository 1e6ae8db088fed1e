#!/usr/bin/env node
// CommonJS, as Node takes longer to start its ES module loader than packlint takes to check a function.
const { main, tuneForOneRun } = require('../dist/launcher.cjs');

tuneForOneRun();
main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
