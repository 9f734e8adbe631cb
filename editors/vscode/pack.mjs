#!/usr/bin/env node
// Packs the extension, with its binary, for this platform or for all.
//
// Usage: editors/vscode/pack.mjs [--all] [FOLDER]   (dist/ in the checkout by default)

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createVSIX } from '@vscode/vsce';
import { buildSync } from 'esbuild';
import { build, platforms, root } from '../../scripts/release/build.mjs';
import { binaryLicenses, licenseOf, licensesFile } from '../../scripts/release/licenses.mjs';

const here = path.join(root, 'editors/vscode');

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/**
 * Bundles the extension's code into stage, and returns the licences of the packages in it.
 * @param {string} stage
 */
function bundle(stage) {
  const { metafile } = buildSync({
    absWorkingDir: here,
    entryPoints: ['extension.cjs'],
    outfile: path.join(stage, 'extension.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    metafile: true,
  });
  const packages = new Set(Object.keys(metafile.inputs).flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return [...packages].sort().map((name) => {
    const folder = path.resolve(here, name);
    return licenseOf(`${manifestOf(folder).name} ${manifestOf(folder).version}`, folder);
  }).join('');
}

const { values, positionals } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });
const destination = path.resolve(positionals[0] ?? path.join(root, 'dist'));
const wanted = platforms.filter(({ name }) => values.all || name === `${process.platform}-${process.arch}`);
if (wanted.length === 0) throw new Error(`the extension is not made for ${process.platform}-${process.arch}`);

fs.mkdirSync(destination, { recursive: true });
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'coercelint-pack-'));
try {
  fs.writeFileSync(path.join(stage, licensesFile), binaryLicenses() + bundle(stage));
  fs.writeFileSync(path.join(stage, '.vscodeignore'), ''); // All that is staged belongs in the package.
  for (const file of ['LICENSE', 'editors/vscode/README.md', 'docs/coercelintrc.schema.json']) {
    fs.copyFileSync(path.join(root, file), path.join(stage, path.basename(file)));
  }
  for (const platform of wanted) {
    const { binary, version } = build(platform);
    fs.rmSync(path.join(stage, 'bin'), { recursive: true, force: true });
    fs.cpSync(binary, path.join(stage, 'bin', path.basename(binary)));
    fs.writeFileSync(path.join(stage, 'package.json'), JSON.stringify({ ...manifestOf(here), version, devDependencies: undefined }, null, 2));
    const packagePath = path.join(destination, `coercelint-${platform.name}.vsix`);
    await createVSIX({ cwd: stage, packagePath, target: platform.name, dependencies: false });
  }
} finally {
  fs.rmSync(stage, { recursive: true });
}
