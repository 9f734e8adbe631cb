import Decimal from 'decimal.js';

const load = async () => 1;
const count = () => 1;

() => { const box = { width: 2 }; return box * 2; }; // want "error: an object used as a number is NaN"
() => { const box = { width: 2 }; return box + 2; }; // want `error: \+ turns an object into text and joins it`
() => { const box = { width: 2 }; return box | 0; }; // want "an object under a bitwise operator counts as 0"
() => { const a = { n: 1 }, b = { n: 2 }; return a < b; }; // want "< turns an object into text and compares that"
() => { const box = { width: 2 }; return box.width * 2; };
() => { const box = { valueOf: () => 2 }; return box * 2; };
() => new Number(2) * 2;
() => new Date() - new Date(0);
() => load() * 2; // want "error: a promise used as a number is NaN"
async () => (await load()) * 2;
() => count > 0; // want "function used as a number is NaN"
() => count() > 0;
() => document.getElementById('size') * 2; // want "used as a number is NaN"
() => document.getElementById('size').value * 2;

(list) => list.filter(isOpen) > 0; // want "warning: an array is turned into text and then a number"
(list) => list.filter(isOpen).length > 0;
(a, b) => Math.max([a, b]); // want "an array is turned into text and then a number"
(a, b) => Math.max(...[a, b]);
(a, b) => [a, b] + [b, a]; // want `error: \+ turns an array into text and joins it`

// An array of one element converts as that element does.
(n) => [n] * 2;
(text) => text.split('.').slice(-1) * 2;
(text) => text.split('.').slice(1) * 2; // want "an array is turned into text"
(text) => text.split('.').splice(0, 1) * 2;
(text) => /\d+/.exec(text) * 2;

// Text is made on purpose, or the type is only a comment's claim.
(n) => Number(n) + [];
/** @param {number[]} size */
export function double(size) { return size * 2; }
+function () {}();

(price) => new Decimal(price) + 1; // want `\+ turns .* into text and joins it`
(a, b) => new Decimal(a) < new Decimal(b); // want "< turns .* into text and compares that"
(price) => new Decimal(price) < 1;
(price) => new Decimal(price).plus(1);

(items) => items.reduce((sum, item) => sum + item.price); // want "warning: without a seed, reduce starts with the first element"
(items) => items.reduceRight((sum, { price }) => sum + price); // want "without a seed"
(items) => items.reduce((product, item) => product * item.rate); // want "without a seed"
(items) => items.reduce((sum, item) => (sum += item.price)); // want "without a seed"
(items) => items.reduce((a, b) => a.price + b.price); // want "from the second round on, a is the result so far"
(items) => items.reduce((sum, item) => sum + item.price, 0);
(prices) => prices.reduce((sum, price) => sum + price);
(names) => names.reduce((all, name) => all + name.toUpperCase());
(items) => items.reduce((best, item) => (item.price > best.price ? item : best));
(items) => items.reduce((sum, item) => (typeof sum === 'number' ? sum : sum.price) + item.price);
(items) => items.reduce((sum, item) => priceOf(sum) + item.price);
(items) => items.reduce(add);

// A map that is given no function is not that of an array.
(change, offset) => change.positions.map(offset) + 1;

(items) => items.reduce((sum, item) => (typeof sum === 'number' ? sum : 0) * 1 + sum * item.price);

(table) => Object.entries(table).sort((a, b) => (a < b ? -1 : 1));

// Nothing is known of these values but what the code does with them.
(rows) => { for (let i = 0; i < rows; i++) save(rows[i]); }; // want `used as a list elsewhere`
(rows) => { for (let i = 0; i < rows.length; i++) save(rows[i]); };
(feed) => feed.jokes[Math.floor(Math.random() * feed.jokes)]; // want `used as a list elsewhere`
(rows) => { if (rows > 0) rows.forEach(save); }; // want `used as a list elsewhere`
(digits) => digits[0] === '-' || digits * 2;
(rows) => (Array.isArray(rows) ? rows.map(save) : rows * 2);
(item) => { save(item.price); return item * 2; }; // want `used as an object elsewhere`
(day) => { save(day.zone, day.format()); return day - 1; };
(a, b, column) => { if (column === 'id') return a[column] - b[column]; return b[column].map(String); };
(options) => options.limits | {}; // want "an object under a bitwise operator"
(size) => size.width ?? size * 2;
(pad) => { if (pad.top != null) return pad.top; return pad * 2; };
(size) => { if (size.unit === undefined) return size * 2; return size.amount; };
(start, end) => [start.year, end.year, end - start];
