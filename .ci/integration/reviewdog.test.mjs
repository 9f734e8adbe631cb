import assert from 'node:assert/strict';
import test from 'node:test';
import { Project, buggy, clean, rule, snippet } from './support.mjs';

test('reviewdog reads the checkstyle format', (t) => {
  const name = `src/<a href="x">&amp; é.js`;
  const project = new Project(t, { [name]: buggy, 'markup.js': `f(new Date() + t['"/><error line="9">&lt;'].length);\nconst t = { '"/><error line="9">&lt;': [] };` });
  const command = `${snippet('output.md', 'checkstyle', 1).trim()} -reporter=rdjson`;
  /** @type {any[]} */
  const expected = JSON.parse(project.run('coercelint --format json --column-unit byte').stdout).findings;
  /** @type {any[]} */
  const read = JSON.parse(project.succeed(command)).diagnostics;
  assert.deepEqual(expected.map((f) => f.rule), ['date-addition', rule]);
  assert.ok(expected[0].help.includes('<error'), 'no source is quoted');
  assert.deepEqual(
    read.map(({ location, severity, code }) => [location.path, location.range.start, severity, code.value]),
    expected.map((f) => [f.path, { line: f.line, column: f.column }, f.level.toUpperCase(), `coercelint.${f.rule}`]),
  );
  for (const [i, f] of expected.entries()) {
    assert.ok(read[i].message.startsWith(f.message) && read[i].message.includes(f.help), read[i].message);
  }

  project.write({ [name]: clean, 'markup.js': '' });
  assert.deepEqual(JSON.parse(project.succeed(command)).diagnostics ?? [], []);
});
