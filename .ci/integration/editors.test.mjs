// Each test loads a snippet of docs/editors.md into the real editor, whose
// driver script in editors/ writes what the editor shows to seen.json.

import assert from 'node:assert/strict';
import path from 'node:path';
import test from 'node:test';
import { Project, buggy, checkout, clean, rule, snippet } from './support.mjs';

/** The text from the finding to the end of its line. A wrong column unit gives other text. */
const marked = 'id}`);';

/**
 * @param {import('node:test').TestContext} t
 * @param {{heading: string, config: string, driver: string, command: string, saved: string}} setup
 * @returns {any} what the driver saw
 */
function drive(t, { heading, config, driver, command, saved }) {
  const project = new Project(t, { 'src/a b.js': saved, 'unsaved.txt': buggy, [config]: snippet('editors.md', heading) });
  project.succeed(`timeout 120 ${command}`, { env: { DRIVER: path.join(checkout, '.ci/integration/editors', driver) } });
  return JSON.parse(project.read('seen.json'));
}

const vim = `vim -N -n -i NONE --not-a-term -u vimrc -S "$DRIVER" 'src/a b.js'`;
const emacs = `emacs --batch -f package-initialize -l ./init.el 'src/a b.js' -l "$DRIVER"`;

test('Vim jumps to the finding after :make', (t) => {
  const seen = drive(t, { heading: 'Vim', config: 'vimrc', driver: 'make.vim', command: vim, saved: buggy });
  assert.deepEqual(seen, [{ file: 'src/a b.js', line: 2, type: 'e', marked }]);
});

test('ALE marks an unsaved buffer', (t) => {
  const seen = drive(t, { heading: 'ALE', config: 'vimrc', driver: 'ale.vim', command: vim, saved: clean });
  assert.deepEqual(seen, [{ line: 2, type: 'E', rule, marked }]);
});

test('Neovim gets diagnostics, a quick fix and a hover from the server', (t) => {
  const command = `nvim --headless -n -i NONE -u init.lua 'src/a b.js' -c 'lua dofile(vim.env.DRIVER)'`;
  const seen = drive(t, { heading: 'Neovim', config: 'init.lua', driver: 'neovim.lua', command, saved: buggy });
  assert.deepEqual(seen.opened, [{ line: 2, rule, marked }]);
  assert.deepEqual(seen.changed, [{ line: 3, rule, marked }]);
  assert.match(seen.hover, /symbol/i);
  assert.equal(seen.fixed, `// a new line\n${clean}`);
});

test('Flycheck marks an unsaved buffer', (t) => {
  const seen = drive(t, { heading: 'Flycheck', config: 'init.el', driver: 'flycheck.el', command: emacs, saved: clean });
  assert.deepEqual(seen, [{ line: 2, level: 'error', rule, marked }]);
});

test('Eglot gets diagnostics from the server', (t) => {
  const seen = drive(t, { heading: 'Eglot', config: 'init.el', driver: 'eglot.el', command: emacs, saved: buggy });
  assert.deepEqual(seen, [{ line: 2, marked }]);
});

test("the VS Code task's pattern matches its command's output", (t) => {
  const project = new Project(t, { 'src/a b.js': buggy });
  const [{ command, args, problemMatcher }] = JSON.parse(snippet('editors.md', 'VS Code task')).tasks;
  const { pattern } = problemMatcher;
  const { stdout } = project.run([command, ...args].join(' '));
  const match = new RegExp(pattern.regexp).exec(stdout.trimEnd()) ?? assert.fail(stdout);
  assert.deepEqual([match[pattern.file], match[pattern.severity], match[pattern.code]], ['src/a b.js', 'error', rule]);
  assert.equal(buggy.split('\n')[Number(match[pattern.line]) - 1].slice(Number(match[pattern.column]) - 1), marked);
});
