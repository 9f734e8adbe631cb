// Holds what coercelint says of markup against what each framework does with it.
// It needs coercelint on the PATH, and this folder's packages.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { frameworks, render } from './runtimes.mjs';

/**
 * @typedef {object} Case
 * @property {string} script
 * @property {string} markup
 * @property {RegExp} fault what the page shows if the value is converted badly
 */

const uselessText = /\[object |=&gt;|=>/;

const values = ["{ name: 'Ash' }", '[{ id: 1 }]', "['a', 'b']", 'new Map()', 'Promise.resolve(1)', "() => 'a'", 'new Date(0)', 'null', '0'];

/**
 * @param {string[]} places
 * @returns {Case[]}
 */
const printed = (places) => places.flatMap((markup) => values.map((value) => ({ script: `let x = ${value};`, markup, fault: uselessText })));

/**
 * @param {string} script
 * @param {string} sum
 * @param {string[]} controls
 * @returns {Case[]}
 */
const entered = (script, sum, controls) => controls.map((control) => ({ script, markup: `${control}<b>${sum}</b>`, fault: /<b>52</ }));

/**
 * @param {string} script
 * @param {string[]} places each shows the word wrong if it takes x for true
 * @returns {Case[]}
 */
const tested = (script, places) => places.map((markup) => ({ script, markup, fault: /wrong|disabled/ }));

const predicate = 'const x = () => false;';
const vueRef = "import { ref } from 'vue'; const x = ref(1);";

const svelteCases = [
  ...printed(['<p>{x}</p>', '<p title={x}></p>', '<p title="a {x}"></p>', '<p data-a={x}></p>', '<p>{@html x}</p>']),
  ...entered('let x = 1;', '{x + 2}', [
    '<input bind:value={x}>',
    '<input type="number" bind:value={x}>',
    '<input type="range" bind:value={x}>',
    '<input type="radio" value="5" bind:group={x}>',
    '<input type="radio" value={5} bind:group={x}>',
    '<textarea bind:value={x}></textarea>',
    '<select bind:value={x}><option value="5">a</option></select>',
    '<select bind:value={x}><option value={5}>a</option></select>',
  ]),
  ...tested(predicate, ['{#if x}wrong{/if}', '{#if x()}wrong{/if}', '<p class:wrong={x}></p>', '<button disabled={x}></button>']),
  ...tested("import { writable } from 'svelte/store'; const x = writable(false);", ['{#if x}wrong{/if}', '{#if $x}wrong{/if}']),
];

/** @type {Record<string, Case[]>} */
const cases = {
  vue: [
    ...printed(['<p>{{ x }}</p>', '<p v-text="x" />', '<p v-html="x" />', '<p :title="x" />', '<p :aria-label="x" />']),
    ...entered(vueRef, '{{ x + 2 }}', [
      '<input v-model="x">',
      '<input v-model.number="x">',
      '<input v-model.lazy.trim="x">',
      '<input type="number" v-model="x">',
      '<input type="range" v-model="x">',
      '<input type="radio" value="5" v-model="x">',
      '<input type="radio" :value="5" v-model="x">',
      '<textarea v-model="x" />',
      '<select v-model="x"><option value="5">a</option></select>',
      '<select v-model="x"><option :value="5">a</option></select>',
    ]),
    ...tested(predicate, ['<p v-if="x">wrong</p>', '<p v-if="x()">wrong</p>', '<p :class="{ wrong: x }" />', '<button :disabled="x" />']),
    ...tested("import { ref } from 'vue'; const x = ref(false); const y = x ? 'wrong' : '';", ['<p>{{ y }}</p>']),
    ...tested("import { ref } from 'vue'; const x = ref(false);", ['<p v-if="x">wrong</p>']),
    ...['{ 5: 0 }', '[0, 0, 0, 0, 0, 0]', '6'].map((list) => ({
      script: `const x = ${list};`, markup: '<b v-for="(_, key) in x">{{ key + 2 }}</b>', fault: /<b>52</,
    })),
  ],
  svelte4: svelteCases,
  svelte5: svelteCases,
  astro: [
    ...printed(['<p>{x}</p>', '<p title={x}></p>', '<p data-a={x}></p>', '<p set:html={x}></p>']),
    ...tested(predicate, ['<p class:list={[{ wrong: x }]}></p>', '<p class:list={[{ wrong: x() }]}></p>']),
  ],
};

// What a framework converts badly, but coercelint does not report.
const knownMisses = ['<p>{x}</p>', '<p set:html={x}></p>'].map((markup) => ({ framework: 'astro', script: 'let x = [{ id: 1 }];', markup }));

for (const [name, framework] of Object.entries(frameworks)) {
  test(`${name} converts badly just where coercelint says so`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'coercelint-frameworks-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const texts = cases[name].map(({ script, markup }) => framework.file(script, markup));
    texts.forEach((text, i) => writeFileSync(join(folder, `${i}.${framework.extension}`), text));
    const run = spawnSync('coercelint', ['--format', 'json'], { cwd: folder, encoding: 'utf8' });
    assert.equal(run.status, 1, run.stderr);
    const reported = new Set(JSON.parse(run.stdout).findings.map((/** @type {{path: string}} */ f) => Number.parseInt(f.path, 10)));

    const disagreements = [];
    for (const [i, { script, markup, fault }] of cases[name].entries()) {
      const html = await render(framework, texts[i]);
      const isKnownMiss = knownMisses.some((miss) => miss.framework === name && miss.script === script && miss.markup === markup);
      if ((fault.test(html) && !isKnownMiss) !== reported.has(i)) {
        disagreements.push(`${reported.has(i) ? 'false' : 'missed'}: ${script} ${markup} gives ${html}`);
      }
    }
    assert.deepEqual(disagreements, []);
    t.diagnostic(`${texts.length} components, ${reported.size} of them faulty`);
  });
}
