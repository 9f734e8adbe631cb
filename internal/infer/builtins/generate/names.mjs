// What declared things are called in the table.
import ts from 'typescript';

/** Interfaces that go by another name: most are views of one class at run time. */
const sameClass = new Map([
  ['ReadonlyArray', 'Array'],
  ['ReadonlyMap', 'Map'],
  ['ReadonlySet', 'Set'],
  ['Body', 'BodyMixin'], // Body is a mark
  ['CallableFunction', 'Function'],
  ['NewableFunction', 'Function'],
  ['path.PlatformPath', 'path'],
  ['url.URL', 'URL'],
  ['url.URLSearchParams', 'URLSearchParams'],
]);

/**
 * Reports whether a class or module is left out, for having many declarations and
 * few values that programs convert.
 * @param {string} name
 */
export function isOmitted(name) {
  const modules = /^(inspector|test|v8|repl|sqlite|wasi|trace_events|domain|sea|http2|diagnostics_channel|stream\.web|_\w+)(\.|$)/;
  return modules.test(name) || /(^|\.)(constants|errno|signals|webcrypto)(\.|$)|^(WebGL|RTC|SVGFE)/.test(name);
}

/**
 * Reports whether a declaration is Web IDL, whose strings convert what they are given.
 * @param {ts.Node | undefined} node
 */
export function isWebIDL(node) {
  return node?.getSourceFile().fileName.includes('/lib.dom.') ?? false;
}

/**
 * Returns the name of a module's class: fs.promises for "node:fs/promises".
 * @param {string} specifier
 */
export function moduleName(specifier) {
  return specifier.replaceAll('"', '').replace('node:', '').replaceAll('/', '.');
}

/**
 * Returns the name of a class, interface or namespace: Date, Intl.Collator or
 * fs.Dirent. Inside a module, namespaces are left out, as imports leave them out.
 * @param {ts.Symbol} symbol
 */
export function className(symbol) {
  if (symbol.name.startsWith('"')) return moduleName(symbol.name);
  let name = symbol.name;
  for (let node = symbol.declarations?.[0]?.parent; node; node = node.parent) {
    if (!ts.isModuleDeclaration(node)) continue;
    if (node.flags & ts.NodeFlags.GlobalAugmentation) break;
    if (ts.isStringLiteral(node.name)) {
      name = `${moduleName(node.name.text)}.${symbol.name}`;
      break;
    }
    name = `${node.name.text}.${name}`;
  }
  return sameClass.get(name) ?? name;
}

/**
 * Returns the name of a member, such as `@@iterator`, or '' if it has none that
 * the table can hold.
 * @param {ts.Symbol} symbol
 */
export function memberName(symbol) {
  const wellKnown = /^__@(iterator|asyncIterator|toPrimitive)@/.exec(symbol.name);
  if (wellKnown) return `@@${wellKnown[1]}`;
  return /^[\w$]+$/.test(symbol.name) && symbol.name !== 'new' ? symbol.name : '';
}
