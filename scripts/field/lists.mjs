// Reads the tab-separated lists of repositories, fixes and labels.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ repo: string, commit: string }} Pin */
/** @typedef {{ repo: string, fix: string, path: string, line: number, kind: string }} Fix */
/** @typedef {{ repo: string, path: string, line: number | string, rule: string }} Site */
/** @typedef {{ label: string, help: string, reason: string }} Label */

/** @type {Record<string, RegExp>} */
const columnForms = {
  repo: /^[\w-]+\/[\w.-]+$/,
  commit: /^[0-9a-f]{40}$/,
  fix: /^[0-9a-f]{40}$/,
  line: /^[1-9][0-9]*$/,
  label: /^(real|harmless|false)$/,
  help: /^(ok|wrong|-)$/,
};

/**
 * Returns the path of one of the lists beside this script.
 * @param {string} name
 */
export function ownList(name) {
  return join(import.meta.dirname, name);
}

/**
 * Returns a list's rows, keyed by the names in its first row. Empty lines and lines that start with # are passed over.
 * @param {string} file
 * @param {string[]} required the columns that each row must fill
 * @returns {Record<string, string>[]}
 */
function readRows(file, required) {
  const [header, ...rows] = readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .map((text, index) => ({ cells: text.split('\t'), place: `${file}:${index + 1}`, text }))
    .filter(({ text }) => text.trim() && !text.startsWith('#'));
  const absent = required.find((name) => !header?.cells.includes(name));
  if (absent) throw new Error(`${file}: the first row names no column "${absent}"`);
  return rows.map(({ cells, place }) => {
    const row = Object.fromEntries(header.cells.map((name, index) => [name, cells[index] ?? '']));
    for (const [name, cell] of Object.entries(row)) {
      const form = columnForms[name] ?? (required.includes(name) ? /./ : /^/);
      if (!form.test(cell)) throw new Error(`${place}: "${cell}" is no valid ${name}`);
    }
    return row;
  });
}

/**
 * @param {string} file
 * @returns {Pin[]}
 */
export function readRepositories(file) {
  return readRows(file, ['repo', 'commit']).map(({ repo, commit }) => ({ repo, commit }));
}

/**
 * @param {string} file
 * @returns {Fix[]}
 */
export function readFixes(file) {
  const rows = readRows(file, ['repo', 'fix', 'path', 'line', 'kind']);
  return rows.map(({ repo, fix, path, line, kind }) => ({ repo, fix, path, line: Number(line), kind }));
}

/**
 * Returns the commits that a list of repositories or of fixes names.
 * @param {string} file
 * @returns {Pin[]}
 */
export function readCommits(file) {
  const listsFixes = readRows(file, ['repo']).some((row) => 'fix' in row);
  return listsFixes ? readFixes(file).map(({ repo, fix }) => ({ repo, commit: fix })) : readRepositories(file);
}

/**
 * Returns what identifies a label, as the first cells of its row. It holds no check, level, column or message, so a
 * label outlives a change to any of them.
 * @param {Site} site
 */
export function labelKey({ repo, path, line, rule }) {
  return [repo, path, line, rule].join('\t');
}

/**
 * Returns the labels by their keys. A later row overrides an earlier one.
 * @param {string} file
 * @returns {Map<string, Label>}
 */
export function readLabels(file) {
  const rows = readRows(file, ['repo', 'path', 'line', 'rule', 'label', 'help', 'reason']);
  return new Map(
    rows.map(({ repo, path, line, rule, ...label }) => [labelKey({ repo, path, line, rule }), /** @type {Label} */ (label)]),
  );
}
