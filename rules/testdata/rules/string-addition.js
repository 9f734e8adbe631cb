const field = () => document.querySelector('#size').value;

// Text that holds a number, and a number.
() => field() + 1; // want `warning: \+ joins text instead of adding: "5" \+ 1 is "51"`
() => Number(field()) + 1;
() => field() * 1 + 1;
() => field() + ' items';
() => (process.env.PORT || 3000) + 1; // want "joins text instead of adding"
(price) => price.toFixed(2) + 1; // want "joins text instead of adding"
(price) => price.toFixed(2) + ' €';
() => { for (const i in ['a', 'b']) log(i + 1); }; // want "joins text instead of adding"
() => { for (const i of [0, 1]) log(i + 1); };
(time) => time.split(':')[0] * 60 + time.split(':')[1]; // want "joins text instead of adding"
(line) => { let sum = 0; for (const cell of line.split(',')) sum += cell; return sum; }; // want "joins text instead of adding"
(line) => { let n = 0; for (const cell of line.split(',')) n += cell; return n; }; // want "joins text instead of adding"
() => { const size = '5'; return size + 1; }; // want "joins text instead of adding"
(n) => { const area = '030'; return area + Number(n); };
(box) => getComputedStyle(box).left + 5; // want `"12px" \+ 1 is "12px1"`
(box) => parseFloat(getComputedStyle(box).left) + 5;
(chart) => chart.style.left + 5;
(n) => { const text = String(Number(n)); return (text + 1) * 2; }; // want "joins text instead of adding"
(n) => (String(Number(n)) + 1) * 2;

// Text and one number is also how names are made.
(list) => field() + list.length; // want "joins text instead of adding"
(list) => process.env.QUEUE_PREFIX + list.length;
(element, list) => element.getAttribute('for') + list.length;
(line, list) => line.split('-')[0] + list.length;
(list) => 'row' + list.length;
(date) => ('0' + date.getMinutes()).slice(-2);
() => { const pad = '0'; return pad + 5; };
(line) => { const [, unit] = line.split(' '); return 5 + unit; };
(offset) => { const parts = offset.split(':'); return (parts[0] + 1) * parts[1]; };
(offset) => { const parts = offset.split(':'); return +(parts[0] + 1) * parts[1]; };
(list) => { const code = field(); return [code.trim(), code + list.length]; };
(bold) => (bold ? 'none' : field()) + 1;
() => { document.querySelector('#display').value += 7; };
() => { document.querySelector('#likes').value += 1; }; // want "joins text instead of adding"

// Two texts, or text and an unknown value, whose sum is wanted as a number.
() => (field() + field()) / 2; // want "joins text instead of adding"
() => { const sum = field() + field() + field(); return sum; }; // want "joins text instead of adding"
() => { const both = field() + field(); return both.toFixed(2); }; // want "joins text instead of adding"
() => { const a = field(), b = field(); log(a * b); return a + b; }; // want "joins text instead of adding"
function subtotal() { return field() + field(); } // want "joins text instead of adding"
const amount = () => field() + field(); // want "joins text instead of adding"
() => { const phone = field() + field(); return phone; };
() => { const total = field() + field() + ' items'; return total; };
() => (field() + field()) * 1;
(extra) => Math.round(field() + extra); // want "joins text instead of adding"
(extra) => field() + extra > 10; // want "joins text instead of adding"
(date, extra) => date.setDate(field() + extra); // want "joins text instead of adding"
(extra) => field() + extra;

(index) => 'Page ' + index + 1; // want "warning: index is joined to the text before it, so 1 is appended instead of added"
(date) => date.getFullYear() + '-' + date.getMonth() + 1; // want `date.getMonth\(\) is joined to the text before it`
() => 'Page ' + field() + 1; // want "is joined to the text before it"
(index) => 'Page ' + (index + 1);
(index) => index + 1 + '. page';
(name) => 'user-' + name.toLowerCase() + 1;
(start, index) => start + index + 1;
() => { const ip = $('#ip').val(), base = $('#base').val(); connect(ip + base); };
() => { const num1 = $('#one').val(), num2 = $('#two').val(); show(num1 + num2); }; // want "joins text instead of adding"
(name) => name.replace(/v(\d+)/g, (all, number) => 'v' + (number + 1)); // want "joins text instead of adding"
(name) => name.replace(/v\d+/g, (all, offset) => 'v' + (offset + 1));
(box) => { const left = getComputedStyle(box).left; return left.slice(0, -2) + 5; }; // want "joins text instead of adding"

// A keypad appends a digit to its display.
(digit) => { const screen = document.querySelector('#screen'); screen.innerText = screen.innerText + 7; };

// Only the first value of a field is in sight.
(game) => [() => { game.toll = { percent: '15' }; }, () => { game.toll.percent += 5; }]; // want `\+ joins text`
(game) => [() => { game.levy = { percent: 15 }; }, () => { game.levy.percent += 5; }];

// Other code takes it for text.
(page) => (parseInt(page, 10) > 9 ? 9 : page + 1); // want `taken for text elsewhere`
(page) => (parseInt(page, 10) > 9 ? 9 : Number(page) + 1);
(page) => (typeof page === 'string' ? Number(page) : page + 1);
(size) => [parseInt(size), size / 2, size + 1];
(page) => { if (!Number.isInteger(page)) return Number(page); return page + 1; };
