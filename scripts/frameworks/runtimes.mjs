// Runs small components, written by the tests, in each framework's own compiler and runtime.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);

// The compiler that Astro's runtime goes with. It must not see the DOM as it loads.
const { transform } = createRequire(require.resolve('astro/package.json'))('@astrojs/compiler');

// The runtimes look for the DOM as they load.
const { window } = new (require('jsdom').JSDOM)('');
for (const name of Object.getOwnPropertyNames(window)) {
  if (!(name in globalThis)) Object.defineProperty(globalThis, name, { get: () => window[name], configurable: true });
}

// Svelte 5 runs in a DOM only if its packages are resolved as for a browser.
const asForBrowser = `export const resolve = (name, context, next) =>
  next(name, /^(esm-env|svelte\\/)/.test(name) ? { ...context, conditions: ['browser', 'production', 'import'] } : context);`;
register(`data:text/javascript,${encodeURIComponent(asForBrowser)}`);

// Compiled code must lie where it can import the packages.
const scratch = join(import.meta.dirname, 'node_modules', '.cache', 'compiled');
mkdirSync(scratch, { recursive: true });
let count = 0;

/**
 * @param {string} code
 * @returns {Promise<any>} the module's exports
 */
function load(code) {
  const path = join(scratch, `${count++}.mjs`);
  writeFileSync(path, code);
  return import(pathToFileURL(path).href);
}

/** @typedef {(text: string, target: any) => Promise<void>} Mount */

/** @type {Mount} */
async function vue(text, target) {
  const { compileScript, parse } = require('vue/compiler-sfc');
  const { content } = compileScript(parse(text).descriptor, { id: 'a', inlineTemplate: true });
  const { default: component, createApp } = await load(`${content}\nexport { createApp } from 'vue';`);
  createApp(component).mount(target);
}

/** @type {Mount} */
async function svelte4(text, target) {
  const { js } = require('svelte4/compiler').compile(text, { sveltePath: 'svelte4', discloseVersion: false });
  const { default: Component } = await load(js.code.replaceAll('svelte/store', 'svelte4/store'));
  Reflect.construct(Component, [{ target }]);
}

/** @type {Mount} */
async function svelte5(text, target) {
  const client = pathToFileURL(join(dirname(require.resolve('svelte/package.json')), 'src', 'index-client.js'));
  const { js } = require('svelte/compiler').compile(text, {});
  const { default: component, flushSync, mount } = await load(`${js.code}\nexport { flushSync, mount } from '${client}';`);
  mount(component, { target });
  flushSync();
}

/** @type {Mount} */
async function astro(text, target) {
  const options = { internalURL: 'astro/compiler-runtime', resultScopedSlot: true, resolvePath: async (/** @type {string} */ path) => path };
  const { code } = await transform(text, options);
  const { default: component, Container } = await load(`${code}\nexport { experimental_AstroContainer as Container } from 'astro/container';`);
  target.innerHTML = await (await Container.create()).renderToString(component);
}

/**
 * @typedef {object} Framework
 * @property {string} extension
 * @property {(script: string, markup: string) => string} file
 * @property {Mount} mount
 */

/** @type {Framework['file']} */
const svelteFile = (script, markup) => `<script>${script}</script>\n${markup}`;

/** @type {Record<string, Framework>} */
export const frameworks = {
  vue: { extension: 'vue', mount: vue, file: (script, markup) => `<script setup>${script}</script>\n<template>${markup}</template>` },
  svelte4: { extension: 'svelte', mount: svelte4, file: svelteFile },
  svelte5: { extension: 'svelte', mount: svelte5, file: svelteFile },
  astro: { extension: 'astro', mount: astro, file: (script, markup) => `---\n${script}\n---\n${markup}` },
};

/**
 * Renders a component and, if it has a form control, enters 5 there.
 *
 * @param {Framework} framework
 * @param {string} text
 * @returns {Promise<string>} the HTML
 */
export async function render(framework, text) {
  const target = window.document.body.appendChild(window.document.createElement('div'));
  await framework.mount(text, target);
  const control = target.querySelector('input, textarea, select');
  if (control) {
    if (control.type === 'radio') control.checked = true;
    else control.value = '5';
    for (const type of ['input', 'change']) control.dispatchEvent(new window.Event(type, { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
  }
  target.remove();
  return target.innerHTML;
}
