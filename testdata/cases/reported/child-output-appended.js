const { spawn } = require('child_process');

module.exports = function tidy(tool, source, done) {
  const child = spawn(tool);
  let tidied = '';
  child.stdout.on('data', (part) => {
    tidied += part; // NOTE
  });
  child.on('close', () => done(tidied));
  child.stdin.end(source);
};
