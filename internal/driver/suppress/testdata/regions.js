bad(); /* want "call of bad" */ /* coercelint-disable bad-call */ bad();
fatal(); // want "call of fatal"
// coercelint-enable bad-call
bad(); // want "call of bad"

// coercelint-disable -- everything
bad(); fatal();
// coercelint-enable fatal-call
bad(); fatal(); // want "call of fatal"
// coercelint-enable
bad(); // want "call of bad"

// coercelint-disable hint-call
hint();
