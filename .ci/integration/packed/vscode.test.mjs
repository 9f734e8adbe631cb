// Packs the extension, installs it in code-server, and uses it through Chromium.
// It leaves a screenshot at .cache/vscode.png, from which the README's is copied.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import test from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { Project, buggy, checkout, snippet } from '../support.mjs';

const patience = 120_000;
const platform = `${process.platform}-${process.arch}`;

const userSettings = {
  ...JSON.parse(snippet('editors.md', 'VS Code', 1)),
  'files.autoSave': 'off',
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
  'editor.fontFamily': 'DejaVu Sans Mono',
  // What shows must be ours, and nothing is to be fetched.
  'javascript.validate.enable': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
  'extensions.autoCheckUpdates': false,
  'chat.disableAIFeatures': true,
  'git.enabled': false,
};

/**
 * Starts code-server on loopback, with the extension as the manual has a user install it, and returns the page.
 * @param {import('node:test').TestContext} t
 * @param {Project} project
 */
async function openEditor(t, project) {
  const password = randomUUID();
  const data = path.join(project.home, 'data');
  const extensions = path.join(data, 'extensions');
  Object.assign(project.env, { PASSWORD: password, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: data, XDG_CONFIG_HOME: data });
  project.write({ [path.join(data, 'code-server/User/settings.json')]: JSON.stringify(userSettings) });
  project.shareGo();
  const [, pack, install] = snippet('editors.md', 'VS Code').split('\n'); // .ci/run has done the first.
  project.succeed(`${pack}\n${install.replace(/^code /, 'code-server --extensions-dir "$EXTENSIONS" ').replace('*', platform)}`, { cwd: checkout, env: { EXTENSIONS: extensions } });

  const args = ['--extensions-dir', extensions, '--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  const server = spawn('code-server', args, { env: project.env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  await once(server, 'spawn');
  project.beforeRemoval.push(async () => {
    if (server.pid && server.exitCode === null) {
      process.kill(-server.pid, 'SIGKILL'); // and all that it started
      await once(server, 'exit');
    }
  });
  let address;
  for await (const line of readline.createInterface({ input: server.stdout })) {
    if ((address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0])) break;
  }
  assert.ok(address, 'code-server ended without listening');
  server.stdout.resume();

  const browser = await chromium.launch({
    executablePath: project.succeed('command -v chromium').trim(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  project.beforeRemoval.push(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 460 } });
  page.setDefaultTimeout(patience);
  await page.request.post(`${address}/login`, { form: { password } });
  await page.goto(`${address}/?folder=${encodeURIComponent(project.dir)}`);
  await page.locator('.explorer-folders-view').waitFor();
  t.diagnostic(project.succeed('code-server --version').trim());
  return page;
}

/**
 * Waits until something outside the page has happened.
 * @param {string} what
 * @param {() => boolean} happened
 */
async function until(what, happened) {
  for (const deadline = Date.now() + patience; !happened(); await sleep(100)) {
    assert.ok(Date.now() < deadline, `timed out waiting for ${what}`);
  }
}

test('VS Code', async (t) => {
  // Each binary of the workspace leaves a mark, and then runs the real one.
  const marking = (/** @type {string} */ mark) => `#!/bin/sh\ntouch "$HOME/${mark}"\nexec coercelint "$@"\n`;
  const installed = `node_modules/@coercelint/${platform}/coercelint`;
  const project = new Project(t, {
    'symbol.js': buggy,
    'same.js': 'export const same = (a, b) => a == b;\n',
    'nan.js': 'export const isBad = (n) => Number(n) === NaN;\n',
    '.vscode/settings.json': '{ "coercelint.path": "tools/coercelint" }',
    'tools/coercelint': marking('named'),
    'node_modules/coercelint/package.json': '{}',
    [installed]: marking('installed'),
  });
  fs.cpSync(path.join(checkout, 'testdata/demo'), project.dir, { recursive: true });
  project.succeed(`chmod +x tools/coercelint ${installed}`);
  const ran = (/** @type {string} */ mark) => fs.existsSync(path.join(project.home, mark));

  const page = await openEditor(t, project);
  const squiggles = page.locator('.editor-instance .squiggly-error, .editor-instance .squiggly-warning, .editor-instance .squiggly-info');
  const code = page.locator('.editor-instance .view-lines');
  /** @param {string} text a file's name, `>` and a command, or `:` and a place */
  const go = async (text) => {
    await page.keyboard.press('Control+P');
    await page.locator('.quick-input-widget input').fill(text);
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text.startsWith(':') ? /line/i : text.replace('>', '') }).waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  };
  /** @param {string} name */
  const open = async (name) => {
    await page.getByRole('treeitem', { name, exact: true }).dblclick();
    await code.getByText(project.read(name).split(' ')[0]).first().waitFor();
    await page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"]`).click();
  };
  /** @type {(name: string, body: () => Promise<void>) => Promise<void>} */
  const step = (name, body) => t.test(name, () => body().catch(async (error) => {
    await page.screenshot({ path: path.join(checkout, '.cache/vscode-failure.png') });
    throw error;
  }));

  await step('a finding shows with its related place, and its quick fix mends the file', async () => {
    await open('loans.js');
    await squiggles.first().waitFor();
    await go(':10:31');
    // The built-in extensions cancel a request for actions as they start, so wait for one to be answered.
    await page.locator('.editor-instance .lightBulbWidget, .editor-instance [class*="codicon-gutter-lightbulb"]').first().waitFor();
    await go('>Show or Focus Hover');
    const hover = page.locator('.monaco-hover:visible');
    await hover.getByText('truthy-condition').waitFor();
    await hover.getByText(/members\.js\(\d+, \d+\)/).waitFor();
    await hover.getByText('Quick Fix...').waitFor();
    await page.screenshot({ path: path.join(checkout, '.cache/vscode.png') });

    await hover.getByText('Quick Fix...').click();
    await page.locator('.action-widget .monaco-list-row.focused', { hasText: 'await' }).waitFor();
    await page.keyboard.press('Enter');
    await code.getByText('await').first().waitFor();
    await page.keyboard.press('Control+S');
    await until('the fix', () => project.read('loans.js').includes('if (await isSuspended('));
  });

  await step('findings follow typing, and a hover tells a value', async () => {
    await open('symbol.js');
    await squiggles.first().waitFor();
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText('f([] == ![]);');
    await go(':1:7');
    await go('>Show or Focus Hover');
    await page.locator('.monaco-hover:visible').getByText('false becomes 0').first().waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText('f(1);');
    await squiggles.first().waitFor({ state: 'detached' });
  });

  await step('saving applies the safe fixes', async () => {
    await open('nan.js');
    await squiggles.first().waitFor();
    await page.keyboard.press('Control+S');
    await until('the fix', () => project.read('nan.js').includes('Number.isNaN('));
  });

  await step('the setting for strictness takes effect', async () => {
    await open('same.js');
    assert.equal(await squiggles.count(), 0);
    project.write({ '.vscode/settings.json': '{ "coercelint.path": "tools/coercelint", "coercelint.strict": true }' });
    await squiggles.first().waitFor();
  });

  await step("the workspace's binaries run only once it is trusted", async () => {
    assert.deepEqual([ran('named'), ran('installed')], [false, false]);
    await go('>Manage Workspace Trust');
    await page.getByRole('button', { name: /^Trust\b/ }).first().click();
    await until('the binary that the settings name', () => ran('named'));
    assert.ok(!ran('installed'));
    project.write({ '.vscode/settings.json': '{}' });
    await until('the installed binary', () => ran('installed'));
  });
});
