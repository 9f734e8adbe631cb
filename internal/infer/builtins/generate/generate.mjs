// Writes ../declared.txt from the declarations of TypeScript and @types/node.
// ../README.md gives the format.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { Table } from './table.mjs';

const program = ts.createProgram([join(import.meta.dirname, 'node_modules/@types/node/index.d.ts')], {
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts', 'lib.dom.asynciterable.d.ts'],
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ESNext,
  strict: true,
  types: [],
});

const table = new Table(program.getTypeChecker());
table.addGlobals();
table.addModules();
writeFileSync(join(import.meta.dirname, '../declared.txt'), table.lines().join('\n') + '\n');
