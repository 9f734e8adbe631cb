import { parse } from 'node:querystring';

const bare = () => Object.create(null);

() => `counts: ${bare()}`; // want "error: converting an object with no prototype throws a TypeError"
() => 'counts: ' + { __proto__: null }; // want "converting an object with no prototype"
() => String(bare()); // want "converting an object with no prototype"
() => bare() * 2; // want "converting an object with no prototype"
(table) => table[bare()]; // want "converting an object with no prototype"
() => bare() == 'empty'; // want "converting an object with no prototype"
(query) => 'query: ' + parse(query); // want "converting an object with no prototype"
(line) => `read ${/(?<key>\w+)/.exec(line).groups}`; // want "converting an object with no prototype"
() => `counts: ${JSON.stringify(bare())}`;
() => bare() == null;
assert.throws(() => `${bare()}`);

() => `${{ toString: () => ({}), valueOf: () => ({}) }}`; // want "converting this object throws, as its methods give no primitive"
() => `${{ toString: () => ({}), valueOf: () => 1 }}`;
() => ({ [Symbol.toPrimitive]: () => [] }) + 1; // want "converting this object throws"
() => ({ [Symbol.toPrimitive]: () => 1 }) + 1;

(class { async toString() { return 'a'; } }); // want `note: this method gives a promise`
({ async [Symbol.toPrimitive](hint) { return hint; } }); // want `this method gives a promise`
({ async toString(encoding) { return encoding; }, async toText() { return 'a'; } });
