// What the integration tests share. They expect `coercelint` and the tools they
// drive on the PATH, as .ci/run arranges.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = path.resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** A program with one error, after text that is of a different length in each column unit. */
export const buggy = "const id = Symbol('id');\nconsole.log('é😀中', `id: ${id}`);\n";
export const clean = "const id = Symbol('id');\nconsole.log('é😀中', `id: ${String(id)}`);\n";
export const rule = 'symbol-conversion';

/**
 * Returns a code block of the manual, so that what is tested is what users paste.
 * @param {string} page a file in docs/
 * @param {string} heading the section's
 * @param {number} [index] which of the section's blocks
 */
export function snippet(page, heading, index = 0) {
  const text = fs.readFileSync(path.join(checkout, 'docs', page), 'utf8');
  const section = text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  const block = [...section.matchAll(/^```\w*\n([^]*?)^```$/gm)][index];
  assert.ok(block, `docs/${page} has no code block ${index} under "${heading}"`);
  return block[1];
}

/** @typedef {{status: number | null, stdout: string, output: string}} Outcome `output` holds both streams. */

/** A scratch Git repository, with a home folder of its own, that is removed after the test. */
export class Project {
  /**
   * @param {import('node:test').TestContext} test
   * @param {Record<string, string>} files
   */
  constructor(test, files = {}) {
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'coercelint-test-')));
    /** @type {(() => Promise<unknown>)[]} what stops the programs that use the folder */
    this.beforeRemoval = [];
    test.after(async () => {
      for (const stop of this.beforeRemoval.toReversed()) await stop();
      fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    });
    /** @type {string} */
    this.dir = path.join(scratch, 'project');
    this.home = path.join(scratch, 'home');
    fs.mkdirSync(this.dir);
    fs.mkdirSync(this.home);
    /** @type {NodeJS.ProcessEnv} */
    this.env = { ...process.env, HOME: this.home, LC_ALL: 'C.UTF-8', NO_COLOR: '1' };
    this.succeed('git init -q && git config user.name test && git config user.email test@example.invalid');
    this.write(files);
  }

  /** Lets Go keep its settings and caches, which it finds through the real home folder. */
  shareGo() {
    const { stdout } = spawnSync('go', ['env', '-json', 'GOENV', 'GOCACHE', 'GOMODCACHE'], { encoding: 'utf8' });
    Object.assign(this.env, JSON.parse(stdout));
  }

  /** @param {Record<string, string>} files */
  write(files) {
    for (const [name, text] of Object.entries(files)) {
      const file = path.resolve(this.dir, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
    }
  }

  /** @param {string} name */
  read(name) {
    return fs.readFileSync(path.resolve(this.dir, name), 'utf8');
  }

  /**
   * Runs shell commands, stopping at the first that fails.
   * @param {string} script
   * @param {{cwd?: string, env?: NodeJS.ProcessEnv, input?: string}} [options]
   * @returns {Outcome}
   */
  run(script, { cwd = '.', env = {}, input = '' } = {}) {
    const { status, stdout, stderr, error } = spawnSync('bash', ['-e', '-o', 'pipefail', '-c', script], {
      cwd: path.resolve(this.dir, cwd),
      env: { ...this.env, ...env },
      input,
      encoding: 'utf8',
      timeout: 20 * 60_000,
    });
    assert.ifError(error);
    return { status, stdout, output: stdout + stderr };
  }

  /**
   * Runs shell commands that must succeed, and returns their standard output.
   * @param {string} script
   * @param {Parameters<Project['run']>[1]} [options]
   * @returns {string}
   */
  succeed(script, options) {
    const { status, stdout, output } = this.run(script, options);
    assert.equal(status, 0, `${script}\n${output}`);
    return stdout;
  }
}
