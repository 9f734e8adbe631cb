const widthOf = (element) => getComputedStyle(element).width;

// Text that is not a number.
(element) => widthOf(element) / 2; // want `text with a unit, such as "12px", becomes NaN, and so is the result`
(element) => widthOf(element) > 600; // want "text with a unit.*so this comparison is false"
(element) => parseFloat(widthOf(element)) / 2;
() => { let gap = '12px'; gap *= 2; return gap; }; // want "error: text with a unit"
(box) => (box.style.left - 5) + 'px'; // want "warning: text with a unit"
(chart) => chart.style.left - 5;
() => { const size = 'large'; return size * 2; }; // want "error: this text is not a number"
() => { const size = 'large'; return Math.round(size); }; // want "this text is not a number"
() => { const size = '12'; return size * 2; };
() => { const size = 'large'; return size < 'small'; };
() => Date.now() - new Date().toISOString(); // want "a date as text becomes NaN"
() => process.versions.node >= 18; // want `a version such as "20.1.0" becomes NaN`
(total) => 'Left: ' + total - 1; // want "this text is not a number"
(total) => 'Left: ' + (total - 1);
(name) => 'Dear ' + + `${name},`; // want `a stray \+ turns this text into NaN`
(name) => 'Dear ' + name + + ', hello'; // want `a stray \+ turns this text into NaN`
(age) => 'Age: ' + +age;
(name) => 'Dear ' + + name.trim(); // want `a stray \+ turns this text into NaN`
(age) => 'Age: ' + +age.trim();

// NaN is expected, or a word stands for "no number".
(element) => isNaN(+widthOf(element));
(element) => Number.isFinite(+widthOf(element));
(element) => +widthOf(element) || 0;
export function half(size) { return size / 2; }
half('auto');

// undefined.
() => { let sum; for (const n of [1, 2]) sum += n; return sum; }; // want "undefined becomes NaN, and so is the result"
() => { let sum = 0; for (const n of [1, 2]) sum += n; return sum; };
() => { let count; count++; return count; }; // want "undefined becomes NaN"
() => { const box = { width: 2 }; return box.widht * 2; }; // want "undefined becomes NaN"
() => { const box = { width: 2 }; return box.width * 2; };
() => { const box = { width: 2 }; measure(box); return box.height * 2; };
(ids) => new Set(ids).length > 1; // want "undefined becomes NaN, so this comparison is false"
(ids) => new Set(ids).size > 1;
() => { const count = async () => [1]; return count().length - 1; }; // want "undefined becomes NaN"
() => { function area(side) { side * side; } return area(2) / 2; }; // want "undefined becomes NaN"
() => { const scale = (n, factor) => n * factor; return scale(2); }; // want "undefined becomes NaN"
() => { const scale = (n, factor = 1) => n * factor; return scale(2); };
() => { const exceeds = (n, limit) => n > limit; return exceeds(2); };
() => { let count; return count + 1 || 1; };
() => { let bits; return bits | 1; };
() => { const count = null; return count * 2; };
() => { let limit; onChange((n) => { limit = n; }); return () => limit * 2; };
(words) => { const counts = {}; for (const word of words) counts[word]++; return counts; }; // want "undefined becomes NaN"
(words) => { const counts = {}; for (const word of words) { counts[word] ??= 0; counts[word]++; } return counts; };
(words) => { const counts = {}; fill(counts); for (const word of words) counts[word]++; return counts; };

// A bitwise operator hides that a function returns nothing.
const halved = (width) => { width / 2; };
(width) => halved(width) | 0; // want "which a bitwise operator takes for 0"
(width) => { halved(width) | 0; };

// Other files may add to Math.
(share) => share * Math.TAU;
(share) => share * Math.Pi; // want "undefined becomes NaN"

(row) => '<td>' + + row.cell + '</td>'; // want `a second \+ makes a number of this`
(row) => row.before + +row.after;
(row) => 'n=' + +row.price.toFixed(2);
(row) => 'on=' + +(row.count > 0);
(row) => '<td>' + +row.count + '</td>';
(name) => '' + +name === name;
(name) => 'Dear ' + + name; // want `a second \+`
(row) => '/item/' + +row.id;
(hasTitle) => 'titled=' + +hasTitle;
(box) => '<rect x="' + +box.left + '"/>';
(date) => '<img src="a.png?t=' + +date + '">';
(row) => '<img alt="' + + row.title + '">'; // want `a second \+`
