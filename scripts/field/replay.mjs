#!/usr/bin/env node
// Lints each project in the commit before a fix and again after it, and says whether the bug was caught.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main } from './command.mjs';
import { Linter, checkName } from './linter.mjs';
import { ownList, readFixes } from './lists.mjs';
import { unpack } from './trees.mjs';

/** @import { Finding, Place } from './linter.mjs' */
/** @import { Fix } from './lists.mjs' */

const usage = 'usage: scripts/field/replay.mjs [--strict] [--only TEXT] [--at-least N] BINARY CLONES [LIST...]';

/** How far below its first line a finding counts, so that one on a whole function does not catch all that is in it. */
const reach = 5;

/**
 * @param {Place} place
 * @param {Fix} bug
 */
function covers(place, bug) {
  return place.path === bug.path && place.line <= bug.line && bug.line <= Math.min(place.endLine, place.line + reach);
}

/**
 * Returns the finding that catches a bug: it stands on the bug's line or points to it, and its rule says less in that
 * file after the fix.
 * @param {Fix} bug
 * @param {(when: { before: boolean }) => Finding[]} alarms
 */
function catcher(bug, alarms) {
  const before = alarms({ before: true });
  const hits = before.filter((finding) => [finding, ...(finding.related ?? [])].some((place) => covers(place, bug)));
  return hits.find((hit) => {
    const isAlike = (/** @type {Finding} */ other) => other.rule === hit.rule && other.path === hit.path;
    return alarms({ before: false }).filter(isAlike).length < before.filter(isAlike).length;
  });
}

main(() => {
  const { values, positionals } = parseArgs({
    options: {
      strict: { type: 'boolean', default: false },
      only: { type: 'string', default: '' },
      'at-least': { type: 'string', default: '0' },
    },
    allowPositionals: true,
  });
  const [binary, clones, ...lists] = positionals;
  if (!clones || !/^\d+$/.test(values['at-least'])) throw new Error(usage);
  const { strict, only } = values;
  const linter = new Linter(binary);

  /**
   * @param {Fix} bug
   * @param {string} target
   */
  const lint = (bug, target) =>
    catcher(bug, (when) => {
      const tree = unpack(clones, bug.repo, bug.fix, when);
      const findings = existsSync(join(tree, target)) ? linter.findings(tree, { strict, target }) : [];
      return findings.filter(({ rule, level }) => rule !== 'syntax-error' && (strict || level !== 'note'));
    });

  const describe = (/** @type {Fix} */ bug) => `${bug.repo}@${bug.fix.slice(0, 12)}\t${bug.path}:${bug.line}\t${bug.kind}`;
  const bugs = (lists.length ? lists : [ownList('fixes.tsv')]).flatMap(readFixes).filter((bug) => describe(bug).includes(only));
  let caught = 0;
  for (const bug of bugs) {
    // The file alone is quick. Only a run on the project shows a finding that stands in another file.
    const hit = lint(bug, bug.path) ?? lint(bug, '.');
    console.log(hit ? `caught\t${describe(bug)}\t${hit.level} ${checkName(hit)}` : `missed\t${describe(bug)}`);
    if (hit) caught++;
  }
  console.log(`${caught} of ${bugs.length} caught`);
  return caught < Number(values['at-least']) ? 1 : 0;
});
