const start = new Date();

// coercelint-disable-next-line date-addition -- the key is meant to be text
// eslint-disable-next-line no-magic-numbers
export const key = start + 1;
export const tag = start + 2; // coercelint-disable-line
export const both = [start + 3, Number(key) === NaN]; /* coercelint-disable-line date-addition, impossible-comparison */

/* coercelint-disable date-addition */
export const label = start + 4;
/* coercelint-enable date-addition */
export const heard = start + 5;

export const view = (
  <p>
    {/* coercelint-disable-next-line date-addition */}
    {start + 6}
  </p>
);

/** coercelint-disable */
export const rest = start + 7;
