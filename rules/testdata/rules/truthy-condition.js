import { statSync } from 'node:fs';
import * as core from '@actions/core';

const isAllowed = async (user) => user.isAdmin;
const isOpen = () => Date.now() > 0;
const hasAccess = (user) => user.access;
const refresh = () => {};

// Promises.
(user) => { if (isAllowed(user)) grant(); }; // want "error: a promise is always truthy"
async (user) => { if (!isAllowed(user)) deny(); }; // want "a promise is always truthy"
(user) => { const allowed = isAllowed(user); return allowed && grant(); }; // want "a promise is always truthy"
(users) => users.filter((user) => isAllowed(user)); // want "a promise is always truthy"
async (user) => { if (await isAllowed(user)) grant(); };
(user) => { const pending = isAllowed(user); if (pending) pending.then(grant); };
async (user) => { const pending = isAllowed(user); if (pending) await pending; };
() => { let pending = null; return (user) => { if (!pending) pending = isAllowed(user); return pending; }; };
!async function () {}();

// Functions.
() => { if (isOpen) enter(); }; // want "error: a function that is not called is always truthy"
() => { if (!hasAccess) deny(); }; // want "a function that is not called"
(path) => (statSync(path).isDirectory ? 1 : 2); // want "a function that is not called"
() => { if (isOpen()) enter(); };
() => { if (isOpen) enter(isOpen()); };
() => { if (!isOpen) return; enter(isOpen()); };
() => { if (refresh) enter(); };
(check) => isOpen || check;
() => { const run = (test) => (test ? 1 : 2); return run(isOpen); };
() => { if (!Array.isArray || !Array.prototype.includes || !''.startsWith) loadPolyfills(); };
class Queue {
  empty() { return this.items.at(0); }
  drained() { return this.done; }
  mute() { this.drained = null; }
  take() { if (this.empty) stop(); } // want "a function that is not called"
  close() { if (this.drained) stop(); }
}

// Other objects.
(list) => { if (list.filter(isOpen)) enter(); }; // want "filter gives an array, which is truthy even when it is empty"
(list) => { if (list.filter(isOpen).length) enter(); };
(list) => list.filter(isOpen) || [];
(flag) => { const on = new Boolean(flag); if (on) enter(); }; // want "error: .* is always truthy, whatever it wraps"
(flag) => { const on = Boolean(flag); if (on) enter(); };
() => { const options = {}; if (options) enter(); };

// Text that is never empty.
(ok) => 'Status: ' + ok ? 'up' : 'down'; // want "error: text is joined first, and the whole is always truthy"
(ok) => 'Status: ' + (ok ? 'up' : 'down');
(name) => `Hello ${name}` || 'Hello'; // want "this template is never empty"
(name) => `${name}` || 'Hello';
(name) => `Hello ${name}` || '';
(name) => (name && `Hello ${name}`) || 'Hello';
() => { if (typeof DEBUG_BUILD) enter(); };
() => { if (typeof window) enter(); }; // want `typeof gives text, and even "undefined" is truthy`
(role) => { if (role === 'admin' || 'owner') grant(); }; // want "this is not compared with anything"
(role) => { if (role !== 'admin' || 'owner') deny(); }; // want "this is not compared with anything"
(role) => { if (role === 'admin' || role === 'owner') grant(); };
(role) => role === 'admin' || 'guest';
() => { const mode = 'debug'; if (mode) enter(); };

// Text that stands for a boolean.
() => { const debug = process.env.DEBUG || 'false'; if (debug) enter(); }; // want `warning: this is text, and the text "false" is truthy`
() => { const debug = process.env.DEBUG || 'false'; if (debug === 'true') enter(); };
() => { const debug = process.env.DEBUG || 'false'; if (debug) log(debug); };
() => { if (process.env.CI) enter(); };
() => { const dryRun = process.env.DRY_RUN || false; if (dryRun) enter(); }; // want `the text "false" is truthy`
() => { const verbose = process.env.VERBOSE || false; if (verbose) enter(); };
(dark) => localStorage.setItem('dark', Boolean(dark));
() => { if (localStorage.getItem('dark')) enter(); }; // want `the text "false" is truthy`
() => { if (localStorage.getItem('dark')) enter(JSON.parse(localStorage.getItem('dark'))); };
() => localStorage.setItem('visited', true);
() => { if (localStorage.getItem('visited')) enter(); };
(key) => { if (localStorage[key]) enter(); };
() => { document.body.dataset.busy = 'false'; };
() => { if (document.body.dataset.busy) wait(); }; // want `the text "false" is truthy`
() => { if (core.getInput('dry-run')) enter(); }; // want `the text "false" is truthy`
() => { if (core.getBooleanInput('verbose')) enter(); };
() => { if (core.getInput('label')) enter(core.getInput('label')); };
() => { if (!core.getInput('token')) throw new Error('no token'); };

