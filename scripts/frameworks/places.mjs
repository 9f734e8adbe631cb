// Prints where each framework's own compiler finds code in the markup of components.
//
// Reads paths from standard input, one a line. Prints a line of JSON for each: a list of
// {start, end} in bytes, or null if the compiler rejects the file. The files are parsed, never run.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';

const require = createRequire(import.meta.url);

/** @typedef {{start: number, end: number}} Place */

/**
 * @param {string} text
 * @returns {Place[]} in UTF-16 units
 */
function vuePlaces(text) {
  const { descriptor, errors } = require('vue/compiler-sfc').parse(text, { sourceMap: false });
  if (errors.length > 0) throw errors[0];
  /** @type {Place[]} */
  const places = [];
  /** @param {any} code */
  const add = (code) => code?.content.trim() && places.push({ start: code.loc.start.offset, end: code.loc.end.offset });
  /** @param {any} node */
  const visit = (node) => {
    if (node.content?.loc) add(node.content);
    for (const { arg, exp, forParseResult: loop, name, type, value } of node.props ?? []) {
      const isDirective = type === 7;
      if (arg?.isStatic === false) places.push({ start: arg.loc.start.offset + 1, end: arg.loc.end.offset - 1 });
      if (loop) [loop.value, loop.key, loop.index, loop.source].forEach(add);
      else if (isDirective) add(exp ?? (name === 'bind' ? arg : undefined));
      else if (name === 'slot-scope') places.push({ start: value.loc.start.offset + 1, end: value.loc.end.offset - 1 }); // Vue 2's
    }
    node.children?.forEach(visit);
  };
  descriptor.template?.ast?.children.forEach(visit);
  return places;
}

/**
 * @param {string} text
 * @returns {Place[]} in UTF-16 units
 */
function sveltePlaces(text) {
  /** @type {Place[]} */
  const places = [];
  /** @param {any} node */
  const visit = (node) => {
    if (Array.isArray(node)) return node.forEach(visit);
    if (!node?.type) return;
    const isNamed = node.type === 'SnippetBlock';
    const declared = node.declaration?.declarations.flatMap((/** @type {any} */ d) => [d.id, d.init]) ?? [];
    const listed = [node.test, node.context, node.key, node.error, node.tag, ...(node.parameters ?? []), ...(node.identifiers ?? [])];
    if (!isNamed) listed.push(node.expression);
    if (node.type === 'AwaitBlock') listed.push(node.value);
    for (const code of [...listed, ...declared]) {
      if (code?.type && !(code === node.tag && code.type === 'Literal')) places.push({ start: code.start, end: code.typeAnnotation?.end ?? code.end });
    }
    const isShort = (node.type === 'StyleDirective' && node.value === true) || (node.type === 'LetDirective' && !node.expression);
    if (isShort) places.push({ start: node.end - node.name.length, end: node.end });
    if (node.index) {
      const after = (node.context ?? node.expression).end;
      const start = text.indexOf(node.index, text.indexOf(',', after));
      places.push({ start, end: start + node.index.length });
    }
    const parts = ['nodes', 'fragment', 'attributes', 'consequent', 'alternate', 'body', 'fallback', 'pending', 'then', 'catch'];
    for (const part of node.type === 'AwaitBlock' ? parts : [...parts, 'value']) visit(node[part]);
  };
  visit(require('svelte/compiler').parse(text, { modern: true }).fragment);
  return places;
}

/**
 * Astro's tree gives the text of each piece of code in order, but no exact place, so each is looked for
 * from where the one before it was found. Of an expression with markup in it, this gives the first piece.
 *
 * @param {string} text
 * @returns {Promise<Place[]>} in UTF-16 units
 */
async function astroPlaces(text) {
  const { ast } = await require('@astrojs/compiler').parse(text, { position: true });
  /** @type {Place[]} */
  const places = [];
  let done = 0;
  /**
   * @param {string} before a pattern
   * @param {string} code
   */
  const add = (before, code) => {
    const literal = code.trim().replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const pattern = new RegExp(`(${before}\\s*)${literal}`, 'g');
    pattern.lastIndex = done;
    const match = pattern.exec(text);
    if (!match) throw new Error(`cannot find ${code}`);
    done = pattern.lastIndex;
    places.push({ start: match.index + match[1].length, end: done });
  };
  /** @param {any} node */
  const visit = (node) => {
    if (node.type === 'frontmatter') done = text.indexOf(node.value) + node.value.length;
    for (const { kind, name, value } of node.attributes ?? []) {
      if (kind === 'expression') add('=\\s*\\{', value);
      if (kind === 'shorthand') add('\\s\\{', name);
      if (kind === 'spread') add('\\{\\s*\\.\\.\\.', name);
      if (kind === 'template-literal') add('=', `\`${value}\``);
    }
    if (node.type === 'expression') add('(?<!\\$)\\{', node.children[0]?.type === 'text' ? node.children[0].value : '');
    if (node.name === 'script' || node.name === 'style') done = text.indexOf(`</${node.name}`, node.children.length > 0 ? done : text.length) + 1 || done;
    else node.children?.forEach(visit);
  };
  visit(ast);
  return places;
}

/** @type {Record<string, (text: string) => Place[] | Promise<Place[]>>} */
const readers = { '.vue': vuePlaces, '.svelte': sveltePlaces, '.astro': astroPlaces };

for (const path of readFileSync(0, 'utf8').split('\n').filter(Boolean)) {
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  /** @param {number} offset */
  const inBytes = (offset) => Buffer.byteLength(text.slice(0, offset));
  try {
    const places = await readers[extname(path)](text);
    console.log(JSON.stringify(places.map(({ start, end }) => ({ start: inBytes(start), end: inBytes(end) }))));
  } catch (error) {
    console.error(`${path}: ${String(error).split('\n')[0]}`);
    console.log('null');
  }
}
