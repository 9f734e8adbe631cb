// The global types that are made from other types. The classes are in the table of built-ins.
export type Partial<T> = { [K in keyof T]?: T[K] };
export type Required<T> = { [K in keyof T]-?: T[K] };
export type Readonly<T> = T;
export type NoInfer<T> = T extends unknown ? T : never;
export type Pick<T, Kept extends keyof T> = { [K in Kept]: T[K] };
export type Omit<T, Dropped> = [T] extends [infer Whole] ? Without<Whole, Dropped> : never;
type Without<T, Dropped> = { [K in keyof T as K extends Dropped ? never : K]: T[K] };
export type Record<Keys extends PropertyKey, Value> = { [K in Keys]: Value };
export type PropertyKey = string | number | symbol;

export type Exclude<T, Unwanted> = T extends Unwanted ? never : T;
export type Extract<T, Wanted> = T extends Wanted ? T : never;
export type NonNullable<T> = T extends null | undefined ? never : T;
export type Awaited<T> = T extends PromiseLike<infer Settled> ? Awaited<Settled> : T;

export type ReturnType<F> = F extends (...args: never) => infer Result ? Result : never;
export type Parameters<F> = F extends (...args: infer List) => unknown ? List : never;
export type InstanceType<C> = C extends abstract new (...args: never) => infer Made ? Made : never;
export type ConstructorParameters<C> = C extends abstract new (...args: infer List) => unknown ? List : never;
export type ThisType<_Receiver> = unknown;

export type Uppercase<_Text> = string;
export type Lowercase<_Text> = string;
export type Capitalize<_Text> = string;
export type Uncapitalize<_Text> = string;

export type ReadonlyArray<T> = T[];
export type ReadonlySet<T> = Set<T>;
export type ReadonlyMap<K, V> = Map<K, V>;

// The name of a wrapper class admits the primitive, and in practice holds nothing else.
export type String = string;
export type Number = number;
export type Boolean = boolean;
export type BigInt = bigint;
export type Symbol = symbol;
export type Object = {};
