() => { const error = 'Not found'; error.status = 404; }; // want "error: a property written to .* is lost, or throws"
() => { const error = new Error('Not found'); error.status = 404; };
(name) => { const text = String(name); text[0] = 'A'; }; // want "error: a property written to"
(name) => { const letters = [...name]; letters[0] = 'A'; };
(name) => { const text = name.trim(); text.length = 3; }; // want "warning: a property written to"
(n) => { const size = Number(n); size.unit = 'px'; }; // want "a property written to a number"
() => { const word = 'text'; word.uses++; }; // want "a property written to text"
(given) => { const options = given || 'default'; options.seen = true; };
(mesh) => { mesh.getAttribute('weights').needsUpdate = true; };
() => { document.createElement('form').id.value = 7; }; // a control named id hides the form's own
(size) => { const box = size > 0 && createBox(); box.seen = true; };
assert.throws(() => { 'text'.size = 1; });

/** @param {string} message */
export function tag(message) { message.seen = true; }

// A query also gives arrays, and a form gives files.
(req) => { req.query.tag[0] = 'all'; };
(form) => { const photo = new FormData(form).get('photo'); photo.preview = true; };
