import { isSuspended } from './members.js';

export function lend(card, days) {
  if (isSuspended(card)) return null;
  const start = new Date();
  const é = start + (60 * 1000);
  const again = start + (60 * 1000);
  const late = start + Math.max(days.shortestLoanInMilliseconds, days.longestLoanInMilliseconds, days.graceInMilliseconds, days.holidaysInMilliseconds, .50);
  return [é, again, late, start + Number(days['new year\'s eve'])];
}

export const isBad = (n) => Number(n) === NaN;
