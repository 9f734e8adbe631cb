// Writes the checker's types in the table's small syntax.
import ts from 'typescript';
import { className, isOmitted, isWebIDL } from './names.mjs';

/**
 * Where a type stands. A type that a program receives is written in full, and one
 * that it supplies only as far as inference needs it.
 * @typedef {object} Place
 * @property {boolean} supplied the program supplies the value, as for a parameter
 * @property {boolean} overloaded it may tell overloads apart
 * @property {Map<ts.Type, string>} variables how each type parameter in scope is written
 * @property {number} depth
 */

const maxDepth = 5;
const maxLiterals = 8;
const { TypeFlags, SymbolFlags, ObjectFlags } = ts;

/** @type {[ts.TypeFlags, string][]} */
const primitives = [
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.ESSymbolLike, 'symbol'],
  [TypeFlags.Undefined, 'undefined'],
  [TypeFlags.Null, 'null'],
];

/**
 * Joins the members of a union, each once.
 * @param {string[]} members
 */
function union(members) {
  let unique = [...new Set(members)];
  if (unique.includes('unknown')) return 'unknown';
  if (unique.includes('true') && unique.includes('false')) {
    unique = ['boolean', ...unique.filter((m) => m !== 'true' && m !== 'false')];
  }
  const nullish = (/** @type {string} */ m) => Number(m === 'null' || m === 'undefined');
  unique.sort((a, b) => nullish(a) - nullish(b));
  if (unique.length === 1) return unique[0];
  return unique.map((m) => (/^[(<]/.test(m) ? `(${m})` : m)).join(' | ');
}

/**
 * Counts the uses of a type parameter in a written type.
 * @param {string} text
 * @param {ts.Type} parameter
 */
function uses(text, parameter) {
  return text.split(/[^\w.]+/).filter((word) => word === parameter.symbol.name).length;
}

export class Renderer {
  /**
   * @param {ts.TypeChecker} checker
   * @param {(name: string, type: ts.Type) => void} mention is told of each class that is named
   */
  constructor(checker, mention) {
    this.checker = checker;
    this.mention = mention;
  }

  /**
   * Reports whether a type parameter is worth keeping: which buffer backs a typed
   * array, or what ends an iterator, has no bearing on coercion.
   * @param {ts.Type} parameter
   */
  static matters(parameter) {
    return !['TArrayBuffer', 'TReturn', 'TNext'].includes(parameter.symbol.name);
  }

  /**
   * @param {ts.Type} type
   * @param {Place} outer
   * @returns {string}
   */
  type(type, outer) {
    const place = { ...outer, depth: outer.depth + 1 };
    if (place.depth > maxDepth) return 'unknown';
    if (type.isUnion()) return this.union(type, outer);
    if (type.isIntersection()) return this.intersection(type, outer);
    if (type.flags & TypeFlags.TypeParameter) return this.variable(type, place);
    if (type.flags & TypeFlags.Object) return this.object(/** @type {ts.ObjectType} */ (type), place);
    const literal = TypeFlags.StringLiteral | TypeFlags.BooleanLiteral;
    if (type.flags & literal && place.supplied && place.overloaded) return this.checker.typeToString(type);
    return primitives.find(([flags]) => type.flags & flags)?.[1] ?? 'unknown';
  }

  /**
   * @param {ts.UnionType} type
   * @param {Place} place
   * @param {boolean} optional the undefined that optionality adds is left out
   */
  union(type, place, optional = false) {
    const members = type.types.filter((t) => !(optional && t.flags & TypeFlags.Undefined));
    const words = members.filter((t) => t.isStringLiteral());
    const allWords = words.length > 1 && words.every((t) => /^[a-z]/i.test(t.value));
    return union(members.map((t) => {
      if (t.isStringLiteral() && !place.supplied && allWords) return 'WordText';
      return t.isStringLiteral() && words.length > maxLiterals ? 'string' : this.type(t, place);
    }));
  }

  /**
   * @param {ts.IntersectionType} type
   * @param {Place} place
   */
  intersection(type, place) {
    const primitive = type.types.find((t) => primitives.some(([flags]) => t.flags & flags));
    if (primitive) return this.type(primitive, place);
    if (type.types.every((t) => this.isDictionary(t))) return this.fields(type, place);
    const first = this.type(type.types[0], place);
    return type.types[0].flags & TypeFlags.TypeParameter ? 'unknown' : first;
  }

  /**
   * @param {ts.Type} type
   * @param {Place} place
   */
  variable(type, place) {
    if (this.checker.typeToString(type) === 'this') return place.supplied ? 'unknown' : 'this';
    return place.variables.get(type) ?? this.bound(type, place);
  }

  /**
   * Writes what is known of a type parameter that no argument decides.
   * @param {ts.Type} type
   * @param {Place} place
   */
  bound(type, place) {
    const constraint = this.checker.getBaseConstraintOfType(type);
    return constraint && constraint !== type ? this.type(constraint, place) : 'unknown';
  }

  /**
   * Reports whether a type is a plain bag of fields, such as a function's options.
   * @param {ts.Type} type
   */
  isDictionary(type) {
    if (!(type.flags & TypeFlags.Object) || this.checker.isArrayLikeType(type)) return false;
    if (type.symbol?.flags & SymbolFlags.Value & ~SymbolFlags.ObjectLiteral) return false;
    if (type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0) return false;
    if (type.getNumberIndexType()) return false;
    return type.getProperties().every((p) => !(p.flags & SymbolFlags.Method) || p.flags & SymbolFlags.Optional);
  }

  /**
   * @param {ts.ObjectType} type
   * @param {Place} place
   */
  object(type, place) {
    const args = type.objectFlags & ObjectFlags.Reference
      ? this.checker.getTypeArguments(/** @type {ts.TypeReference} */ (type))
      : [];
    if (this.checker.isTupleType(type)) {
      const { target } = /** @type {ts.TupleTypeReference} */ (type);
      if (target.combinedFlags & ts.ElementFlags.NonRequired) return 'Array<unknown>';
      return `[${args.slice(0, target.fixedLength).map((t) => this.type(t, place)).join(', ')}]`;
    }
    if (type.objectFlags & ObjectFlags.Mapped && type.getNumberIndexType()) return 'unknown';
    if (place.supplied && this.isDictionary(type)) return this.fields(type, place);
    const calls = type.getCallSignatures();
    if (calls.length === 1 && type.getProperties().length === 0 && type.getConstructSignatures().length === 0) {
      return this.signature(calls[0], { ...place, overloaded: false });
    }
    if (type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)) return this.named(type, args, place);
    if (type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.ValueModule)) return this.holder(type);
    if (calls.length > 0 || type.getConstructSignatures().length > 0) return 'Function';
    return this.fields(type, place);
  }

  /**
   * Names the type of a class's constructor or of a namespace.
   * @param {ts.Type} type
   */
  holder(type) {
    const name = className(type.symbol) + (type.symbol.flags & SymbolFlags.Class ? 'Constructor' : '');
    if (isOmitted(name)) return 'unknown';
    this.mention(name, type);
    return name;
  }

  /**
   * @param {ts.ObjectType} type
   * @param {readonly ts.Type[]} args
   * @param {Place} place
   */
  named(type, args, place) {
    const name = className(type.symbol);
    if (name === 'Object' || isOmitted(name) || fromUndici(type.symbol)) return 'unknown';
    if (place.supplied && !place.overloaded && args.every((t) => !place.variables.has(t) && !t.isUnion() && !this.checker.isTupleType(t))) {
      // An argument's class matters only if it chooses an overload or binds a type parameter.
      if (name !== 'Array') return 'unknown';
    }
    const symbol = this.checker.resolveName(name, undefined, SymbolFlags.Type, false) ?? type.symbol;
    const declared = /** @type {ts.InterfaceType} */ (this.checker.getDeclaredTypeOfSymbol(symbol));
    this.mention(name, declared);
    const kept = (declared.typeParameters ?? []).flatMap((p, i) => (Renderer.matters(p) ? [this.type(args[i], place)] : []));
    return kept.length > 0 ? `${name}<${kept.join(', ')}>` : name;
  }

  /**
   * Writes an object type in place. Of options, only the fields that choose an
   * overload are kept.
   * @param {ts.Type} type
   * @param {Place} place
   */
  fields(type, place) {
    const parts = [];
    for (const property of type.getProperties()) {
      if (!/^\w+$/.test(property.name) || (place.supplied && !place.overloaded)) continue;
      const optional = Boolean(property.flags & SymbolFlags.Optional);
      const text = this.optional(this.checker.getTypeOfSymbol(property), optional, { ...place, depth: place.depth + 1 });
      const chooses = property.name === 'encoding' || /^(true|false)$/.test(text);
      if (!place.supplied || chooses) parts.push(`${property.name}${optional ? '?' : ''}: ${text}`);
    }
    const index = type.getStringIndexType();
    if (index && !place.supplied) parts.push(`[key: string]: ${this.type(index, place)}`);
    if (parts.length > 0) return `{${parts.join(', ')}}`;
    // Any object fits an index of unknown values, and no primitive does.
    return place.supplied && place.overloaded ? '{[key: string]: unknown}' : 'unknown';
  }

  /**
   * @param {ts.Type} type
   * @param {boolean} optional
   * @param {Place} place
   */
  optional(type, optional, place) {
    return type.isUnion() ? this.union(type, place, optional) : this.type(type, place);
  }

  /**
   * Writes a function type. If a program supplies the function, it receives its parameters.
   * @param {ts.Signature} signature
   * @param {Place} outer
   */
  signature(signature, outer) {
    const variables = new Map(outer.variables);
    const own = (signature.typeParameters ?? []).filter((p) => !variables.has(p) && Renderer.matters(p));
    for (const p of own) variables.set(p, p.symbol.name);
    const place = { ...outer, variables };

    // A type parameter is kept only if it carries a type from a parameter to somewhere else.
    const [params, result] = [this.parameters(signature, place), this.result(signature, place)];
    const kept = own.filter((p) => uses(params, p) > 0 && uses(params + result, p) > 1);
    for (const p of own) if (!kept.includes(p)) variables.delete(p);

    const prefix = kept.length > 0 ? `<${kept.map((p) => p.symbol.name).join(', ')}>` : '';
    return `${prefix}(${this.parameters(signature, place)}) => ${this.result(signature, place)}`;
  }

  /**
   * @param {ts.Signature} signature
   * @param {Place} place
   */
  result(signature, place) {
    if (this.checker.getTypePredicateOfSignature(signature)) return place.supplied ? 'unknown' : 'boolean';
    if (signature.declaration?.type?.kind === ts.SyntaxKind.ThisType) return 'this';
    return this.type(signature.getReturnType(), { ...place, overloaded: false });
  }

  /**
   * @param {ts.Signature} signature
   * @param {Place} outer
   */
  parameters(signature, outer) {
    const place = { ...outer, supplied: !outer.supplied };
    const parts = signature.parameters.map((symbol) => {
      const node = /** @type {ts.ParameterDeclaration | undefined} */ (symbol.valueDeclaration);
      const optional = Boolean(node?.questionToken);
      let text = this.optional(this.checker.getTypeOfSymbol(symbol), optional, place);
      if (place.supplied && !place.overloaded && isWebIDL(node)) {
        text = text.replace(/^string( \| null)?$/, 'Stringified').replace(/^Array<string>$/, (all) => (node?.dotDotDotToken ? 'Array<Stringified>' : all));
      }
      if (!node?.dotDotDotToken) return `${symbol.name}${optional ? '?' : ''}: ${text}`;
      return `...${symbol.name}: ${/^Array<[^|]*>$/.test(text) || /^Array<[^<]*>$/.test(text) ? text : 'Array<unknown>'}`;
    });
    return parts.join(', ');
  }
}

/**
 * Node's fetch is declared a second time in undici-types; the DOM's is used.
 * @param {ts.Symbol} symbol
 */
function fromUndici(symbol) {
  return symbol.declarations?.[0]?.getSourceFile().fileName.includes('/undici-types/') ?? false;
}
