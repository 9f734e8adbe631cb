// What the scripts share as commands: running programs, and ending on trouble.
import { spawnSync } from 'node:child_process';

/**
 * Runs a program and returns its output.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd?: string, input?: string, accept?: number[] }} [options] accept lists the exit codes that are no trouble
 * @returns {Buffer}
 */
export function run(program, args, { accept = [0], ...options } = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, { ...options, maxBuffer: Infinity });
  if (status !== null && accept.includes(status)) return stdout;
  const cause = error?.message ?? `${signal ?? `exit ${status}`}: ${stderr.toString().trim()}`;
  throw new Error(`${[program, ...args].join(' ')}${options.cwd ? ` in ${options.cwd}` : ''}: ${cause}`);
}

/**
 * Runs a script's body, which returns the exit code. Trouble is printed as a message, and exits with 2.
 * @param {() => number} body
 */
export function main(body) {
  try {
    process.exitCode = body();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
