// Builds coercelint and fetches what it is measured on and against.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { gnuTime } from './measure.mjs';

/**
 * @typedef {object} Setup absolute paths
 * @property {string} binary
 * @property {string} oxlint
 * @property {string} corpus
 */

const tools = ['oxlint@1.98.0', 'oxlint-tsgolint@7.1.2000'];
const root = join(import.meta.dirname, '../..');

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, ...args) {
  return execFileSync(program, args, { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

/**
 * Returns 30 of a project's scripts, spread evenly over the list of them.
 * @param {string} binary
 * @param {string} project
 */
export function sampleFiles(binary, project) {
  const listed = execFileSync(binary, ['--list-files'], { cwd: project, encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'ignore'] });
  const scripts = [...listed.matchAll(/^(.*\.[cm]?[jt]sx?): checked$/gm)].map(([, name]) => name);
  if (scripts.length === 0) throw new Error(`${project} has no scripts`);
  return Array.from({ length: 30 }, (_, i) => resolve(project, scripts[Math.floor(((i + 0.5) * scripts.length) / 30)]));
}

/**
 * Makes one project of several copies of another, which share its packages, and returns its folder.
 * @param {string} project
 * @param {number} count
 * @param {string} scratch
 */
export function copyProject(project, count, scratch) {
  const folder = join(scratch, `copies-${count}`);
  /** @param {string} path */
  const filter = (path) => !['node_modules', '.git'].includes(basename(path));
  for (let i = 0; i < count; i++) cpSync(project, join(folder, String(i)), { recursive: true, filter });
  writeFileSync(join(folder, 'package.json'), '{}');
  symlinkSync(join(project, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}

/**
 * @param {string} scratch a folder for what need not outlive the run
 * @param {string | undefined} binary one to measure in place of a fresh build
 * @returns {Setup}
 */
export function prepare(scratch, binary) {
  for (const program of ['hyperfine', gnuTime]) {
    if (spawnSync(program, ['--version']).status !== 0) throw new Error(`${program} is not installed`);
  }
  if (!binary) {
    binary = join(scratch, 'coercelint');
    run('env', 'CGO_ENABLED=0', 'go', 'build', '-o', binary, './cmd/coercelint');
  }

  const corpus = run(join(root, 'scripts/corpus/fetch'));
  const prefix = join(dirname(corpus), tools.join('+'));
  const oxlint = join(prefix, 'node_modules/.bin/oxlint');
  if (!existsSync(oxlint)) run('npm', 'install', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--no-fund', ...tools);

  process.env.PATH += delimiter + dirname(oxlint); // where oxlint looks for its type checker
  return { binary: resolve(binary), oxlint, corpus };
}
