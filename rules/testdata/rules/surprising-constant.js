() => [] == ![]; // want "warning: through coercion, this is always true"
() => [] + {}; // want `this is always "\[object Object\]"`
() => null >= 0; // want "this is always true"
() => true + true; // want "this is always 2"
() => '5' + 3; // want `warning: through coercion, this is always "53"`
() => '10' < '9'; // want "this is always true"
() => '1' == 1; // want "note: through coercion, this is always true"
() => '6' / 2; // want "note: through coercion, this is always 3"
() => +[]; // want "this is always 0"
() => -'wide'; // want "this is always NaN"
() => ({ a: 1 }) * [, 2]; // want "this is always NaN"
() => 'b' + 'a' + +'a' + 'a'; // want `a stray \+ turns this text into NaN, so the whole is "baNaNa"`

// One finding for the whole, at the level of its worst part.
() => (![] + [])[+[]] + (![] + [])[+!+[]]; // want `warning: through coercion, this is always "fa"`
() => '6' / 2 + true; // want "warning: through coercion, this is always 4"

// Nothing is converted, or it is on purpose.
() => 24 * 60 * 60 + 1;
() => 1n < 2;
() => 'row ' + 1 + true;
() => '0' + 5;
() => 'a' == 'b';
() => null == undefined;
() => '10' < '20';
() => 'apple' < 'fig';
() => +'5' + '5' * 1 + ('5' - 0) + ('5' | 0);
() => !0;
() => 'a' in { a: 1 };
() => [1e7] + -1e3 + -4e3;
() => ['*/'] + ['*'];

{} + []; // want "the braces are an empty block, not an object, so this is always 0"
{} - 1; // want "the braces are an empty block, not an object, so this is always -1"
{}
-1; // want "the braces are an empty block"
{} + unknown;

() => { const stock = null; return stock >= 0; }; // want "warning: null is ordered as 0, although it does not equal 0"
() => { const stock = null; return stock !== null && stock >= 0; };
() => { const isLow = (stock) => stock < 5; return isLow(null); };
