interface Address { street: string }
interface Printable { toString(): string }

(address: Address) => `To ${address}`; // want "warning: .* becomes the text"
(address: Address) => `To ${address.street}`;
(value: Printable) => `To ${value}`;
(value: unknown) => `To ${value}`;
(name: string | Promise<string>) => `To ${name}`; // want "warning: when this is a promise"
async (name: string | Promise<string>) => `To ${await name}`;

interface Keeper { id: string; badge: number }
(keeper: string | Keeper) => `/keepers/${keeper}`; // want "when this is an object"
(keeper: string | Keeper, isId: (x: unknown) => boolean) => { if (!isId(keeper)) fail(); return `/keepers/${keeper}`; };
(keeper: Keeper) => keeper.toLocaleString(); // want "an object becomes the text"
(board: Keeper[][]) => board.join('\n'); // want "each element of this array"

(parts: (string | Keeper)[]) => `in ${parts}`; // want "among the elements"
(parts: (string | number)[]) => `in ${parts}`;
(keeper: string | Keeper) => String(keeper);

(pair: [string, Keeper]) => pair.join(); // want "among the elements"

(name: () => string) => `in ${name}`; // want "becomes its source text"
(request: () => Promise<string>) => `unknown request ${request}`;
(thrown: { fileName?: string; lineNumber?: number }) => `caught ${thrown}`;
(parts: (string | { name: string })[]) => parts.every((part) => typeof part === 'string') && parts.join(' ');