// Async predicates.
(a, b) => [a, b].filter(async (user) => user.isAdmin); // want "error: filter does not wait"
(users) => users.some(isAllowed); // want "warning: some does not wait"
(users) => _.filter(users, isAllowed); // want "filter does not wait"
(users) => users.map(isAllowed);
(users) => users.filter(isAllowed).toArray();
(userStream) => userStream.filter(isAllowed);
() => ({ filter: (test) => test() }).filter(isAllowed);
(open, path) => (open && fetch(path)) || path;
(open, path) => { if ((open && fetch(path)) || path) run(); }; // want "a promise is always truthy"
(Promise, names) => Promise.resolve(names).filter((name) => fetch(name).then((reply) => reply.ok));

// A fallback that comes after the conversion.
() => Number(process.env.WORKERS) ?? 4; // want "becomes NaN, which"
(text) => parseInt(text, 10) ?? 4; // want "becomes NaN, which"
(region) => String(region) ?? 'north'; // want `becomes the text "undefined"`
(a, b) => a - b ?? 0; // want "becomes NaN, which"
(text) => Number(text) ?? undefined;
(text) => text.trim() ?? '';
const recalled = async (key) => store[key];
async () => recalled('theme') ?? 'light'; // want "a promise is there whatever"
() => recalled('theme') ?? recalled('default');
(saved) => ({ ...saved }) || { columns: 2 }; // want "a copy is an object even of nothing"
(saved) => ({ ...saved }) || {};

// A response that came without a promise gives its body at once.
async (client) => { const res = await client.get('/'); if (res.json()) go(); }; // want "a promise is always truthy"
(client) => { const res = client.get('/'); if (res.json()) go(); };
async (app) => { const res = await app.inject('/'); if (res.json()) go(); };

(a, b) => (a.length ?? 0) + (b.length ?? 0) ?? 0;

() => { if (document.querySelectorAll('iframe')) go(); };
() => { const menu = $('#menu'); if (menu) go(); };
() => { const menu = $('#menu'); if (menu && menu.length) go(); };
(names) => { const list = names?.split(',').map(String); if (list) go(); };
() => { async function save() { if (a) return; await send(); } return () => save() && close(); };
() => { async function save() { return send(); } return () => save() && close(); }; // want "a promise is always truthy"

// A switch that cannot be turned off.
(row, form) => { row.active = form.active || true; }; // want "so this is never false"
(form) => ({ active: form.active ? form.active : true }); // want "so this is never false"
(row, form) => { row.active = form.active ?? true; };
(row, form) => { row.active = form.active || false; };
(row, reply) => { row.error = reply.error || true; };
(flags, attribute) => { flags.wide = attribute.value || true; };
(pair) => { const [, wide] = pair.trim().split('='); return { wide: wide || true }; };
(list) => { let changed = false; for (const item of list) changed = changed || true; return changed; };
(saved) => { let sound = true; if (saved.sound) sound = saved.sound; return sound; }; // want "never replaces the default"
(saved) => { let sound = false; if (saved.sound) sound = saved.sound; return sound; };
(saved) => { let sound = true; if (quiet()) sound = false; if (saved.sound) sound = saved.sound; return sound; };
(saved) => { const all = { size: 1, sound: true }; for (const key in all) if (saved[key]) all[key] = saved[key]; return all; }; // want "never replaces the default"
(saved) => { const all = { sound: true }; Object.keys(all).forEach((key) => { if (saved[key]) all[key] = saved[key]; }); return all; }; // want "never replaces the default"
(saved) => { const all = { size: 1, sound: false }; for (const key in all) if (saved[key]) all[key] = saved[key]; return all; };
(saved) => { const all = { sound: true }; for (const key in all) if (saved[key] !== undefined) all[key] = saved[key]; return all; };
(saved) => { const all = { size: 1, sound: true }; if (saved.size) all.size = saved.size; return all; };
(row, saved) => { row.sound = true; if (saved.sound) { row.sound = saved.sound; } }; // want "never replaces the default"
(row, saved) => { if (loud()) row.sound = true; if (saved.sound) { row.sound = saved.sound; } };
() => Number(localStorage.getItem('order')) ?? 0;
() => Number(localStorage.getItem('order')) ?? 2; // want "warning: null becomes 0"
() => navigator.clipboard?.readText() ?? '';
(given) => (given.cors === false ? {} : { cors: given.cors || true });
(given) => { const all = { sound: true }; if (given.sound === false) all.sound = false; if (given.sound) all.sound = given.sound; return all; };
(text) => Number(text ?? 0) ?? 0;
(text) => `${text ?? ''}` ?? '';
(text) => `${text}` ?? ''; // want `becomes the text "undefined"`
