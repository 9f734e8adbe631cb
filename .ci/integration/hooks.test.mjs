import assert from 'node:assert/strict';
import test from 'node:test';
import { Project, buggy, checkout, clean, rule, snippet } from './support.mjs';

/**
 * Shows that the installed hook stops a commit with a bug, and only such a one.
 * @param {Project} project
 */
function checkCommits(project) {
  const commit = 'git add -A && git commit -q -m change';
  const commits = () => Number(project.succeed('git rev-list --count --all'));
  const faulty = { 'src/a b.js': buggy, 'src/ü.mts': buggy, 'src/View.vue': `<script>\n${buggy}</script>\n` };

  project.write(faulty);
  const stopped = project.run(commit);
  assert.notEqual(stopped.status, 0, stopped.output);
  assert.equal(commits(), 0);
  for (const expected of [rule, ...Object.keys(faulty)]) {
    assert.ok(stopped.output.includes(expected), `${expected} is not in:\n${stopped.output}`);
  }

  project.write(Object.fromEntries(Object.entries(faulty).map(([name, text]) => [name, text.replace(buggy, () => clean)])));
  project.succeed(commit);

  project.write({ '.coercelintrc.json': '{ "ignore": ["vendor/**"] }', 'vendor/old.js': buggy });
  project.succeed(commit);
  assert.equal(commits(), 2);

  // An old finding in the baseline stops nothing.
  project.write({
    '.coercelintrc.json': '{ "ignore": ["vendor/**"], "baseline": "known.json" }',
    'src/shop.js': 'export function isOpen() { return true; }\n',
    'src/door.js': `import { isOpen } from './shop.js';\nif (isOpen()) enter();\n${buggy}`,
  });
  project.succeed(`coercelint --write-baseline known.json && ${commit}`);

  // The fault that this makes is in a file that is not staged.
  project.write({ 'src/shop.js': 'export async function isOpen() { return true; }\n' });
  const broken = project.run(commit);
  assert.match(broken.output, /src\/door\.js:2/);
  assert.ok(!broken.output.includes(rule), broken.output);
  assert.equal(commits(), 3);
}

test('pre-commit', (t) => {
  const project = new Project(t);
  project.shareGo();
  // Git refuses to clone from another user's folder unless told to trust it.
  project.succeed('git config --global safe.directory "$CHECKOUT/.git"; git config --global --add safe.directory "$CHECKOUT"', {
    env: { CHECKOUT: checkout },
  });
  const head = project.succeed('git rev-parse HEAD', { cwd: checkout }).trim();
  const config = snippet('hooks.md', 'pre-commit').replace('/path/to/coercelint', checkout).replace('COMMIT', head);
  project.write({ '.pre-commit-config.yaml': config });
  project.succeed(snippet('hooks.md', 'pre-commit', 1));
  checkCommits(project);
});

test('lint-staged', (t) => {
  const project = new Project(t, {
    '.lintstagedrc.json': snippet('hooks.md', 'lint-staged'),
    '.git/hooks/pre-commit': '#!/bin/sh\nlint-staged\n',
  });
  project.succeed('chmod +x .git/hooks/pre-commit');
  checkCommits(project);
});

test('lefthook', (t) => {
  const project = new Project(t, { 'lefthook.yml': snippet('hooks.md', 'lefthook') });
  project.succeed(snippet('hooks.md', 'lefthook', 1));
  checkCommits(project);
});
