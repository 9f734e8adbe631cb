// Chooses the classes of the table and gathers their facts.
import ts from 'typescript';
import { Members } from './members.mjs';
import { className, isOmitted, isWebIDL, memberName, moduleName } from './names.mjs';
import { Renderer } from './render.mjs';

/** @import { Place } from './render.mjs' */

/**
 * @typedef {object} Entry
 * @property {ts.Type} type
 * @property {string[]} facts about the class itself
 * @property {string[]} parents
 * @property {Map<string, string[]>} members
 * @property {boolean} real it is a class at run time, and no mere interface
 */

const { SymbolFlags } = ts;

/** Globals that a script more likely shares with another script, or that inference models itself. */
const omittedGlobals = new Set(`
  blur close closed event external focus frames length locationbar menubar name open opener orientation origin
  parent personalbar print scheduler scroll scrollbars status statusbar stop toolbar top toString caches
  require module exports gc undefined globalThis
`.trim().split(/\s+/));

/** Methods that each emitter declares again for every event, to no use here. */
const repeatedMethods = /^(addListener|prependListener|prependOnceListener|removeListener|off|emit|removeEventListener)$/;

const conversionMethods = ['toString', 'valueOf', '@@toPrimitive'];

export class Table {
  /** @param {ts.TypeChecker} checker */
  constructor(checker) {
    this.checker = checker;
    /** @type {Map<string, Entry>} */
    this.classes = new Map();
    /** @type {string[]} */
    this.modules = [];
    this.renderer = new Renderer(checker, (name, type) => this.add(name, type));
  }

  /**
   * Enters a class, whose members are gathered later.
   * @param {string} name
   * @param {ts.Type} type
   */
  add(name, type) {
    if (!this.classes.has(name)) this.classes.set(name, { type, facts: [], parents: [], members: new Map(), real: false });
  }

  /** Enters the global object, and the interfaces that annotations commonly name. */
  addGlobals() {
    const global = (/** @type {string} */ name) => /** @type {ts.Symbol} */ (
      this.checker.resolveName(name, undefined, SymbolFlags.All, false));
    this.add('globalThis', this.checker.getTypeOfSymbol(global('globalThis')));
    for (const name of ['Object', 'Symbol', 'BigInt', 'IArguments', 'ImportMeta', 'TemplateStringsArray', 'Generator',
      'AsyncGenerator', 'IterableIterator', 'AsyncIterableIterator', 'ArrayLike', 'PromiseLike']) {
      this.add(name, this.checker.getDeclaredTypeOfSymbol(global(name)));
    }
  }

  /** Enters the modules of Node.js and their classes. */
  addModules() {
    for (const module of this.checker.getAmbientModules()) {
      const specifier = module.name.slice(1, -1);
      if (specifier.startsWith('node:') || isOmitted(moduleName(specifier))) continue;
      const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
      const type = this.checker.getTypeOfSymbol(assigned ? this.resolve(assigned) : module);
      const name = type.isClassOrInterface() ? className(type.symbol) : moduleName(specifier);
      this.add(name, type);
      this.modules.push(`(module)#${specifier} is ${name}`);
    }
  }

  /** @param {ts.Symbol} symbol */
  resolve(symbol) {
    return symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Returns the sorted lines of the table. */
  lines() {
    // Describing a class enters those that it mentions, and the loop reaches them too.
    for (const [name, entry] of this.classes) this.describe(name, entry);
    const opaque = this.findOpaque();
    const lines = [...this.modules];
    for (const [name, entry] of this.classes) {
      for (const fact of entry.facts) lines.push(`${name} ${fact}`);
      if (opaque.has(name)) lines.push(`${name} opaque`);
      for (const [member, facts] of entry.members) {
        if (String(facts) === String(this.inherited(entry, member))) continue;
        for (const fact of facts) lines.push(`${name}#${member} ${fact}`);
      }
    }
    // The sort is stable and by subject alone, which keeps overloads in order.
    const subject = (/** @type {string} */ line) => line.slice(0, line.indexOf(' '));
    return lines.sort((a, b) => Number(subject(a) > subject(b)) - Number(subject(a) < subject(b)));
  }

  /**
   * Returns the facts of a member that a class would have without declaring it.
   * @param {Entry} entry
   * @param {string} member
   * @returns {string[] | undefined}
   */
  inherited(entry, member) {
    for (const name of entry.parents) {
      const parent = this.classes.get(name);
      const facts = parent && (parent.members.get(member) ?? this.inherited(parent, member));
      if (facts) return facts;
    }
    return undefined;
  }

  /**
   * @param {string} name
   * @param {Entry} entry
   */
  describe(name, entry) {
    const { type } = entry;
    const parameters = (type.isClassOrInterface() && type.typeParameters?.filter(Renderer.matters)) || [];
    /** @type {Place} */
    const place = { supplied: false, overloaded: false, depth: 0, variables: new Map(parameters.map((p) => [p, p.symbol.name])) };
    entry.facts.push(['class', ...place.variables.values()].join(' '));
    this.describeParents(name, entry, place);
    if (type.isClassOrInterface() && this.hasConstructor(type.symbol)) {
      entry.real = true;
      if (this.hasOwnTag(type)) entry.facts.push(`tag ${name}`);
    }
    this.describeMembers(name, entry, new Members(this.renderer, place));
  }

  /** @param {ts.Symbol} symbol */
  hasConstructor(symbol) {
    if (symbol.flags & SymbolFlags.Class) return true;
    if (!(symbol.flags & SymbolFlags.Variable)) return false;
    const value = this.checker.getTypeOfSymbol(symbol);
    return value.getProperty('prototype') !== undefined || value.getConstructSignatures().length > 0;
  }

  /**
   * Web IDL and ECMAScript tag instances with their class; Node.js mostly does not.
   * @param {ts.Type} type
   */
  hasOwnTag(type) {
    const node = type.symbol.valueDeclaration;
    return Boolean(node?.getSourceFile().fileName.includes('/typescript/lib/')) && !/^(?!DOM|GPU|RTC|Media|Geo)\w*Error$/.test(type.symbol.name);
  }

  /**
   * @param {string} name
   * @param {Entry} entry
   * @param {Place} place
   */
  describeParents(name, entry, place) {
    const { type } = entry;
    const bases = type.isClassOrInterface() ? this.checker.getBaseTypes(type) : [];
    const parents = bases.map((base) => this.renderer.type(base, place)).filter((text) => /^[\w.]+(<.*>)?$/.test(text) && text !== 'unknown');
    if (name === 'Window') parents.unshift('globalThis');
    if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) parents.push('Function');
    for (const parent of new Set(parents)) {
      const parentName = parent.replace(/<.*/, '');
      if (parentName === name) continue;
      entry.parents.push(parentName);
      entry.facts.push(`extends ${parent}`);
    }
  }

