(path) => (path.indexOf('/') ? '/' + path : path);
(path) => (path.indexOf('./') ? path : path.slice(2));
(style) => (style.indexOf('width') ? style.indexOf(';width') : 0);
(width) => (width.indexOf('px') ? width : width + 'px'); // want "as a condition"

(row) => { if (row.indexOf('#' === 0)) skip(); }; // want "the bracket closes after the comparison"
(flags, n) => flags.indexOf(n === 0);
(headers) => Object.keys(headers).filter((name) => name.indexOf('x-')); // want "note: as a condition"

(parts) => { if (parts.indexOf(',')) parts.splice(0, parts.indexOf(',')); };
(parts) => { if (parts.indexOf(',')) parts.splice(parts.indexOf(','), 1); }; // want "warning: as a condition"
(text) => (text.indexOf(',') ? text.split(',') : [text]); // want "note: as a condition"
(text) => (text.indexOf(',') ? text.split(',')[1] : text); // want "warning: as a condition"
