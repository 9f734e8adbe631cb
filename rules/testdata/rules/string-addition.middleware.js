export function paging(req) {
  for (const field of ['skip', 'take']) req.query[field] = Number(req.query[field]);
}
export const end = (req) => req.query.skip + 10;
