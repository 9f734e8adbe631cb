export async function isSuspended(card) {
  return (await fetch(`/suspended/${card}`)).ok;
}
export const sizes = [10, 9, 1].sort();
