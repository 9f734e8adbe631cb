async (approval: Promise<boolean>) => (approval ? 'in' : 'out'); // want "a promise is always truthy"
async (approval: Promise<boolean>) => (approval ? await approval : false);
async (approval?: Promise<boolean>) => (approval ? 'asked' : 'not asked');

(node: object, accepts: (x: object) => boolean) => { if (!node) throw 1; else if (!accepts) throw 2; return accepts(node); };

(ids: number[], exists: (id: number) => Promise<boolean>) => ids.filter(exists); // want "filter does not wait"

(gate: () => boolean | Promise<boolean>) => (gate() ? 'in' : 'out'); // want "when this gives a promise"
(start: () => void | Promise<void>) => (start() ? 'later' : 'done');

(path: string) => String(path) ?? '0';
(first: number) => Number(localStorage.getItem('order')) ?? first; // want "note: null becomes 0"
