const today = new Date();
const deadline = new Date(2030, 0, 31);
const parse = (text) => new Date(text);

() => today === deadline; // want "error: Dates are compared by identity"
() => today != deadline; // want "error: Dates are compared by identity"
(a, b) => parse(a) === parse(b); // want "Dates are compared by identity"
(date) => date === new Date(); // want "warning: Dates are compared by identity"
(text) => [today, deadline].includes(new Date(text)); // want "Dates are compared by identity"
(text) => new Set([today]).has(new Date(text)); // want "Dates are compared by identity"
() => { switch (today) { case deadline: return 1; } }; // want "Dates are compared by identity"
() => today.getTime() === deadline.getTime();
() => today < deadline;
(date) => date === today;

// Identity is what is meant.
(late) => (late ? today : deadline) === today;
() => { const previous = new Date(0); return previous !== today; };
() => today === deadline || today.getTime() === deadline.getTime();
() => { if (today && deadline) return +today === +deadline; return today === deadline; };
() => { let shown = new Date(0); if (shown !== today) shown = today; return shown; };

() => today === Date.now(); // want "error: a Date never equals a number: this comparison is always false"
() => Date.now() != today; // want "a Date never equals a number: this comparison is always true"
() => +today === Date.now();
() => today > Date.now();

() => today == '2030-01-31'; // want "warning: a Date is compared with date text"
() => document.querySelector('#day').value === today; // want "warning: a Date is compared with date text"
() => today == 'Invalid Date';
() => today > '2030-01-31'; // want "warning: a Date is ordered as a number and date text becomes NaN"
(other) => other.toISOString() < today; // want "a Date is ordered as a number"
() => today > new Date('2030-01-31');
() => today > localStorage.getItem('expires'); // as often a timestamp
() => today.toISOString() > '2030-01-31';

// A function that keeps its Date may give the same one again.
let opened;
const openedAt = () => (opened = new Date());
const closedAt = () => new Date();
(other) => openedAt() === other;
(other) => closedAt() === other; // want "compared by identity"

() => new Date() > $('#due').val(); // want "date text becomes NaN"

function align(left, right, isDated) { if (isDated) return [new Date(left), new Date(right)]; return [left, right]; }
export const areSame = (a, b, isDated) => { const pair = align(a, b, isDated); return pair[0] === pair[1]; }; // want `when these are Dates`
(a, b) => (a ?? new Date()) === b;
