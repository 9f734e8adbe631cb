// Runs action.yml without GitHub.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { checkout } from './support.mjs';

export const actionReference = 'OWNER/coercelint@COMMIT';
export const actionText = fs.readFileSync(path.join(checkout, 'action.yml'), 'utf8');

const runner = { RUNNER_OS: 'Linux', RUNNER_ARCH: process.arch.toUpperCase() };

/**
 * Runs the action's shell steps as the runner would, with the inputs that a workflow gives it, until one fails.
 * Without a ref it is a local action, which has no release.
 * @param {import('./support.mjs').Project} project
 * @param {string} workflow
 * @param {{inputs?: Record<string, string>, server?: string, ref?: string}} [options]
 * @returns {import('./support.mjs').Outcome & {steps: string[]}} the last step's outcome, and the names of those that ran
 */
export function runAction(project, workflow, { inputs: extraInputs, server = '', ref = '' } = {}) {
  const action = parse(actionText);
  const use = parse(workflow).jobs.coercelint.steps.find((/** @type {any} */ step) => step.uses === actionReference);
  const inputs = { ...use.with, ...extraInputs };
  const temp = fs.mkdtempSync(path.join(project.home, 'runner-'));
  /** @type {Record<string, string>} */
  const context = {
    'github.action_path': checkout,
    'github.action_repository': ref && 'OWNER/coercelint',
    'github.action_ref': ref,
    'runner.temp': temp,
  };
  for (const [name, input] of Object.entries(action.inputs)) {
    context[`inputs.${name}`] = inputs[name] ?? input.default;
  }
  const expand = (/** @type {string} */ text) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, name) => context[name] ?? assert.fail(`unknown expression ${name}`));

  const [GITHUB_PATH, GITHUB_OUTPUT] = [path.join(temp, 'path'), path.join(temp, 'output')];
  project.write({ [GITHUB_PATH]: '' });
  project.shareGo();
  // The action must run the binary that it installed, not the one under test elsewhere.
  const systemPath = (project.env.PATH ?? '').split(':').filter((dir) => !fs.existsSync(path.join(dir, 'coercelint')));
  let result = /** @type {import('./support.mjs').Outcome} */ ({ status: 0, stdout: '', output: '' });
  const steps = [];
  for (const step of action.runs.steps) {
    if (result.status !== 0 || (step.if && !context[step.if])) continue;
    steps.push(step.name ?? step.uses);
    if (!step.run) continue;
    project.write({ [GITHUB_OUTPUT]: '' });
    const PATH = [...project.read(GITHUB_PATH).split('\n').filter(Boolean), ...systemPath].join(':');
    const env = Object.fromEntries(Object.entries(step.env).map(([name, value]) => [name, expand(value)]));
    result = project.run(expand(step.run), {
      cwd: expand(step['working-directory'] ?? '.'),
      env: { ...env, ...runner, RUNNER_TEMP: temp, GITHUB_SERVER_URL: server, GITHUB_PATH, GITHUB_OUTPUT, PATH },
    });
    for (const [, name, value] of project.read(GITHUB_OUTPUT).matchAll(/^(\w+)=(.*)$/gm)) {
      context[`steps.${step.id}.outputs.${name}`] = value;
    }
  }
  return { ...result, steps };
}
