// The facts about one member of a class.
import ts from 'typescript';
import { isWebIDL } from './names.mjs';

/** @import { Place, Renderer } from './render.mjs' */

const { SymbolFlags, TypeFlags } = ts;

/** The methods whose overloads by event or tag name are worth their many lines. */
const keyedMethods = new Set([
  'addEventListener', 'createElement', 'querySelector', 'querySelectorAll', 'getElementsByTagName', 'closest',
]);

/** Maps of names that few programs use with those methods. */
const rareKeys = /^(SVGElementTagNameMap|MathMLElementTagNameMap|HTMLElementDeprecatedTagNameMap)$/;

/** Past this many, overloads are too subtle to choose among without a type checker. */
const maxOverloads = 9;

const anyCall = '(...args: Array<unknown>) => ';

export class Members {
  /**
   * @param {Renderer} renderer
   * @param {Place} place
   */
  constructor(renderer, place) {
    this.renderer = renderer;
    this.checker = renderer.checker;
    this.place = place;
  }

  /**
   * Returns a member's facts, each a verb and a type.
   * @param {string} name
   * @param {ts.Symbol} symbol
   * @returns {string[]}
   */
  facts(name, symbol) {
    const type = this.checker.getTypeOfSymbol(symbol);
    const calls = type.getNonNullableType().getCallSignatures();
    if (name.endsWith('terator') && name.startsWith('@@')) return [`is ${this.element(calls[0])}`];
    if (symbol.flags & (SymbolFlags.Method | SymbolFlags.Function)) return this.calls(name, calls);
    if (/^on[a-z]+$/.test(name) && calls.length > 0) return [`is ${this.handler(calls[0])}`];
    const text = this.renderer.type(type, this.place);
    const stringifies = /^(string|WordText)( \| null)?$/.test(text) && isWebIDL(symbol.valueDeclaration) && isWritable(symbol);
    if (!stringifies) return [`is ${text}`];
    return [`is ${text.includes('|') ? `(${text})` : text} & Stringified`];
  }

  /**
   * Writes an event handler, which a program supplies and may clear.
   * @param {ts.Signature} signature
   */
  handler(signature) {
    return `(${this.renderer.signature(signature, { ...this.place, supplied: true })}) | null`;
  }

  /**
   * Writes what the iterator that a signature returns yields.
   * @param {ts.Signature | undefined} signature
   */
  element(signature) {
    const iterator = /** @type {ts.TypeReference | undefined} */ (signature?.getReturnType());
    const element = iterator?.typeArguments?.[0];
    return element ? this.renderer.type(element, this.place) : 'unknown';
  }

  /**
   * @param {string} name
   * @param {readonly ts.Signature[]} signatures
   */
  calls(name, signatures) {
    if ((name === 'on' || name === 'once') && signatures.length > 2) return this.listeners(signatures);
    const alike = this.merge(signatures);
    if (alike) return [`call ${alike}`];
    const place = { ...this.place, overloaded: signatures.length > 1 };
    const overloads = signatures.flatMap((signature) => {
      const map = this.keyMap(signature);
      if (!map) return [this.renderer.signature(signature, place)];
      return keyedMethods.has(name) && !rareKeys.test(map.symbol.name) ? this.expand(signature, map) : [];
    });
    const unique = [...new Set(overloads)];
    if (unique.length === 0 || (unique.length > maxOverloads && !keyedMethods.has(name))) return [`call ${anyCall}unknown`];
    return unique.map((text) => `call ${text}`);
  }

  /**
   * Writes an emitter's method with only the events whose listener receives something.
   * @param {readonly ts.Signature[]} signatures
   */
  listeners(signatures) {
    const texts = signatures.map((s) => this.renderer.signature(s, { ...this.place, overloaded: true }));
    const telling = texts.filter((text) => /^\(\w+: "[^(]*\(.*: (?!unknown)[\w.]+.*\) => unknown\)/.test(text));
    return [...new Set(telling), `${anyCall}this`].map((text) => `call ${text}`);
  }

  /**
   * Writes overloads as one if they have one result and tell a callback nothing.
   * @param {readonly ts.Signature[]} signatures
   */
  merge(signatures) {
    if (signatures.length < 2 || signatures.some((s) => s.typeParameters)) return undefined;
    const texts = signatures.map((s) => this.renderer.signature(s, this.place).split(' => '));
    const result = texts[0].at(-1);
    return texts.every((parts) => parts.length === 2 && parts[1] === result) ? anyCall + result : undefined;
  }

  /**
   * Returns M for a signature of the form <K extends keyof M>(key: K, ...).
   * @param {ts.Signature} signature
   */
  keyMap(signature) {
    const constraint = signature.declaration?.typeParameters?.[0];
    const node = constraint && ts.isTypeParameterDeclaration(constraint) ? constraint.constraint : undefined;
    if (!node || !ts.isTypeOperatorNode(node) || !isWebIDL(node)) return undefined;
    const map = this.checker.getTypeFromTypeNode(node.type);
    return map.flags & TypeFlags.Object ? map : undefined;
  }

  /**
   * Writes one overload for each class in a map of event or tag names.
   * @param {ts.Signature} signature
   * @param {ts.Type} map
   */
  expand(signature, map) {
    /** @type {Map<string, string[]>} */
    const keysByClass = new Map();
    for (const key of map.getProperties()) {
      const value = this.renderer.type(this.checker.getTypeOfSymbol(key), this.place);
      keysByClass.set(value, [...(keysByClass.get(value) ?? []), `"${key.name}"`]);
    }
    const result = signature.declaration?.type?.getText() ?? '';
    return [...keysByClass].flatMap(([value, keys]) => {
      const key = keys.join(' | ');
      if (result !== 'void') return [`(name: ${key}) => ${result.replace(/\w+\[K\]/, value)}`];
      // The last overload, for any name, already gives Event.
      return value === 'Event' ? [] : [`(type: ${key}, listener: (event: ${value}) => unknown, options?: unknown) => unknown`];
    });
  }
}

/** @param {ts.Symbol} symbol */
function isWritable(symbol) {
  if (symbol.flags & SymbolFlags.Accessor) return Boolean(symbol.flags & SymbolFlags.SetAccessor);
  const node = symbol.valueDeclaration;
  return node !== undefined && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
}
