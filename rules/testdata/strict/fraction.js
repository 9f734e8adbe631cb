() => parseInt(Math.random() * 6); // want "note: parseInt reads a number as text"
() => parseInt(2.5); // want "note: parseInt reads a number as text"
(index, list) => parseInt(index / list.length); // want "note: parseInt reads a number as text"
(nanoseconds) => parseInt(nanoseconds / 1e6); // want "note: parseInt reads a number as text"
