// Makes a snapshot release of a tagged clone, looks into it, and has the action install it from a local server.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { fileURLToPath } from 'node:url';
import { runAction } from '../action.mjs';
import { Project, buggy, checkout, rule, snippet } from '../support.mjs';

const version = '0.99.0';
const licenses = 'THIRD-PARTY-LICENSES.txt';

/**
 * Lays out what GitHub would serve: the repository for Git, and the release's files.
 * @param {Project} project
 * @param {string} site
 * @returns {string} the folder of the release's files
 */
function release(project, site) {
  const files = path.join(site, `OWNER/coercelint/releases/download/v${version}`);
  project.shareGo();
  project.succeed(
    `git config --global safe.directory '*'
    git clone -q --no-tags "$CHECKOUT" "$HOME/source" && cd "$HOME/source"
    git config user.name test && git config user.email test@example.invalid
    git remote set-url origin https://example.invalid/OWNER/coercelint
    git tag -a -m release v${version} && git tag v0
    git branch later "$(git commit-tree -p HEAD -m later 'HEAD^{tree}')"
    ln -s "$CHECKOUT/editors/vscode/node_modules" editors/vscode && echo node_modules >>.git/info/exclude
    goreleaser check
    ${snippet('releases.md', 'Make one').split('\n')[1]}
    git clone -q --bare . "$SITE/OWNER/coercelint" && git -C "$SITE/OWNER/coercelint" update-server-info
    mkdir -p "$FILES" && cp dist/*.tar.gz dist/*.zip dist/checksums.txt .cache/release/*.tgz .cache/release/*.vsix "$FILES"`,
    { env: { CHECKOUT: checkout, SITE: site, FILES: files } },
  );
  return files;
}

test('a snapshot release', async (t) => {
  const project = new Project(t, { 'src/a.js': buggy });
  const site = path.join(project.home, 'site');
  const files = release(project, site);
  const names = fs.readdirSync(files).filter((name) => name !== 'checksums.txt');

  await t.test('has an archive, an npm package and an extension for each platform, with checksums', () => {
    const count = (/** @type {RegExp} */ pattern) => names.filter((name) => pattern.test(name)).length;
    assert.deepEqual([count(/\.(tar\.gz|zip)$/), count(/\.tgz$/), count(/\.vsix$/)], [6, 7, 6]);
    const verified = project.succeed('sha256sum --check checksums.txt', { cwd: files });
    assert.deepEqual(verified.trim().split('\n').sort(), names.map((name) => `${name}: OK`).sort());
  });

  await t.test("carries in each the right binary, of the tag's version, and the licences of what that links", () => {
    for (const name of names.filter((other) => other !== 'coercelint.tgz')) {
      const cwd = fs.mkdtempSync(path.join(project.home, 'unpacked-'));
      project.succeed(/\.(zip|vsix)$/.test(name) ? 'unzip -q "$FILE"' : 'tar -xzf "$FILE"', { cwd, env: { FILE: path.join(files, name) } });
      const find = (/** @type {string} */ pattern) => project.succeed(`find "$PWD" -type f -regex '.*/${pattern}'`, { cwd }).trim() || assert.fail(`${name} lacks ${pattern}`);
      const binary = find(name.includes('win32') || name.includes('windows') ? 'coercelint.exe' : 'coercelint');
      const built = project.succeed(`go version -m '${binary}'`);
      const [, system, cpu] = /[-_](\w+?)[-_](\w+)\./.exec(name.replace('win32', 'windows').replace('x64', 'amd64')) ?? [];
      for (const fact of [`GOOS=${system}`, `GOARCH=${cpu}`, `coercelint\tv${version}\t`]) assert.ok(built.includes(fact), `${name} lacks ${fact}:\n${built}`);
      assert.ok(fs.statSync(binary).mode & 0o100, `the binary in ${name} cannot be run`);

      const linked = [...built.matchAll(/^\tdep\t(\S+)\t(\S+)/gm)].map(([, module, number]) => `${module} ${number}`);
      assert.ok(linked.length > 0);
      const text = project.read(find(licenses));
      for (const title of [...linked, 'Go\n', 'The table of built-ins', ...(name.endsWith('.vsix') ? ['vscode-languageclient', 'vscode-jsonrpc'] : [])]) {
        assert.ok(text.includes(`=\n${title}`), `${name} lacks the licence of ${title}`);
      }
      assert.match(project.read(find('LICENSE[.tx]*')), /MIT/);
      if (/\.(tgz|vsix)$/.test(name)) assert.equal(JSON.parse(project.read(find('package.json'))).version, version);
      fs.rmSync(cwd, { recursive: true });
    }
  });

  // The server is a process of its own, as this one blocks while a step runs.
  const serving = spawn(process.execPath, [fileURLToPath(new URL('serve.mjs', import.meta.url)), site], { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => serving.kill());
  const server = String((await once(serving.stdout, 'data'))[0]).trim();
  const use = (/** @type {string} */ ref) => runAction(project, snippet('github.md', 'Annotations'), { server, ref });
  const archive = path.join(files, `coercelint_linux_${process.arch.replace('x64', 'amd64')}.tar.gz`);

  await t.test('is downloaded by the action, for its tag, its commit or a tag that moves', () => {
    for (const ref of [`v${version}`, project.succeed('git -C "$HOME/source" rev-parse HEAD').trim(), 'v0']) {
      const { status, output, steps } = use(ref);
      assert.deepEqual(steps, ['Download coercelint', 'Run coercelint'], `${ref}: ${output}`);
      assert.equal(status, 1, output);
      assert.ok(output.includes(rule), output);
    }
  });

  await t.test('is not taken for another version, which is built from source', () => {
    for (const ref of ['later', 'v0.98.0']) {
      const { output, steps } = use(ref);
      assert.ok(steps.includes('Build coercelint') && output.includes(rule), `${ref}: ${steps}\n${output}`);
    }
  });

  await t.test('stops the action if it is damaged or cannot be had', () => {
    fs.appendFileSync(archive, '\0');
    const damaged = use(`v${version}`);
    project.write({ [path.join(files, 'checksums.txt.status')]: '403' });
    const refused = use(`v${version}`);
    assert.match(damaged.output, /does not have the checksum/);
    assert.match(refused.output, /status 403/);
    for (const { status, steps } of [damaged, refused]) assert.deepEqual([status, steps], [1, ['Download coercelint']]);
  });
});
