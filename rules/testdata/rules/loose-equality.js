const field = () => document.querySelector('#size').value;
const load = async () => 1;

// An object and a primitive.
() => { const user = { id: 1 }; return user == 1; }; // want "warning: == turns an object into text"
(text) => text.split(',') != ''; // want "warning: != turns an array into text"
(tag) => { const tags = [tag]; return tags == 'new'; }; // want "note: == turns an array into text"
() => load() == 1; // want "warning: == turns a promise into text"
() => load == 1; // want "warning: == turns .*function into text"
(flag) => new Boolean(flag) == false; // want "warning: == unwraps a Boolean object"
(list) => list == []; // want "warning: == never compares contents"
(list) => list.length == 0;
(address) => new URL(address) == 'about:blank';
(bytes) => Buffer.from(bytes) == 'GET';
() => new Map() == '[object Map]';
(text) => text.match(/\w+/) == 'GET';

// A boolean and text or a number.
() => field() == true; // want "warning: == compares text with a boolean as numbers"
() => field() == 'true';
() => { const on = field(); return on == true || on == 'true'; }; // want "note: == compares text with a boolean"
(list) => list.indexOf(1) == false; // want "warning: == turns the boolean into 1 or 0"
(flags) => (Number(flags) & 4) == true; // want "warning: == turns the boolean into 1 or 0"
(flags) => (Number(flags) & 4) == false; // want "note: == turns the boolean into 1 or 0"
(on) => { const flag = on ? 1 : 0; return flag == true; }; // want "note: == turns the boolean into 1 or 0"
(list) => list.includes(1) == true;

// Text and a number.
() => field() == 0; // want "warning: == takes empty or blank text for 0"
() => field() == 5; // want "note: == turns text into a number"
() => { const size = field(); return size != '' && size == 0; }; // want "note: == turns text into a number"
(n) => n.toFixed(0) == 0; // want "note: == turns text into a number"
(text) => Number(text) == ''; // want "warning: == takes the empty text for 0"
(text) => Number(text) == 'NaN'; // want "warning: this text becomes NaN, which equals no number"
(text) => Number(text) == 0;

// An unknown value and a constant that equals values of several types.
(value) => value == ''; // want `note: to ==, '' also equals 0, false and \[\]`
(value) => value != '0'; // want "note: to !=, '0' also equals 0 and false"
(value) => value == true; // want "note: to ==, true also equals 1"
(value) => false == value; // want "note: to ==, false also equals 0"
(value) => value === '';
(value) => value == 'open';
(value) => value == 0;
(a, b) => a == b;
(value) => value == null || value != undefined;

// What a page or a server wrote is not left blank, and its flags are digits.
(row) => row.getAttribute('data-seats') == 0; // want "note: == turns text into a number"
(button) => button.name.replace(/^floor-/, '') == 0; // want "note: == turns text into a number"
() => { const box = document.querySelector('#news'); return box.checked != box.getAttribute('data-was'); }; // want "note: != compares text with a boolean"
() => document.querySelector('#news').getAttribute('data-was') == true; // want "warning: == compares text with a boolean"

(state) => [state == false, // noted above
  state == false];
