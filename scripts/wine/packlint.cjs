const { main } = require('../../dist/launcher.cjs');

/** Runs the built command line in this process, as Wine takes long to start one. */
module.exports = async function packlint(cwd, args) {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({
    write: async (text) => {
      printed[name] += text;
    },
  });
  const status = await main(args, { cwd, env: {}, stdout: output('stdout'), stderr: output('stderr') });
  return { status, ...printed };
};
