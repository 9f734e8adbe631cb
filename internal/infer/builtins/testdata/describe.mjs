// Prints the globals and modules of the running Node.js, for node_test.go. It reads
// properties and calls nothing that it finds.
import { builtinModules, createRequire } from 'node:module';

// The class of stdin depends on what it is attached to, and the others lead in circles.
const passedOver = new Set(['stdin', 'prototype', 'global', 'globalThis']);

/** @param {object} prototype */
function describeInstances(prototype) {
  const tag = Object.prototype.toString.call(prototype).slice('[object '.length, -1);
  const converts = ['toString', 'valueOf', Symbol.toPrimitive].some(
    (key) => Reflect.get(prototype, key) !== Reflect.get(Object.prototype, key),
  );
  return { tag, converts };
}

/**
 * @param {any} value
 * @param {number} depth how many levels of members to include
 * @returns {object}
 */
function describe(value, depth) {
  const names = depth > 0 && Object(value) === value && value !== process.env ? Object.getOwnPropertyNames(value) : [];
  const members = names.flatMap((name) => {
    try {
      return passedOver.has(name) || value[name] === undefined ? [] : [[name, describe(value[name], depth - 1)]];
    } catch {
      return []; // a getter that refuses
    }
  });
  const instances = typeof value === 'function' && value.prototype ? describeInstances(value.prototype) : undefined;
  return { typeof: typeof value, members: Object.fromEntries(members), instances };
}

const require = createRequire(import.meta.url);
const modules = builtinModules.map((specifier) => [specifier, describe(require(specifier), 2)]);
console.log(JSON.stringify({ globals: describe(globalThis, 3), modules: Object.fromEntries(modules) }));
