// coercelint-disable-next-line
bad(); fatal();
bad(); // want "call of bad"

// coercelint-disable-next-line bad-call -- the reason may name fatal-call
bad(); fatal(); // want "call of fatal"

bad(); fatal(); // coercelint-disable-line bad-call, fatal-call
/* coercelint-disable-line bad-call fatal-call */ bad(); fatal();
bad(); //coercelint-disable-line--terse

/**
 * coercelint-disable-next-line bad-call
 *   -- a reason on a line of its own
 */
bad();

// coercelint-disable-next-line bad-call
// eslint-disable-next-line no-undef
/* coercelint-disable-next-line fatal-call */
bad(); fatal();

// coercelint-disable-next-line
bad(
  fatal(), // want "call of fatal"
);

const view = (
  <p>
    {/* coercelint-disable-next-line bad-call */}
    {/* another comment */}
    {bad()}
    {bad() /* coercelint-disable-line */}
    // coercelint-disable-next-line is only text here
    {bad() /* want "call of bad" */}
  </p>
);

bad('// coercelint-disable-line'); // want "call of bad"
bad(); /* want "call of bad" */ // see coercelint-disable-line
// coercelint-action is prose, and no directive.