  /**
   * @param {string} name
   * @param {Entry} entry
   * @param {Members} writer
   */
  describeMembers(name, entry, writer) {
    const { type, members } = entry;
    for (const property of type.getProperties()) {
      const symbol = this.resolve(property);
      const member = memberName(property);
      if (!this.keeps(name, entry, member, symbol)) continue;
      const facts = this.holderFacts(name, member, symbol) ?? writer.facts(member, symbol);
      // An inherited valueOf that gives the object back is no conversion method.
      if (member === 'valueOf' && name !== 'Object' && !/=> (string|number|boolean|bigint|symbol)$/.test(facts[0])) continue;
      members.set(member, facts);
    }
    if (type.getCallSignatures().length > 0) members.set('()', writer.calls('()', type.getCallSignatures()));
    if (type.getConstructSignatures().length > 0) members.set('new', writer.calls('new', type.getConstructSignatures()));
    for (const [member, index] of /** @type {const} */ ([['[]', type.getNumberIndexType()], ['*', type.getStringIndexType()]])) {
      const text = index && name !== 'Window' ? this.renderer.type(index, writer.place) : 'unknown';
      if (text !== 'unknown') members.set(member, [`is ${text}`]);
    }
  }

  /**
   * @param {string} name of the class
   * @param {Entry} entry
   * @param {string} member
   * @param {ts.Symbol} symbol
   */
  keeps(name, entry, member, symbol) {
    if (member === '' || member === 'prototype') return false;
    if (name === 'globalThis') return !omittedGlobals.has(member) && !isOmitted(member) && !/^on[a-z]+$/.test(member);
    if (/^[A-Z][A-Z\d_a-z]*_[A-Z\d_a-z]+$|^[A-Z\d]+$/.test(member) && isWebIDL(symbol.valueDeclaration)) return false;
    if (repeatedMethods.test(member) && !/Event(Emitter|Target)$/.test(name)) return false;
    const isConstructor = entry.type.symbol?.flags & SymbolFlags.Class && !entry.type.isClassOrInterface();
    if (isConstructor) return entry.type.symbol.exports?.has(symbol.escapedName) ?? false;
    if (!entry.type.isClassOrInterface()) return true;
    return symbol.declarations?.some((node) => entry.type.symbol.declarations?.includes(/** @type {ts.Declaration} */ (node.parent))) ?? false;
  }

  /**
   * Gives a class of its own to a constructor whose type has no name, and to a
   * function that has properties.
   * @param {string} owner
   * @param {string} member
   * @param {ts.Symbol} symbol
   */
  holderFacts(owner, member, symbol) {
    const type = this.checker.getTypeOfSymbol(symbol);
    const anonymous = type.symbol?.flags & SymbolFlags.TypeLiteral;
    if (!(symbol.flags & SymbolFlags.Variable) || !anonymous || type.getConstructSignatures().length === 0) return undefined;
    const name = `${owner === 'globalThis' ? member : className(symbol)}Constructor`;
    this.add(name, type);
    return [`is ${name}`];
  }

  /**
   * Finds the classes whose conversion is not known: interfaces with methods, which
   * any class may implement, and classes with a subclass that converts otherwise.
   */
  findOpaque() {
    const opaque = new Set(['globalThis']);
    for (const [name, entry] of this.classes) {
      const ancestors = this.ancestors(entry);
      const real = entry.real || ancestors.some((ancestor) => this.classes.get(ancestor)?.real);
      const empty = entry.type.getProperties().length === 0;
      if (!real && (empty || !this.renderer.isDictionary(entry.type))) opaque.add(name);
      for (const ancestor of ancestors) {
        const base = /** @type {Entry} */ (this.classes.get(ancestor));
        if (conversionMethods.some((method) => this.has(entry, method) !== this.has(base, method))) opaque.add(ancestor);
      }
    }
    return opaque;
  }

  /**
   * @param {Entry} entry
   * @param {string} member
   */
  has(entry, member) {
    return entry.members.has(member) || this.inherited(entry, member) !== undefined;
  }

  /**
   * @param {Entry} entry
   * @returns {string[]}
   */
  ancestors(entry) {
    return entry.parents.flatMap((name) => [name, ...this.ancestors(/** @type {Entry} */ (this.classes.get(name)))]);
  }
}
