#!/usr/bin/env node
// Makes what GoReleaser cannot: the licences for its archives, the npm packages and the extensions.

import fs from 'node:fs';
import path from 'node:path';
import { root, run } from './build.mjs';
import { binaryLicenses, licensesFile } from './licenses.mjs';

const folder = path.join(root, '.cache/release');
fs.rmSync(folder, { recursive: true, force: true });
run(process.execPath, ['npm/pack.mjs', folder]);
run(process.execPath, ['editors/vscode/pack.mjs', '--all', folder]);
fs.writeFileSync(path.join(folder, licensesFile), binaryLicenses());
