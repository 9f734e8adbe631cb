(id: string) => id === 0; // want "warning: .* never equals a number"
(id: string | number) => id === 0;
(id: any) => id === 0;
(id: string) => id === undefined;
(ids: number[], id: string) => ids.includes(id); // want "this search never finds anything"
(ids: string[], id: string) => ids.includes(id);

(fault: { code: number }) => { switch (fault) { case 'a': return 1; case 'b': return 2; case 'c': return 3; } };
(fault: { code: number }) => { switch (fault) { case 'a': return 1; case 'b': return 2; } }; // want "this case never matches"

class Code { value = 0; valueOf(): number { return this.value; } }
class Marker { value = 0; }
(got: number, wanted: number | Code) => got === wanted; // want "=== does not call valueOf"
(got: number, wanted: number | Code) => got === wanted.valueOf();
(got: number, wanted: number | Code) => (typeof wanted === 'number' ? got === wanted : false);
(got: number, wanted: number | Code) => got === wanted || got === wanted.valueOf();
(wanted: number | Code) => wanted === 0;
(got: number, wanted: number | Marker) => got === wanted;
(buttons: { shuffle?: { id: string } }) => buttons.shuffle !== false;
() => { const menu = document.querySelector('nav'); return menu !== false; }; // want "never equals a boolean"
(options: { retry: { times: number } }) => options.retry === true;
class Cents { constructor(public n: number) {} valueOf() { return this.n; } }
(a: number | Cents, b: number) => { if (a === b) return true; return a.valueOf() === b; };
