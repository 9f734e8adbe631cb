// Runs a build of coercelint on unpacked trees.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from './command.mjs';
import { cache } from './trees.mjs';

/** @typedef {{ path: string, line: number, column: number, endLine: number, endColumn: number, message: string }} Place */
/** @typedef {Place & { rule: string, check?: string, level: string, label?: string, help?: string, related?: Place[] }} Finding */

/** @param {string | Buffer} data */
function digest(data) {
  return createHash('sha256').update(data).digest('hex').slice(0, 20);
}

/** A build of coercelint. What it prints is kept beside the trees, so labelling does not wait for the same run twice. */
export class Linter {
  #binary;
  #outputs;

  /** @param {string} binary a path */
  constructor(binary) {
    this.#binary = resolve(binary);
    this.#outputs = join(cache, 'outputs', digest(readFileSync(this.#binary)));
    mkdirSync(this.#outputs, { recursive: true });
  }

  /**
   * @param {string} tree
   * @param {string[]} args
   */
  #output(tree, args) {
    const file = join(this.#outputs, digest(JSON.stringify([tree, args])));
    if (!existsSync(file)) {
      const partial = `${file}.${process.pid}`;
      writeFileSync(partial, run(this.#binary, args, { cwd: tree, accept: [0, 1] }));
      renameSync(partial, file);
    }
    return readFileSync(file, 'utf8');
  }

  /**
   * @param {string} tree
   * @param {{ strict?: boolean, target?: string }} [options]
   * @returns {Finding[]}
   */
  findings(tree, { strict = false, target = '.' } = {}) {
    return JSON.parse(this.#output(tree, ['--format', 'json', ...(strict ? ['--strict'] : []), '--', target])).findings;
  }
}

/**
 * Returns RULE/CHECK, or RULE for a finding that names no check.
 * @param {Finding} finding
 */
export function checkName({ rule, check }) {
  return check ? `${rule}/${check}` : rule;
}
