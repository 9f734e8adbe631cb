(elapsed) => parseInt(elapsed / 1e9); // want "warning: parseInt reads a number as text"
(elapsed) => Number.parseInt(elapsed / 1e9, 10); // want "warning: parseInt reads a number as text"
() => parseInt(0.0000005); // want "warning: parseInt reads a number as text"
(part, whole) => parseInt(part / whole); // want "warning: parseInt reads a number as text"
(a, b) => { const ratio = a / b; return parseInt(ratio) === ratio; };
(elapsed) => Math.trunc(elapsed / 1e9);
(elapsed) => parseInt(elapsed / 1e9, 16);
(count) => parseInt(count + 1);
(text) => parseInt(text);
() => parseInt('0.0000005');
(elapsed, parseInt) => parseInt(elapsed / 1e9);

(text) => text.split('.').map(parseInt); // want "warning: map passes each index to parseInt as the radix"
(parts) => parts.map(Number.parseInt); // want "map passes each index"
() => ['1', '7', '11'].map(parseInt); // want "map passes each index"
(parts) => parts.map(parseFloat);
(parts) => parts.map((text) => parseInt(text, 10));
() => ({ map: (read) => read('7') }).map(parseInt);
(elapsed) => { const days = elapsed / 864e5; return days >= 1 ? parseInt(days) : 0; };
(elapsed) => (elapsed > 864e5 ? parseInt(elapsed / 864e5) : 0);
(elapsed) => (elapsed > 0 ? parseInt(elapsed / 864e5) : 0); // want "warning: parseInt reads a number as text"

// What has a method that no array has is no array.
(box) => box.map(parseInt).orElse(1);
(list) => list.map(parseInt).join(); // want "radix"
