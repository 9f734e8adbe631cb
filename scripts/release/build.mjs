// Builds the binaries that the npm packages and the VS Code extension carry.

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));

// Node.js's names for each system and processor, which are VS Code's too, and Go's.
const systems = { linux: 'linux', darwin: 'darwin', win32: 'windows' };
const processors = { x64: 'amd64', arm64: 'arm64' };

/** @typedef {{name: string, system: string, cpu: string, env: NodeJS.ProcessEnv}} Platform */

/** @type {Platform[]} */
export const platforms = Object.entries(systems).flatMap(([system, GOOS]) =>
  Object.entries(processors).map(([cpu, GOARCH]) => ({
    name: `${system}-${cpu}`,
    system,
    cpu,
    env: { ...process.env, CGO_ENABLED: '0', GOOS, GOARCH },
  })),
);

/**
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').ExecFileSyncOptions} [options]
 * @returns {string} what the command printed
 */
export function run(command, args, options) {
  return execFileSync(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'], ...options, encoding: 'utf8' });
}

/**
 * Builds with the flags of .goreleaser.yaml, so that the two share Go's cache. The version is the
 * one that Go took from the checkout's tag or commit, so a package and `coercelint --version` agree.
 * @param {Platform} platform
 * @returns {{binary: string, version: string}}
 */
export function build({ name, system, env }) {
  const binary = path.join(root, '.cache/binaries', name, system === 'win32' ? 'coercelint.exe' : 'coercelint');
  run('go', ['build', '-trimpath', '-buildvcs=auto', '-ldflags=-s -w', '-o', binary, './cmd/coercelint'], { env });
  const version = /^\tmod\t\S+\tv([^\s+]+)/m.exec(run('go', ['version', '-m', binary]))?.[1] ?? '0.0.0-devel';
  return { binary, version };
}
