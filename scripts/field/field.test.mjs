// Runs the scripts on a repository made here, with the coercelint on PATH.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ownList, readCommits, readLabels } from './lists.mjs';

const binary = execFileSync('sh', ['-c', 'command -v coercelint'], { encoding: 'utf8' }).trim();
const scratch = mkdtempSync(join(tmpdir(), 'field-'));
after(() => rmSync(scratch, { recursive: true }));

const origin = join(scratch, 'host/acme/shop');
const from = ['--from', pathToFileURL(join(scratch, 'host')).href];
const labelColumns = 'repo\tpath\tline\trule\tlabel\thelp\treason';

/** @param {string[]} args */
function git(...args) {
  return execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: origin, encoding: 'utf8' }).trim();
}

/** @param {string[]} lines */
function commit(...lines) {
  writeFileSync(join(origin, 'cart.js'), lines.join('\n'));
  git('add', '.');
  git('commit', '--quiet', '--message', 'Change the cart');
  return git('rev-parse', 'HEAD');
}

/**
 * @param {string} name
 * @param {string[]} rows
 */
function list(name, ...rows) {
  writeFileSync(join(scratch, name), `${rows.join('\n')}\n`);
  return name;
}

/**
 * @param {string} name
 * @param {string[]} args
 */
function script(name, ...args) {
  return spawnSync(ownList(name), args, { cwd: scratch, encoding: 'utf8', env: { ...process.env, TMPDIR: scratch } });
}

mkdirSync(origin, { recursive: true });
git('init', '--quiet');
const badSort = 'export const sizes = [10, 9, 1].sort();';
const goodSort = 'export const sizes = [10, 9, 1].sort((a, b) => a - b);';
const badTest = 'export const isBad = (text) => Number(text) === NaN;';
const loose = 'export const same = (a, b) => a == b;';
commit('export {};');
const faulty = commit(badSort, badTest, loose);
const fixed = commit(goodSort, badTest, loose);
const later = commit(goodSort, badTest);

const repos = list('repos.tsv', 'repo\tcommit', `acme/shop\t${faulty}`);
const fixes = list('fixes.tsv', 'repo\tfix\tpath\tline\tkind', `acme/shop\t${fixed}\tcart.js\t1\tsort`, `acme/shop\t${fixed}\tcart.js\t2\tnan`);
const cloned = script('clone.mjs', ...from, 'clones', repos, fixes);

test('clone keeps the parent of each commit as lists are added', () => {
  assert.equal(cloned.status, 0, cloned.stderr);
  assert.equal(script('clone.mjs', ...from, 'growing', fixes).status, 0);
  assert.equal(script('clone.mjs', ...from, 'growing', list('later.tsv', 'repo\tcommit', `acme/shop\t${later}`)).status, 0);
  assert.equal(git('--git-dir', join(scratch, 'growing/acme+shop/repo'), 'rev-parse', `${fixed}^`), faulty);
  assert.equal(script('clone.mjs', ...from, 'growing', fixes).stderr, '', 'nothing is fetched twice');
});

test('clone names a repository that is gone, and fetches the rest', () => {
  const { status, stderr } = script('clone.mjs', ...from, 'partly', list('gone.tsv', 'repo\tcommit', `acme/gone\t${faulty}`), repos);
  assert.equal(status, 2);
  assert.match(stderr, /could not fetch acme\/gone/);
  assert.equal(git('--git-dir', join(scratch, 'partly/acme+shop/repo'), 'cat-file', '-t', faulty), 'commit');
});

test('replay counts only a finding that the fix removes', () => {
  const { status, stdout } = script('replay.mjs', '--at-least', '2', binary, 'clones', fixes);
  assert.match(stdout, /^caught\t.*cart\.js:1\t.*sort-coercion.*\nmissed\t.*cart\.js:2\tnan\n1 of 2 caught\n$/);
  assert.equal(status, 1);
});

test('levels prints rows that become labels, and the last label counts', () => {
  const levels = (/** @type {string[]} */ ...rows) =>
    script('levels.mjs', '--only', 'sort', '--labels', list('labels.tsv', labelColumns, ...rows), binary, 'clones', repos);
  const first = levels();
  assert.match(first.stdout, /^sort-coercion\S* +\w+ +0 +0 +0 +1 +1$/m);
  const [row] = first.stdout.match(/^acme\/shop\tcart\.js\t1\tsort-coercion\t\?\t\?\t.*$/m) ?? assert.fail(first.stdout);

  const [real, wrong] = ['real\tok', 'false\twrong'].map((cells) => row.replace('?\t?', cells));
  const second = levels(wrong, real);
  assert.match(second.stdout, /^sort-coercion\S* +\w+ +1 +0 +0 +0 +1$/m);
  assert.match(second.stdout, /100% real.*\nThe help repairs 1 of the 1 .*\n$/);
  assert.equal(second.status, 0);
  assert.equal(levels(real, wrong).status, 1);
  assert.match(levels(row).stderr, /labels\.tsv:2: "\?" is no valid label/);
});

test('levels sets apart what only --strict reports', () => {
  const { stdout } = script('levels.mjs', '--strict', '--source', binary, 'clones', repos);
  assert.match(stdout, /^loose-equality\S* +strict +0 +0 +0 +1 +1$/m);
  assert.doesNotMatch(stdout, /^sort-coercion\S* +strict/m);
  assert.ok(stdout.includes(`> ${loose}`));
});

const commitLists = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.tsv') && name !== 'labels.tsv');

test('the lists are well formed, and each label is of a listed repository', () => {
  const listed = new Set(commitLists.map(ownList).flatMap(readCommits).map(({ repo }) => repo));
  const strays = [...readLabels(ownList('labels.tsv')).keys()].filter((key) => !listed.has(key.split('\t')[0]));
  assert.deepEqual(strays, []);
});

test('a held-out list shares no repository with another list', () => {
  const reposOf = (/** @type {string} */ name) => readCommits(ownList(name)).map(({ repo }) => repo.toLowerCase());
  const heldOut = commitLists.filter((name) => /held-out|measured/.test(name));
  assert.notEqual(heldOut.length, 0);
  for (const name of heldOut) {
    const others = commitLists.filter((other) => other !== name).flatMap(reposOf);
    assert.deepEqual(reposOf(name).filter((repo) => others.includes(repo)), [], name);
  }
});
