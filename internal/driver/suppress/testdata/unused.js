/* want "enables nothing" */ // coercelint-enable

/* want `^note: this comment suppresses nothing \[unused-suppression\]$` */ // coercelint-disable-next-line

bad(); // want "call of bad"

bad(); /* want "no fatal-call finding" */ // coercelint-disable-line bad-call, fatal-call
bad(); /* want "call of bad" `unknown rule "bad-cal"; did you mean "bad-call"` */ // coercelint-disable-line bad-cal
bad(); /* want "call of bad" `did you mean "coercelint-disable-line"` */ // coercelint-disable-lin

good(); // coercelint-disable-line faulty-rule -- which is off, so nothing is known
good(); // coercelint-disable-line bad-call, unused-suppression

/* want "suppresses nothing" */ // coercelint-disable
