// Wall time and peak memory of whole processes.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {string[]} Command a program and its arguments */

/** @param {number[]} values */
export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** @param {Command} command */
function quote(command) {
  return command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
}

/**
 * Both linters exit with 1 when they have findings. Anything else but 0 means that
 * the work was not done, so its time says nothing.
 * @param {Command} command
 * @param {number | null} status
 */
function checkStatus(command, status) {
  if (status !== 0 && status !== 1) throw new Error(`${command.join(' ')} failed with status ${status}`);
}

/**
 * Returns each command's median time in milliseconds. Every round runs each once,
 * so a change in the machine's load falls on all alike. An extra first round warms
 * the caches of the system.
 * @param {Command[]} commands
 * @param {number} rounds
 * @param {string} scratch
 * @param {string} folder where they run
 */
export function timeAlternately(commands, rounds, scratch, folder) {
  const report = join(scratch, 'times.json');
  const options = ['--shell=none', '--runs=1', '--style=none', '--ignore-failure', `--export-json=${report}`];
  const round = () => {
    execFileSync('hyperfine', [...options, ...commands.map(quote)], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
    /** @type {{results: {mean: number, exit_codes: (number | null)[]}[]}} */
    const { results } = JSON.parse(readFileSync(report, 'utf8'));
    results.forEach((result, i) => checkStatus(commands[i], result.exit_codes[0]));
    return results.map((result) => result.mean * 1000);
  };
  round();
  const times = Array.from({ length: rounds }, round);
  return commands.map((_, i) => median(times.map((row) => row[i])));
}

export const gnuTime = process.platform === 'darwin' ? 'gtime' : 'time';

/**
 * Wraps a command so that, once it has ended, `peak` gives its peak resident memory in MiB.
 * @param {Command} command
 * @param {string} scratch
 */
export function watchMemory(command, scratch) {
  const report = join(scratch, 'memory.txt');
  return {
    args: ['--quiet', '--format=%M', `--output=${report}`, ...command],
    peak: () => Number(readFileSync(report, 'utf8')) / 1024,
  };
}

/**
 * Returns a command's peak resident memory in MiB.
 * @param {Command} command
 * @param {string} scratch
 */
export function peakMemory(command, scratch) {
  const { args, peak } = watchMemory(command, scratch);
  checkStatus(command, spawnSync(gnuTime, args, { cwd: scratch, stdio: 'ignore' }).status);
  return peak();
}
