// Gathers the licences of all that goes into a release.

import fs from 'node:fs';
import path from 'node:path';
import { platforms, root, run } from './build.mjs';

export const licensesFile = 'THIRD-PARTY-LICENSES.txt';

/**
 * @param {string} title
 * @param {string[]} files
 */
function section(title, files) {
  if (files.length === 0) throw new Error(`${title} has no licence file, and cannot be released without one`);
  const rule = '='.repeat(80);
  return `${rule}\n${title}\n${rule}\n\n${files.map((file) => `${fs.readFileSync(file, 'utf8').trim()}\n\n`).join('')}`;
}

/**
 * Returns the licence and notices of a library, under a heading.
 * @param {string} title
 * @param {string} folder
 */
export function licenseOf(title, folder) {
  const names = fs.readdirSync(folder).filter((name) => /^(licen[cs]e|copying|notice|patents|thirdpartynotices)\b/i.test(name));
  return section(title, names.sort().map((name) => path.join(folder, name)));
}

/** Returns the licences of what the binary links on any platform. */
export function binaryLicenses() {
  const format = '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}';
  const modules = platforms.flatMap(({ env }) => run('go', ['list', '-deps', '-f', format, './cmd/coercelint'], { env }).split('\n'));
  const table = path.join(root, 'internal/infer/builtins/licenses');
  return [
    licenseOf('Go', run('go', ['env', 'GOROOT']).trim()),
    ...[...new Set(modules)].filter(Boolean).sort().map((line) => licenseOf(line.split('\t')[0], line.split('\t')[1])),
    ...fs.readdirSync(table).map((name) => section(`The table of built-ins: ${path.parse(name).name}`, [path.join(table, name)])),
  ].join('');
}
