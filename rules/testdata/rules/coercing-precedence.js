(key, cache) => !key in cache; // want "error: ! applies before in"
(key, cache) => !(key in cache);
(value) => !value instanceof Map; // want "error: ! applies before instanceof"
(value) => !(value instanceof Map);
(status) => !status === 200; // want "error: ! applies before ==="
(status) => !(status === 200);
(value) => !typeof value == 'string'; // want "warning: ! applies before =="
(size, limit) => !size < limit; // want "warning: ! applies before <"
(count) => !count > 0; // want "note: ! applies before >"
(name) => !name == ''; // want "note: ! applies before =="
(a, b) => !a === b; // want "warning: ! applies before ==="
(a, b) => !a === !b;
(a, b) => !!a === b;
(a, b) => !a !== b;
(a, b) => !a.includes(1) === b;
(a, b) => !a + b;
(a, isOpen) => !a === isOpen;
(a) => !0 === a;

(status) => 200 <= status < 300; // want "error: comparisons do not chain"
(status) => 200 <= status && status < 300;
(a, b, c, d) => a < b < c < d; // want "comparisons do not chain"
(n, fallback) => fallback ?? 1 < n < 3; // want "comparisons do not chain"
(a, b) => a.rank > b.rank > 0; // want "note: comparisons do not chain"
(a, b, c) => a === b === c; // want "warning: comparisons do not chain"
(a, b, c) => (a === b) === c;
(a, b) => a === b === true;
(mode, wanted) => mode === 'dark' === wanted;
(a, b, flag) => a < b === flag;

(flags) => flags & 4 === 0; // want "warning: === applies before &"
(flags) => (flags & 4) === 0;
(flags) => flags | READ_ONLY !== 0; // want `!== applies before \|`
(flags, bit) => flags & bit != 0; // want "!= applies before &"
(flags) => 0 === flags & 4; // want "=== applies before &"
(flags) => 0 === (flags & 4);
(flags, bit) => flags & bit;
(a, b) => a > 1 & b > 2;
(a, b, c) => a > 1 | b > 2 | c > 3;
(a) => a > 1 | a > 2 | a > 3 | a > 4 | a > 5 | a > 6 | a > 7 | a > 8 | a > 9 | a > 10 | a > 11 | a > 12;
(a, b) => a > b | 0;
(found, a, b) => found | a > b;

(count) => count ?? 0 > 1; // want `> applies before \?\?, so count is not compared with anything`
(count) => count || 0 === 1; // want `=== applies before \|\|`
(count) => (count ?? 0) > 1;
(found, count) => found || 0 < count;

(value) => typeof (value === 'string'); // want "error: typeof applies to the whole comparison"
(value, kind) => (typeof (value === kind) ? 1 : 2); // want "typeof applies to the whole comparison"
(value) => typeof value === 'string';
(a, b) => typeof (a === b);
(a) => typeof (a === 'yes') === 'boolean';

// Brackets that a formatter adds are no sign of intent.
(key, cache) => (!key) in cache; // want "! applies before in"
(cell, KIND) => cell & (12 == KIND); // want "== applies before &"
(flags, bit) => flags & (bit === 0); // want "=== applies before &"
(ok, a, b) => ok & (a === b);
(mode, READ, WRITE) => (mode == READ) | WRITE; // want `== applies before \|`
(a, b) => (a > b) & 1;
(x) => (0 < x) < 10; // want "do not chain"
(a, b, same) => (a === b) === same;

// A label is joined before the comparison.
(entry) => console.log('No owner: ' + entry.owner == null); // want `\+ applies before ==`
(a, b) => console.log('Same: ' + a === b); // want `\+ applies before ===`
(kind) => 'Sort: ' + kind === 'up' ? 'rising' : 'falling'; // want `\+ applies before ===`
(kind) => 'on' + kind === 'onclick';
(token, header) => 'Bearer ' + token === header;
(token, header) => console.assert('Bearer ' + token === header);

(a, b, LIMIT) => a.includes(b) & LIMIT === 0;
(hidden) => !hidden == 1; // want "note: ! applies before =="
(list) => !list.length == 1; // want "warning: ! applies before =="
