const field = () => document.querySelector('#size').value;
const load = async () => 1;

// Types that never meet.
() => field() === 1; // want "never equals a number: this comparison is always false"
() => 1 !== field(); // want "this comparison is always true"
() => field() === '1';
() => Number(field()) === 1;
() => process.env.DEBUG === true; // want "never equals a boolean"
() => process.env.DEBUG === 'true';
() => load() === 1; // want "error: a promise never equals a number"
async () => (await load()) === 1;
() => load === 1; // want "never equals a number"
(n) => BigInt(n) === 0; // want "never equals a number"
(n) => BigInt(n) === 0n;
(list) => list.indexOf(1) === false; // want "never equals a boolean"
(n) => Boolean(n) === 'yes'; // want "a boolean never equals"
() => { const isOpen = (id) => id === field(); return isOpen(3); }; // want "never equals"
() => { switch (field()) { case 1: return 'small'; } }; // want "this case never matches"
() => { switch (field()) { case '1': return 'small'; default: return 'large'; } };
() => [1, 2].includes(field()); // want "this search never finds anything"
() => new Set([1, 2]).has(field()); // want "this search never finds anything"
() => ['1', '2'].indexOf(field());

// Code that allows for either type.
() => { const size = field(); return size === 1 || size === '1'; };
() => { const size = field(); return size === 1 || isOne(size); };
(size) => (size = field()) === 1 || size === '1';
() => { const size = field(); return size === 1 || size === 2; }; // want "never equals a number" "never equals a number"
() => { switch (field()) { case 1: case '1': return 'small'; } };

// Weak evidence: a comment's claim, a caller's choice, and a setting.
/** @param {string} id */
export function isRoot(id) { return id === 0; }
export function isAll(limit) { return limit === 'all'; }
isAll(10);
const LOG_FILE = false;
() => LOG_FILE === 'stdout';
const RETRIES = '3';
() => RETRIES === 3; // want "never equals a number"
(shape) => shape.length === 'auto';
() => { const options = { wide: true }; return options === false; };
(value) => typeof value === 'string' && value === false;

// The wrong sign of absence, and defensive checks.
() => localStorage.getItem('theme') === undefined; // want "never equals undefined"
() => localStorage.getItem('theme') === null;
(element) => element.getAttribute('data-id') === undefined; // want "never equals undefined"
(geometry) => geometry.getAttribute('weights') === undefined;
(list) => list.indexOf(1) === null; // want "never equals null"
() => load() === null; // want "a promise never equals null"
(name) => Number(name) + 1 === undefined; // want "never equals undefined"
() => new Map() === null;
(record) => record.length === undefined;
() => { const isSet = (value) => value !== null; return isSet(1); };

(n) => n === NaN; // want "error: NaN equals nothing, not even itself: this comparison is always false"
(n) => Number.NaN != n; // want "NaN equals nothing, not even itself: this comparison is always true"
(n) => { switch (n) { case NaN: return 0; } }; // want "NaN equals nothing, not even itself: this case never matches"
(a, b) => [a, b].indexOf(NaN); // want "NaN equals nothing"
(a, b) => [a, b].includes(NaN);
(n) => n !== n;
(n, NaN) => n === NaN;

(list) => list === []; // want "error: a new object equals no other object"
(options) => options !== {}; // want "a new object equals no other object: this comparison is always true"
(pattern) => pattern === /a/; // want "a new object equals no other object"
(a, b) => [a, b].includes([1, 2]); // want "a new object equals no other object: this search"
() => new Map() == {}; // want "a new object equals no other object"
(list) => list.length === 0;

