(words) => words.map((word) => word.length).sort(); // want "warning: without a comparator, numbers are sorted as text"
() => [10, 9, 1].toSorted(); // want "numbers are sorted as text"
() => { const sizes = [10, 9]; sizes.sort(); }; // want "numbers are sorted as text"
() => [10n, 9n].sort(); // want "numbers are sorted as text"
(dates) => dates.map((date) => date.getTime()).sort(); // want "note: without a comparator, numbers"
(days) => days.map((day) => new Date(day)).sort(); // want "warning: without a comparator, Dates are sorted as text"
(ids) => ids.map((id) => ({ id })).sort(); // want "without a comparator, objects are sorted as text"
(samples) => { const sorted = samples.sort(); return (sorted[1] + sorted[2]) / 2; }; // want "numbers are sorted as text"
(samples) => { samples.sort(); return samples[1] - samples[0]; }; // want "numbers are sorted as text"
(names) => { names.sort(); return names[0]; };
() => [10, 9, 1].sort((a, b) => a - b);
() => [3, 1, 2].sort();
() => ['b', 'a'].sort();
() => new Float64Array([10, 9]).sort();

// Any fixed order will do for a key, or for a comparison in a test.
(a, b) => [Number(a), Number(b)].sort().join();
(a, b) => [Number(a), Number(b)].sort().join(' < '); // want "numbers are sorted as text"
(a, b) => expect([Number(a), Number(b)].sort()).toEqual(expected);

(people) => people.sort((a, b) => a.age > b.age); // want "warning: a comparator that returns a boolean"
(people) => people.sort((a, b) => (a.age > b.age) - (a.age < b.age));
(people) => people.sort((a, b) => (a.age > b.age ? 1 : -1));
(people) => people.sort(async (a, b) => a.age - b.age); // want "a comparator that returns a promise"
(people) => people.sort((a, b) => { a.age - b.age; }); // want "a comparator that returns nothing"
(people) => people.sort((a, b) => { return a.age - b.age; });
(names) => names.sort((a, b) => a.toLowerCase() - b.toLowerCase()); // want "this comparator returns NaN"
() => ['pear', 'fig'].sort((a, b) => a - b); // want "this comparator returns NaN"
() => [{ age: 2 }, { age: 1 }].sort((a, b) => a - b); // want "this comparator returns NaN"
() => ['10', '9'].sort((a, b) => a - b);
(names) => names.sort((a, b) => a.localeCompare(b));
(people, order) => people.sort(order);
(query) => query.sort({ age: -1 });

// A named comparator is reported where it returns.
function byName(a, b) {
  return a.name > b.name; // want "a comparator that returns a boolean"
}
(people) => people.sort(byName);
(rows) => rows.sort((a, b) => { if (a.name < b.name) return -1; return a.name > b.name; });

(from, to) => [Number(from), Number(to)].sort().join(':');

(buses, now) => buses.map((bus) => [bus.due - now, bus.to]).sort(); // want `pairs are sorted as text`
(buses) => buses.map((bus) => [`${bus.to}`, bus.due - 1]).sort();
(a, b) => a.position - b.position;
(cards) => cards.map((card) => card.position).sort(); // want `numbers are sorted as text`
(cards) => cards.map((card) => card.suit).sort();

// A variable holds another array once it is assigned.
(rows, mode) => { let points = []; points.push(rows.at); if (mode) { points = points.map((point) => Number(point)); return [...points].sort(); } save(points); }; // want `numbers are sorted as text`
(rows, mode) => { let points = []; if (mode) points = rows.map((row) => Number(row)); fill(points); return [...points].sort(); };
