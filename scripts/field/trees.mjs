// Unpacks commits into the temporary folder. Nothing in them is installed or run.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { run } from './command.mjs';

export const cache = join(tmpdir(), 'coercelint-trees');

const sourceOrData = /\.([cm]?[jt]sx?|vue|svelte|astro|html?|json[5c]?|ya?ml|sql|prisma|php|erb|ejs|env)$/i;
const settings = /(^|\/)\.(env|gitignore|gitattributes)[^/]*$/i;
const leavesTree = /(^|[/\\])(\.\.|\.git)[/\\]/i;

/**
 * Returns the git folder of a repository.
 * @param {string} clones
 * @param {string} repo OWNER/NAME
 */
export function gitFolder(clones, repo) {
  return resolve(clones, repo.replace('/', '+'), 'repo');
}

/**
 * Lists the regular files of a commit that can bear on a finding.
 * @param {string} git
 * @param {string} revision
 */
function usefulFiles(git, revision) {
  return run('git', ['--git-dir', git, 'ls-tree', '-rz', revision])
    .toString()
    .split('\0')
    .flatMap((entry) => {
      const [, blob, path] = /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      const useful = path && (sourceOrData.test(path) || settings.test(path)) && !leavesTree.test(path);
      return useful ? [{ blob, path }] : [];
    });
}

/**
 * @param {string} git
 * @param {string} revision
 * @param {string} folder
 */
function writeFiles(git, revision, folder) {
  const files = usefulFiles(git, revision);
  const batch = run('git', ['--git-dir', git, 'cat-file', '--batch'], { input: files.map(({ blob }) => `${blob}\n`).join('') });
  let offset = 0;
  for (const { path } of files) {
    const start = batch.indexOf('\n', offset) + 1;
    const [, type, size] = batch.toString('latin1', offset, start - 1).split(' ');
    if (type === 'missing') {
      console.error(`${git} lacks ${path}, which is left out`);
      offset = start;
      continue;
    }
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), batch.subarray(start, start + Number(size)));
    offset = start + Number(size) + 1;
  }
}

/**
 * Returns a folder that holds the sources and settings of a commit.
 * @param {string} clones
 * @param {string} repo
 * @param {string} commit
 * @param {{ before?: boolean }} [options] before takes the commit's first parent
 */
export function unpack(clones, repo, commit, { before = false } = {}) {
  const folder = join(cache, `${repo.replace('/', '+')}@${commit.slice(0, 12)}${before ? '-before' : ''}`);
  if (existsSync(folder)) return folder;
  const git = gitFolder(clones, repo);
  if (!existsSync(git)) throw new Error(`${clones} has no clone of ${repo}: run scripts/field/clone.mjs`);
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(join(cache, 'partial-'));
  try {
    writeFiles(git, before ? `${commit}^` : commit, partial);
    run('git', ['init', '--quiet', partial]); // marks the project's root
    renameSync(partial, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error; // else another run unpacked it first
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}
