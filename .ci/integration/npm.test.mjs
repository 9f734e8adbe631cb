import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { Project, buggy, checkout, clean, rule, snippet } from './support.mjs';

test('the packed archives install into an empty project', (t) => {
  const project = new Project(t, { 'package.json': '{}', 'a.js': buggy });
  project.shareGo();
  // Everything must come from the archives.
  project.env.npm_config_offline = 'true';
  project.succeed(`${snippet('npm.md', 'Build').trim()} "$OUT"`, { cwd: checkout, env: { OUT: path.join(project.dir, 'vendor') } });
  assert.equal(fs.readdirSync(path.join(project.dir, 'vendor')).length, 7);

  project.succeed(snippet('npm.md', 'Install'));
  const platform = `${process.platform}-${process.arch}`;
  assert.deepEqual(fs.readdirSync(path.join(project.dir, 'node_modules/@coercelint')), [platform]);

  assert.match(project.read(`node_modules/@coercelint/${platform}/THIRD-PARTY-LICENSES.txt`), /evanw\/esbuild/);

  const npx = snippet('npm.md', 'Install', 1).trim();
  const found = project.run(npx);
  assert.equal(found.status, 1, found.output);
  assert.match(found.stdout, new RegExp(rule));
  project.succeed(`${npx} -`, { input: clean });
  assert.equal(project.run(`${npx} -`, { input: buggy }).status, 1);
  assert.equal(project.run(`${npx} missing.js`).status, 2);
  assert.ok(project.succeed(`${npx} --version`).includes(JSON.parse(project.read('node_modules/coercelint/package.json')).version));

  project.succeed('npm ci --omit=optional');
  const missing = project.run(npx);
  assert.equal(missing.status, 2, missing.output);
  assert.ok(missing.output.includes(`@coercelint/${platform}`), missing.output);
});
