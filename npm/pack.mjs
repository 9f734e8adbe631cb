#!/usr/bin/env node
// Cross-builds coercelint and packs the npm packages: one for each platform,
// and the main one that picks among them.
//
// Usage: npm/pack.mjs [FOLDER]   (dist/ in the checkout by default)

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build, platforms, root, run } from '../scripts/release/build.mjs';
import { binaryLicenses, licensesFile } from '../scripts/release/licenses.mjs';

const destination = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const licenses = binaryLicenses();

/**
 * Packs a folder. The archive's name has no version, so that the commands that
 * install it stay the same.
 * @param {string} folder
 * @param {string} archive
 * @param {object} manifest
 */
function pack(folder, archive, manifest) {
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify({ ...manifest, license: 'MIT' }, null, 2)}\n`);
  fs.copyFileSync(path.join(root, 'LICENSE'), path.join(folder, 'LICENSE'));
  // On Windows npm is a batch file, which needs a shell.
  const packed = run('npm', ['pack', '--silent'], { cwd: folder, shell: process.platform === 'win32' }).trim();
  fs.copyFileSync(path.join(folder, packed), path.join(destination, archive));
  console.log(path.join(destination, archive));
}

/**
 * @param {string} stage a scratch folder
 * @param {import('../scripts/release/build.mjs').Platform} target
 * @returns {{name: string, version: string}}
 */
function packPlatform(stage, target) {
  const { name: platform, system, cpu } = target;
  const folder = path.join(stage, platform);
  const { binary, version } = build(target);
  fs.cpSync(binary, path.join(folder, path.basename(binary)));
  fs.writeFileSync(path.join(folder, licensesFile), licenses);
  const identity = { name: `@coercelint/${platform}`, version };
  pack(folder, `coercelint-${platform}.tgz`, {
    ...identity,
    description: `The coercelint binary for ${platform}`,
    os: [system],
    cpu: [cpu],
    preferUnplugged: true, // Yarn must not keep a binary zipped
  });
  return identity;
}

/**
 * @param {string} stage a scratch folder
 * @param {{name: string, version: string}[]} binaries
 */
function packMain(stage, binaries) {
  const folder = path.join(stage, 'main');
  fs.mkdirSync(folder);
  for (const file of ['npm/coercelint.cjs', 'README.md', 'docs/coercelintrc.schema.json']) {
    fs.copyFileSync(path.join(root, file), path.join(folder, path.basename(file)));
  }
  pack(folder, 'coercelint.tgz', {
    name: 'coercelint',
    version: binaries[0].version,
    description: "Finds bugs caused by JavaScript's implicit type coercion",
    bin: { coercelint: 'coercelint.cjs' },
    engines: { node: '>=18' },
    optionalDependencies: Object.fromEntries(binaries.map(({ name, version }) => [name, version])),
  });
}

fs.mkdirSync(destination, { recursive: true });
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'coercelint-pack-'));
try {
  packMain(stage, platforms.map((platform) => packPlatform(stage, platform)));
} finally {
  fs.rmSync(stage, { recursive: true });
}
