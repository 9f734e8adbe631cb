#!/usr/bin/env node
// Lints whole repositories, and prints each check's record and the findings that lack a label.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main } from './command.mjs';
import { Linter, checkName } from './linter.mjs';
import { labelKey, ownList, readLabels, readRepositories } from './lists.mjs';
import { unpack } from './trees.mjs';

/** @import { Finding, Place } from './linter.mjs' */
/** @import { Label } from './lists.mjs' */
/** @typedef {Finding & { repo: string, tree: string, verdict: Label }} Judged */

const usage = `usage: scripts/field/levels.mjs [--strict] [--notes] [--only TEXT] [--show LABEL] [--sample N] [--source]
                                [--labels FILE] BINARY CLONES [LIST...]`;

const levels = ['error', 'warning', 'note', 'strict'];
const labels = ['real', 'harmless', 'false', 'unlabelled'];

/** @type {Label} */
const unlabelled = { label: 'unlabelled', help: '-', reason: '' };

/** @param {Finding} finding */
const failsRun = ({ level }) => level === 'error' || level === 'warning';

/**
 * Returns a tree's findings. Those that only --strict gives have the level "strict".
 * @param {Linter} linter
 * @param {string} tree
 * @param {boolean} strict
 */
function lint(linter, tree, strict) {
  const usual = linter.findings(tree);
  if (!strict) return usual;
  const identity = (/** @type {Finding} */ f) => [f.path, f.line, f.column, f.endLine, f.endColumn, f.rule].join('\t');
  const seen = new Set(usual.map(identity));
  const added = linter.findings(tree, { strict }).filter((finding) => !seen.has(identity(finding)));
  return [...usual, ...added.map((finding) => ({ ...finding, level: 'strict' }))];
}

/**
 * Groups findings by check and level, in that order.
 * @param {Judged[]} findings
 */
function byCheck(findings) {
  /** @type {Map<string, Judged[]>} */
  const groups = new Map();
  for (const finding of findings) {
    const key = `${checkName(finding)} ${levels.indexOf(finding.level)}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(finding);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, group]) => group);
}

/**
 * @param {Judged[]} findings
 * @param {string} label
 */
function count(findings, label) {
  return findings.filter(({ verdict }) => verdict.label === label).length;
}

/** @param {Judged[]} findings */
function printRecords(findings) {
  /** @type {(name: string, level: string, group: Judged[]) => string[]} */
  const row = (name, level, group) => [
    name,
    level,
    ...labels.map((label) => String(count(group, label))),
    String(new Set(group.map(({ repo }) => repo)).size),
  ];
  const totals = levels.map((level) => findings.filter((finding) => finding.level === level)).filter((group) => group.length);
  const rows = [
    ['check', 'level', ...labels, 'repositories'],
    ...byCheck(findings).map((group) => row(checkName(group[0]), group[0].level, group)),
    ...totals.map((group) => row('all', group[0].level, group)),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  for (const cells of rows) {
    console.log(cells.map((cell, column) => (column < 2 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join('  '));
  }
}

/** @param {Judged[]} alarms */
function printShares(alarms) {
  const labelled = alarms.filter(({ verdict }) => verdict !== unlabelled);
  if (!labelled.length) return;
  const shares = labels.slice(0, -1).map((label) => `${Math.round((100 * count(labelled, label)) / labelled.length)}% ${label}`);
  console.log(`\n${labelled.length} of ${alarms.length} errors and warnings are labelled: ${shares.join(', ')}.`);
  const helps = labelled.map(({ verdict }) => verdict.help).filter((help) => help !== '-');
  if (helps.length) console.log(`The help repairs ${helps.filter((help) => help === 'ok').length} of the ${helps.length} where it was judged.`);
}

/**
 * Returns at most `size` findings, evenly spread over the group.
 * @param {Judged[]} group
 * @param {number} size
 */
function sample(group, size) {
  return group.length <= size ? group : Array.from({ length: size }, (_, i) => group[Math.floor((i * group.length) / size)]);
}

/**
 * Prints a finding as a row of the labels file. One without a label has ? for the cells to fill in.
 * @param {Judged} finding
 */
function printRow(finding) {
  const { verdict, level, message } = finding;
  const cells = verdict === unlabelled ? ['?', '?', `${level} ${checkName(finding)}: ${message}`] : [verdict.label, verdict.help, verdict.reason];
  console.log([labelKey(finding), ...cells.map((cell) => cell.replace(/\s/g, ' '))].join('\t'));
}

/**
 * Prints what a reader needs to label a finding: its code, where its values come from, and its help.
 * @param {Judged} finding
 */
function printSource(finding) {
  /** @type {(place: Place, caption: string, margin: number) => void} */
  const quote = ({ path, line, column }, caption, margin) => {
    const file = join(finding.tree, path);
    console.log(`    ${file}:${line}:${column}: ${caption}`);
    const first = Math.max(1, line - margin);
    for (const [i, text] of readFileSync(file, 'utf8').split(/\r\n?|\n/).slice(first - 1, line + margin).entries()) {
      console.log(`    ${first + i === line ? '>' : ' '} ${text.slice(0, 200)}`);
    }
  };
  quote(finding, finding.label || finding.message, 3);
  for (const place of finding.related ?? []) quote(place, place.message, 0);
  console.log(`    help: ${finding.help || 'none'}\n`);
}

main(() => {
  const { values, positionals } = parseArgs({
    options: {
      strict: { type: 'boolean', default: false },
      notes: { type: 'boolean', default: false },
      only: { type: 'string', default: '' },
      show: { type: 'string', default: 'unlabelled' },
      sample: { type: 'string' },
      source: { type: 'boolean', default: false },
      labels: { type: 'string', default: ownList('labels.tsv') },
    },
    allowPositionals: true,
  });
  const [binary, clones, ...lists] = positionals;
  if (!clones || !/^\d+$/.test(values.sample ?? '0')) throw new Error(usage);
  if (!labels.includes(values.show)) throw new Error(`--show takes one of: ${labels.join(', ')}`);
  const linter = new Linter(binary);
  const verdicts = readLabels(values.labels);

  const findings = (lists.length ? lists : [ownList('repos.tsv')]).flatMap(readRepositories).flatMap(({ repo, commit }) => {
    const tree = unpack(clones, repo, commit);
    return lint(linter, tree, values.strict)
      .filter((finding) => checkName(finding).includes(values.only))
      .map((finding) => ({ ...finding, repo, tree, verdict: verdicts.get(labelKey({ ...finding, repo })) ?? unlabelled }));
  });
  const alarms = findings.filter(failsRun);
  printRecords(findings);
  printShares(alarms);

  const shown = (values.notes || values.strict ? findings : alarms).filter(({ verdict }) => verdict.label === values.show);
  if (shown.length) console.log();
  for (const finding of byCheck(shown).flatMap((group) => sample(group, Number(values.sample ?? Infinity)))) {
    printRow(finding);
    if (values.source) printSource(finding);
  }
  return count(alarms, 'false') > 0 ? 1 : 0;
});