(value) => typeof value === 'array'; // want `error: typeof never gives "array"`
(value) => typeof value !== 'null'; // want `typeof never gives "null"`
(value) => typeof value == 'String'; // want `typeof never gives "String"`
(value) => { switch (typeof value) { case 'int': return 1; } }; // want `typeof never gives "int": this case never matches`
(value) => { const type = typeof value; return type === 'bool'; }; // want `typeof never gives "bool"`
(value) => typeof value === 'array' || typeof value === 'object'; // want `note: typeof never gives "array"`
(value) => { switch (typeof value) { case 'array': case 'object': return 1; } }; // want `note: typeof never gives "array"`
(value) => typeof value !== 'array' && !Array.isArray(value); // want `note: typeof never gives "array"`
(value) => typeof value === undefined; // want "error: typeof gives text, never undefined"
(value) => typeof value === null; // want "typeof gives text, never null"
(value) => typeof value === String; // want "typeof gives text, never String"
(value) => typeof value === 'string';
(value) => { const type = typeof value; return type === 'boolean'; };
(value, type) => typeof value === type;
(value) => typeof value === 'unknown'; // old Internet Explorer

// NaN has no order, and a new collection is like a literal.
(reading) => reading > NaN; // want "error: NaN is neither less nor greater"
(picked) => picked === new Set(); // want "a new object equals no other"
(picked, Registry) => picked === new Registry();
(filters) => typeof filters === 'object' && filters == {}; // want "a new object equals no other"
(granted, wanted) => (granted & wanted) === true; // want "a number never equals a boolean"
(code, Number) => code === Number.NaN;
(search) => { const { step = 0 } = Object.fromEntries(new URLSearchParams(search)); return step !== 0; }; // want "only the default of step can match"

// A test of truth has already turned 0 and false away.
(count) => { if (!count) return 'unknown'; if (count === 0) return 'none'; return count; }; // want `warning: an earlier test of its truth keeps 0 away`
(count) => { if (count == null) return 'unknown'; if (count === 0) return 'none'; return count; };
(options) => options.cache && options.cache === false; // want `keeps false away: this comparison is always false`
(level) => { if (level) switch (level) { case 0: return 'off'; } }; // want `this case never matches`
(base, now) => { if (!base) return; return base === 0 ? 0 : now / base; }; // want `note: an earlier test`
(count) => { if (!count || count === 0) return; };
(count) => count && count !== 0;
(count) => { if (!count) return 1; if (count === 0) return 1; go(); };
(count) => { if (!count) return; count--; if (count === 0) go(); };
(job) => { if (!job.left) return; step(); if (job.left === 0) go(); };

(text) => { const rating = parseInt(text, 10); return rating === undefined; }; // want `note: what is missing has become NaN`
(text) => { const rating = parseInt(text, 10); return rating === undefined || Number.isNaN(rating); };

const findShelf = (id) => { if (!id) throw new Error('no such shelf'); if (id < 0) throw 'bad shelf'; };
(id) => { try { findShelf(id); } catch (error) { if (error === 'no such shelf') go(); } }; // want "an error object never equals text"
(id) => { try { findShelf(id); } catch (error) { if (error !== 'Error: no such shelf') go(); } }; // want "an error object never equals text"
(id) => { try { findShelf(id); } catch (error) { if (error == 'Error: no such shelf') go(); } };
(id) => { try { findShelf(id); } catch (error) { if (error.message === 'no such shelf') go(); } };
(id) => { try { findShelf(id); } catch (error) { if (error === 'no such shelf' || error.message === 'no such shelf') go(); } };
(id) => { try { findShelf(id); } catch (error) { if (error === 'bad shelf') go(); } };
(id) => { try { findShelf(id); } catch (error) { error = error.message; if (error === 'no such shelf') go(); } };
const findBin = (id) => { if (!id) throw new Error('no such bin'); if (id < 0) throw 'no such bin'; };
(id) => { try { findBin(id); } catch (error) { if (error === 'no such bin') go(); } };
(queue, done) => { if (queue.pending) queue.onStep = () => { if (queue.pending === 0) done(); }; };
() => { throw new Error('called off'); };
(run) => { try { run(); } catch (e) { if (e === 'called off') return; if (e.message === 'called off') return; throw e; } };
(pool, jobs) => { if (!pool.free) return; for (const job of jobs) { if (pool.free === 0) break; pool.take(job); } };
