#!/usr/bin/env node
// Fetches the commits that the lists name, each with its parent and no more history.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main, run } from './command.mjs';
import { ownList, readCommits } from './lists.mjs';
import { gitFolder } from './trees.mjs';

const usage = 'usage: scripts/field/clone.mjs [--from URL] CLONES [LIST...]';

function allLists() {
  return readdirSync(import.meta.dirname).filter((name) => /^(repos|fixes).*\.tsv$/.test(name)).map(ownList);
}

/**
 * Adds to a git folder the commits that it lacks.
 * @param {string} git
 * @param {string} url
 * @param {string[]} commits
 */
function fetchCommits(git, url, commits) {
  if (!existsSync(git)) run('git', ['init', '--quiet', '--bare', git]);
  const refs = run('git', ['--git-dir', git, 'for-each-ref', '--format=%(refname)']).toString();
  const pinned = [...new Set([...commits, ...(refs.match(/(?<=^refs\/pinned\/)\w+$/gm) ?? [])])];
  const input = pinned.map((commit) => `${commit}\n${commit}^\n`).join('');
  const isComplete = () => !run('git', ['--git-dir', git, 'cat-file', '--batch-check'], { input }).includes('missing');
  if (isComplete()) return;

  console.error(`fetching ${url}`);
  const fetch = ['--git-dir', git, 'fetch', '--quiet', '--no-tags'];
  const wanted = ['--', url, ...pinned.map((commit) => `${commit}:refs/pinned/${commit}`)];
  const hasWholeHistory = refs !== '' && !existsSync(join(git, 'shallow'));
  run('git', [...fetch, ...(hasWholeHistory ? [] : ['--depth=2']), ...wanted]);
  // Where one commit is the parent of another, the history may have been cut just above it.
  if (!isComplete()) run('git', [...fetch, '--deepen=1', ...wanted]);
}

main(() => {
  const { values, positionals } = parseArgs({
    options: { from: { type: 'string', default: 'https://github.com' } },
    allowPositionals: true,
  });
  const [clones, ...lists] = positionals;
  if (!clones) throw new Error(usage);

  const pins = (lists.length ? lists : allLists()).flatMap(readCommits);
  const failures = [];
  for (const repo of new Set(pins.map((pin) => pin.repo))) {
    const commits = pins.filter((pin) => pin.repo === repo).map((pin) => pin.commit);
    try {
      fetchCommits(gitFolder(clones, repo), `${values.from}/${repo}`, commits);
    } catch (error) {
      failures.push(`could not fetch ${repo}: ${error instanceof Error ? error.message : error}`);
    }
  }
  if (failures.length) throw new Error(failures.join('\n'));
  return 0;
});
