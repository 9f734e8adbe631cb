import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'node:test';
import { actionReference, actionText, runAction } from './action.mjs';
import { Project, buggy, checkout, clean, rule, snippet } from './support.mjs';

/**
 * Returns the errors and warnings that sarif-multitool has about a log.
 * @param {Project} project
 * @param {string} file
 * @returns {string[]}
 */
function validate(project, file) {
  const tool = createRequire(import.meta.url)('@microsoft/sarif-multitool');
  fs.chmodSync(tool, 0o755); // its package ships it without the bit
  const verdict = path.join(project.home, `${path.basename(file)}.verdict`);
  // It exits with 0 whatever it finds.
  project.succeed(`"$TOOL" validate ${file} --config "$CONFIG" --rule-kind 'Sarif;Ghas' -o "$OUT"`, {
    env: { TOOL: tool, CONFIG: path.join(checkout, '.ci/sarif-offline.xml'), OUT: verdict, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' },
  });
  const [run] = JSON.parse(project.read(verdict)).runs;
  assert.ok(run.invocations[0].executionSuccessful);
  return run.results.map((/** @type {any} */ r) => `${r.level ?? 'warning'} ${r.ruleId} ${JSON.stringify(r.message)}`);
}

test('actionlint accepts the workflows', (t) => {
  const project = new Project(t, { 'action/action.yml': actionText });
  for (const [i, heading] of ['Code scanning', 'Annotations'].entries()) {
    project.write({ [`.github/workflows/${i}.yml`]: snippet('github.md', heading).replace(actionReference, './action') });
  }
  project.write({ '.github/workflows/release.yml': fs.readFileSync(path.join(checkout, '.github/workflows/release.yml'), 'utf8') });
  project.succeed('actionlint');
});

test('the action writes SARIF, with paths from the root', (t) => {
  const project = new Project(t, { 'web/[id] 100%.js': buggy });
  const { status, output } = runAction(project, snippet('github.md', 'Code scanning'), { inputs: { 'working-directory': 'web' } });
  assert.equal(status, 0, output);
  const [result] = JSON.parse(project.read('web/coercelint.sarif')).runs[0].results;
  assert.equal(result.ruleId, rule);
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, 'web/%5Bid%5D%20100%25.js');
});

test('the action annotates, and fails on findings', (t) => {
  const project = new Project(t, { 'src/a.js': buggy, 'elsewhere.js': buggy });
  const workflow = snippet('github.md', 'Annotations');
  const { status, stdout, output } = runAction(project, workflow);
  assert.equal(status, 1, output);
  assert.match(stdout, /^::error file=src\/a\.js,line=2,endLine=2,col=\d+,endColumn=\d+,title=[^:\n]+::[^\n]+\n$/);
  assert.ok(project.run(snippet('github.md', 'Annotations', 1)).stdout.includes(stdout));

  project.write({ 'src/a.js': clean });
  assert.equal(runAction(project, workflow).status, 0);
});

test('sarif-multitool accepts the reports', (t) => {
  const project = new Project(t, { 'clean.js': clean });
  const report = snippet('github.md', 'Code scanning', 1);
  project.succeed(`${report} mv coercelint.sarif clean.sarif`);
  assert.deepEqual(validate(project, 'clean.sarif'), []);

  // The marked cases give every kind of finding.
  fs.cpSync(path.join(checkout, 'testdata/cases'), path.join(project.dir, 'fixtures'), { recursive: true });
  project.write({ 'ü [a](1) 100%.js': buggy, 'broken.js': 'let a = {', 'braces.js': 'const a = [{}][0](1) + ({0: 1} + "");' });
  project.succeed(report);
  assert.deepEqual(validate(project, 'coercelint.sarif'), []);

  const log = JSON.parse(project.read('coercelint.sarif'));
  const { results } = log.runs[0];
  assert.ok(results.some((/** @type {any} */ result) => result.fixes && result.relatedLocations));
  assert.ok(results.every((/** @type {any} */ result) => result.partialFingerprints.primaryLocationLineHash));

  delete results[0].locations;
  project.write({ 'damaged.sarif': JSON.stringify(log) });
  assert.notDeepEqual(validate(project, 'damaged.sarif'), [], 'the validator finds nothing wrong with a damaged log');
});
