(names) => { let html; for (const name of names) html += `<li>${name}`; return html; }; // want `undefined becomes the text "undefined"`
(names) => { let html = ''; for (const name of names) html += `<li>${name}`; return html; };
(parts) => { let all; for (const part of parts) all += part; return all; }; // want `\+= on undefined gives NaN, or text`
() => { const owner = null; return 'by ' + owner; }; // want `error: null becomes the text "null"`
() => { const user = { name: 'Ada' }; return `Hello ${user.nmae}`; }; // want `undefined becomes the text "undefined"`
() => { const user = { name: 'Ada' }; return `Hello ${user.name}`; };
(names) => `<ul>${names.forEach((name) => `<li>${name}`)}</ul>`; // want "undefined becomes the text"
() => { const greet = (name) => 'Hello ' + name; return greet(); }; // want "undefined becomes the text"
() => { const greet = (name) => 'Hello ' + name; return greet('Ada'); };

// It is only sometimes absent, or it is written on purpose.
(known) => 'by ' + (known ? 'Ada' : null);
() => { let owner = null; onLogin((name) => { owner = name; }); return () => 'by ' + owner; };
() => { const owner = null; return String(owner); };
(prefix) => `${prefix}` + undefined;
() => { const owner = null; return '' + owner; };

() => { process.env.PROXY = undefined; }; // want `error: this stores the text "undefined", which is truthy`
() => { delete process.env.PROXY; };
() => localStorage.setItem('token', null); // want `this stores the text "null"`
() => { sessionStorage.token = null; }; // want `this stores the text "null"`
() => { document.body.dataset.theme = null; }; // want `this stores the text "null"`
() => document.body.setAttribute('title', undefined); // want `this stores the text "undefined"`
() => localStorage.removeItem('token');
() => { document.body.textContent = null; };
(value) => { if (typeof value === 'undefined') throw new Error(`invalid value ${value}`); };
(value) => { if (value === undefined) throw new Error('invalid value ' + value); };
(name) => { if (typeof name === 'undefined') return `Hello ${name}`; }; // want "undefined becomes the text"

() => { process.env.A = process.env.B = undefined; }; // want "this stores the text"

// It is set on some paths only.
(late) => { let mark = null; if (late) mark = '!'; return 'Due' + mark; }; // want `when this is null, it becomes the text "null"`
(late) => { let mark; if (late) mark = '!'; return `Due${mark}`; }; // want `when this is undefined`
(late) => { let mark = ''; if (late) mark = '!'; return `Due${mark}`; };
(late) => { let mark; if (late) mark = '!'; if (late) return `Due${mark}`; };
(late) => { let mark; if (late) mark = '!'; console.log(`mark is ${mark}`); };
(film) => { const poster = film.id ? '/' + film.id : null; if (poster) load(); return `<img src="${poster}">`; }; // want `when this is null`
(film) => { const poster = film.id ? '/' + film.id : null; if (!poster) return; return `<img src="${poster}">`; };
(late) => { let mark; if (late) mark = '!'; console.info(`mark is ${mark}`); };
(late) => { let mark; if (late) mark = '!'; logger.info(`mark is ${mark}`); };
(late) => { let mark; if (late) mark = '!'; log(`mark is ${mark}`); };

(raw) => { const song = raw.replace(/</g, ''); return `<td>${song.plays}</td>`; }; // want `undefined becomes the text`
(raw) => { const song = raw.replace(/</g, ''); return `<td>${song.length}</td>` + song.red; };
(req) => `<td>${req.query.filter.name}</td>`;
(text) => { const size = text ? Number(text) : undefined; if (size === undefined) console.warn(`size: ${size}`); };
(first) => { let ok = first, why; if (!first) return ''; if (ok) { why = 'late'; ok = next(); } return `done: ${why}`; };
(late, fail) => { let note; if (late) note = '!'; if (!note) fail(); return 'Due' + note; };
(isWide) => { let size; if (isWide) size = 'wide'; return { [`is-${size}`]: !!size }; };
