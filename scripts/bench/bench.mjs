// Measures the speed targets. Each is a ratio within one run, or a figure of
// coercelint alone, so results from different machines can be compared.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { timeChanges } from './lsp.mjs';
import { median, peakMemory, timeAlternately } from './measure.mjs';
import { copyProject, prepare, sampleFiles } from './prepare.mjs';

/** @import { Command } from './measure.mjs' */
/** @import { Setup } from './prepare.mjs' */

/**
 * @typedef {object} Result
 * @property {string} name
 * @property {number} figure
 * @property {string} unit
 * @property {number} atMost
 * @property {string} from the measurements behind the figure
 */

/** @param {number} time in milliseconds */
const ms = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** @param {number} size in MiB */
const mib = (size) => `${size.toFixed(0)} MiB`;

/**
 * Prints how much a linter says that it checked. oxlint also exits with 1 when it
 * checks nothing, so the status alone does not show that a time means anything.
 * @param {string} name
 * @param {Command} command
 */
function confirmWork(name, [program, ...args]) {
  const { stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
  const summary = `${stdout}\n${stderr}`.split('\n').findLast((line) => /\b[1-9][\d,]* files?\b/.test(line));
  if (!summary) throw new Error(`${name} checked nothing in ${args.at(-1)}: ${stdout}${stderr}`);
  console.error(`${name}: ${summary}`);
}

/** Runs the two linters on what `prepare` has set up. */
class Bench {
  /**
   * @param {Setup} setup
   * @param {number} rounds
   * @param {string} scratch
   */
  constructor(setup, rounds, scratch) {
    this.setup = setup;
    this.rounds = rounds;
    this.scratch = scratch;
  }

  /** @type {(...args: string[]) => Command} */
  ours = (...args) => [this.setup.binary, ...args];

  /** @type {(...args: string[]) => Command} */
  syntaxOnly = (...args) => [this.setup.oxlint, '--config', join(import.meta.dirname, 'oxlint.json'), '--format=default', ...args];

  /** @type {(what: string, commands: Command[], rounds?: number, folder?: string) => number[]} */
  time = (what, commands, rounds = this.rounds, folder = this.scratch) => {
    console.error(`timing ${what}`);
    return timeAlternately(commands, rounds, this.scratch, folder);
  };

  /** @type {(command: Command) => number} */
  memory = (command) => median([1, 2, 3].map(() => peakMemory(command, this.scratch)));

  /** @returns {Result[]} */
  corpus() {
    const [ours, theirs] = [this.ours('--no-ignore', this.setup.corpus), this.syntaxOnly('--no-ignore', this.setup.corpus)];
    confirmWork('coercelint', ours);
    confirmWork('oxlint', theirs);
    const [time, peer] = this.time('the corpus', [ours, theirs]);
    return [
      { name: 'The corpus, against syntax-only oxlint', figure: time / peer, unit: '×', atMost: 1.5, from: `${ms(time)} / ${ms(peer)}` },
      { name: 'Peak memory there', figure: this.memory(ours), unit: ' MiB', atMost: 250, from: `oxlint takes ${mib(this.memory(theirs))}` },
    ];
  }

  /**
   * @param {string} project a TypeScript project with its packages installed
   * @returns {Promise<Result[]>}
   */
  async project(project) {
    const ours = this.ours(project);
    const typeAware = [this.setup.oxlint, '--type-aware', '--format=default', project];
    confirmWork('coercelint', ours);
    const [whole, syntaxOnly] = this.time('the project', [ours, this.syntaxOnly(project)], this.rounds, project);
    const [typed] = this.time('oxlint --type-aware', [typeAware], 1, project);
    const files = sampleFiles(this.setup.binary, project);
    const one = median(this.time('single files', files.map((file) => this.ours(file)), Math.ceil(this.rounds / 3), project));
    console.error('timing the language server');
    const { time: change } = await timeChanges(this.setup.binary, files, 20, this.scratch, project);
    return [
      { name: 'The project, against `oxlint --type-aware`', figure: whole / typed, unit: '×', atMost: 0.1, from: `${ms(whole)} / ${ms(typed)}` },
      { name: 'Peak memory there', figure: this.memory(ours), unit: ' MiB', atMost: 400, from: '' },
      { name: 'One file, against syntax-only oxlint on all', figure: one / syntaxOnly, unit: '×', atMost: 0.35, from: `${ms(one)} / ${ms(syntaxOnly)}` },
      { name: 'A change in the language server, against the same', figure: change / syntaxOnly, unit: '×', atMost: 0.07, from: `${ms(change)} / ${ms(syntaxOnly)}` },
    ];
  }

  /**
   * @param {string} project
   * @returns {Result[]}
   */
  copies(project) {
    const [one, ten] = [1, 10].map((count) => this.ours(copyProject(project, count, this.scratch)));
    const [timeOne, timeTen] = this.time('ten copies', [one, ten], Math.ceil(this.rounds / 5));
    const [peakOne, peakTen] = [one, ten].map((command) => peakMemory(command, this.scratch));
    return [
      { name: 'Ten copies against one, time', figure: timeTen / timeOne, unit: '×', atMost: 11, from: `${ms(timeTen)} / ${ms(timeOne)}` },
      { name: 'Ten copies against one, memory', figure: peakTen / peakOne, unit: '×', atMost: 2, from: `${mib(peakTen)} / ${mib(peakOne)}` },
    ];
  }
}

/** @param {Result} result */
function isMet({ figure, atMost }) {
  return figure <= atMost;
}

/**
 * Prints a Markdown table.
 * @param {Result[]} results
 */
function print(results) {
  console.log('| Measure | Result | Target | Met | From |\n|---|---|---|---|---|');
  for (const result of results) {
    const { name, figure, unit, atMost, from } = result;
    console.log(`| ${name} | ${figure.toPrecision(3)}${unit} | at most ${atMost}${unit} | ${isMet(result) ? 'yes' : 'no'} | ${from} |`);
  }
}

async function main() {
  const { values } = parseArgs({ options: { rounds: { type: 'string', default: '10' }, binary: { type: 'string' }, project: { type: 'string' } } });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error(`--rounds must be a positive whole number, not ${values.rounds}`);
  const scratch = mkdtempSync(join(tmpdir(), 'coercelint-bench-'));
  try {
    const setup = prepare(scratch, values.binary);
    const bench = new Bench(setup, rounds, scratch);
    const results = bench.corpus();
    if (values.project) results.push(...(await bench.project(resolve(values.project))), ...bench.copies(resolve(values.project)));
    const peer = execFileSync(setup.oxlint, ['--version'], { encoding: 'utf8' }).replace('Version:', '').trim();
    console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${process.platform}; oxlint ${peer}; medians of ${rounds} rounds\n`);
    print(results);
    return results.every(isMet) ? 0 : 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 2;
}
