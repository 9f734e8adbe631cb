const id = Symbol('id');

() => 'id: ' + id; // want "error: turning a Symbol into text throws a TypeError"
() => `id: ${id}`; // want "error: turning a Symbol into text"
() => new Error(id); // want "turning a Symbol into text"
() => { let label = Symbol(); label += '!'; return label; }; // want "turning a Symbol into text"
() => `id: ${String(id)} ${id.toString()} ${id.description}`;
(record) => record[id];
() => id * 2; // want "error: converting a Symbol for arithmetic or comparison throws"
() => id < 2; // want "converting a Symbol for arithmetic or comparison"
() => ['name', id].join(); // want "joining an array that holds a Symbol throws"
() => ['name', id].map(String).join();
assert.throws(() => `${id}`);

// Keys that may be Symbols.
(target) => new Proxy(target, { get: (_, key) => `no ${key}` }); // want "warning: turning a Symbol into text"
(target) => new Proxy(target, { get: (_, key) => (typeof key === 'symbol' ? undefined : `no ${key}`) });
(record) => Reflect.ownKeys(record).map((key) => 'key ' + key); // want "warning: turning a Symbol into text"
(record) => Object.keys(record).map((key) => 'key ' + key);
(target) => new Proxy(target, { set(object, key) { return emit('change:' + key); } }); // want "note: turning a Symbol into text"
(target) => new Proxy(target, { get(object, key) { const entry = methods[key]; if (!entry) return; return `no ${key}`; } });
(target) => new Proxy(target, { get(object, key) { const entry = methods[key]; if (entry) return; return `no ${key}`; } }); // want "warning: turning a Symbol"
