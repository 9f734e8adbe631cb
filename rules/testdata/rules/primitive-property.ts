(Row: string & { displayName?: string }) => { Row.displayName = 'Row'; };
(name: string) => { name[0] = 'A'; }; // want "a property written to text"
