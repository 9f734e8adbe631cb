(id: string) => id === 0; // want "warning: .* never equals a number"
(id: string | number) => id === 0;
(id: any) => id === 0;
(id: string) => id === undefined;
(ids: number[], id: string) => ids.includes(id); // want "this search never finds anything"
(ids: string[], id: string) => ids.includes(id);

(fault: { code: number }) => { switch (fault) { case 'a': return 1; case 'b': return 2; case 'c': return 3; } };
(fault: { code: number }) => { switch (fault) { case 'a': return 1; case 'b': return 2; } }; // want "this case never matches"
