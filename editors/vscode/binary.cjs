// Chooses the binary to run.
'use strict';

const { createRequire } = require('node:module');
const os = require('node:os');
const path = require('node:path');

const fileName = process.platform === 'win32' ? 'coercelint.exe' : 'coercelint';

/**
 * Returns the binary of the npm package that a folder has installed, if it has. No code of the package runs.
 * @param {string} folder
 */
function installedIn(folder) {
  try {
    const manifest = createRequire(path.join(folder, 'package.json')).resolve('coercelint/package.json');
    return createRequire(manifest).resolve(`@coercelint/${process.platform}-${process.arch}/${fileName}`);
  } catch {
    return undefined;
  }
}

/**
 * Nothing is taken from a workspace that is not trusted, even if the user's own settings give a path within it.
 * @param {{setting: string, trustedFolders: string[], extensionPath: string}} choices
 * @returns {string} a path, or a name on the PATH
 */
function findBinary({ setting, trustedFolders, extensionPath }) {
  const named = setting.replace(/^~(?=[/\\])/, () => os.homedir());
  const isBare = named !== '' && named === path.basename(named);
  if (isBare || path.isAbsolute(named)) return named;
  if (named !== '' && trustedFolders.length > 0) return path.resolve(trustedFolders[0], named);
  return trustedFolders.map(installedIn).find(Boolean) ?? path.join(extensionPath, 'bin', fileName);
}

module.exports = { findBinary };
