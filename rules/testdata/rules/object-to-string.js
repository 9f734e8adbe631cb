import { spawn } from 'node:child_process';
import { createServer } from 'node:http';

const load = async () => 'text';
const user = () => ({ name: 'Ada' });
const title = () => 'Home';

() => 'Hello ' + user(); // want `error: an object becomes the text "\[object Object\]"`
() => `Hello ${user()}`; // want "error: an object becomes the text"
() => String(user()); // want "an object becomes the text"
() => user().toString(); // want "an object becomes the text"
() => new Error(user()); // want "an object becomes the text"
() => localStorage.setItem('user', user()); // want "an object becomes the text"
(element) => { element.innerHTML = user(); }; // want "an object becomes the text"
() => { let all = { name: 'Ada' }; all += '!'; return all; }; // want "an object becomes the text"
() => `Hello ${user().name}`;
() => `Hello ${JSON.stringify(user())}`;
() => html`Hello ${{ name: 'Ada' }}`;
() => console.log('Hello', user());
() => `Got ${load()}`; // want `error: a promise becomes the text "\[object Promise\]"`
async () => `Got ${await load()}`;
(ids) => `Ids: ${new Set(ids)}`; // want `becomes the text "\[object Set\]"`
() => 'Size: ' + document.createElement('input'); // want `becomes the text "\[object HTMLInputElement\]"`

// Objects with text of their own, or that may have been given it.
(address) => `${new Error('no')} ${new URL(address)} ${/a/} ${new Date()} ${[1, 2]}`;
() => 'Hello ' + { toString: () => 'Ada' };
() => { const guest = {}; decorate(guest); return 'Hello ' + guest; };
(base) => 'Hello ' + { ...base };
() => String(new Map()) === '[object Map]';
() => assert.equal(String(new Map()), expected);

() => fetch('/users', { body: user() }); // want "an object becomes the text"
() => fetch('/users', { body: new Map() }); // want `becomes the text "\[object Map\]"`
() => fetch('/users', { body: JSON.stringify(user()) });
() => fetch('/users', { body: new FormData() });
() => fetch('/users', { body: new Blob([]) });

() => [user(), user()].join(', '); // want `each element becomes the text "\[object Object\]"`
(ids) => ids.map(async (id) => id).join(); // want `each element becomes the text "\[object Promise\]"`
() => `Users: ${[user(), user()]}`; // want "warning: each element of this array becomes the text"
() => [user().name, user().name].join(', ');
(names) => `<ul>${names.map((name) => `<li>${name}</li>`)}</ul>`; // want "warning: an array of markup is joined with commas"
(names) => `<ul>${names.map((name) => `<li>${name}</li>`).join('')}</ul>`;
(names) => names.map((name) => `<b>${name}</b>`).toString();

() => `Page: ${title}`; // want "error: a function that is not called becomes its source text"
() => { document.body.textContent = title; }; // want "a function that is not called"
() => { class Page {} return 'Not a ' + Page; }; // want "a class becomes its source text"
() => `Page: ${title()}`;

// The source of a function is wanted, or stands in for its name.
() => title + '';
() => String(title);
() => '(' + title + ')()';
() => `const title = ${title}`;
() => /native code/.test(title);
() => { const reject = (value) => new Error(`Bad value: ${value}`); return reject(title); };

createServer((request) => {
  let body = '';
  request.on('data', (chunk) => { body += chunk; }); // want "note: each chunk is decoded alone"
  request.on('data', (chunk) => { body = body + chunk; }); // want "each chunk is decoded alone"
  request.on('data', (chunk) => console.log('Got ' + chunk));
});

// What a child process writes is mostly ASCII, unless it is parsed.
() => { let log = ''; spawn('make').stdout.on('data', (chunk) => { log += chunk; }); }; // want "note: each chunk"
() => { let json = ''; spawn('list').stdout.on('data', (chunk) => { json += chunk; }).on('end', () => JSON.parse(json)); }; // want "warning: each chunk"
(rows, id) => { const byId = {}; for (const row of rows) byId[row.id] = { row }; return `got ${byId[id]}`; }; // want "an object becomes"
(rows, id) => { const byId = {}; for (const row of rows) byId[row.id] = row.ok ? { row } : 'none'; return `got ${byId[id]}`; };
() => { function show(thing) { return `got ${thing}`; } return show.call(null, { id: 1 }); }; // want "an object becomes"
() => { function show(thing) { return `got ${thing}`; } return show.call({ id: 1 }, 'one'); };
/** @param {Array<{name: string}>} valves */ function close(valves) { for (const name of valves) log(`closed ${name}`); }

// One object among the text that is joined, and a file as React Native names it.
(active) => ['tab', { active }].join(' '); // want "an object becomes the text"
(uri) => new FormData().append('photo', { uri, name: 'photo.jpg' });
(width) => new FormData().append('size', { width }); // want "an object becomes the text"

(raw, node) => { const rows = []; if (raw) rows.push({ node }); else rows.push('row'); return raw ? rows : rows.join(); };
(node) => { const row = ['row', { node }]; return row.join(); }; // want "among the elements"

(names) => `<select>${names.map((name) => `<option>${name}</option>`)}</select>`;
(text) => text !== {}.toString();
