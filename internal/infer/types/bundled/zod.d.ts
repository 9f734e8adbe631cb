// What a schema gives once it has parsed. The package's own declarations take far more work to the same end.
export * as z from 'zod';

export interface ZodType<Output = unknown> {
  _output: Output;
  parse(data: unknown, options?: unknown): Output;
  parseAsync(data: unknown, options?: unknown): Promise<Output>;
  safeParse(data: unknown, options?: unknown): Outcome<Output>;
  safeParseAsync(data: unknown, options?: unknown): Promise<Outcome<Output>>;

  optional(): ZodType<Output | undefined>;
  nullable(): ZodType<Output | null>;
  nullish(): ZodType<Output | null | undefined>;
  default(fallback: unknown): ZodType<Exclude<Output, undefined>>;
  prefault(fallback: unknown): ZodType<Exclude<Output, undefined>>;
  array(): Checked<Output[]>;
  or<Other>(other: ZodType<Other>): ZodType<Output | Other>;
  and<Other>(other: ZodType<Other>): ZodType<Output & Other>;
  pipe<Next>(next: ZodType<Next>): ZodType<Next>;
  transform<Next>(change: (value: Output, context: unknown) => Next): ZodType<Awaited<Next>>;
  refine(test: (value: Output) => unknown, message?: unknown): this;
  superRefine(test: (value: Output, context: unknown) => unknown): this;
  catch(fallback: unknown): this;
  describe(text: string): this;
  meta(data: unknown): this;
  brand(name?: unknown): this;
  readonly(): this;
}
export type { ZodType as ZodSchema, ZodType as Schema, ZodType as ZodTypeAny };

type Outcome<Output> = { success: true; data: Output; error?: undefined } | { success: false; data?: undefined; error: Error };

export type infer<S extends ZodType> = S['_output'];
export type { infer as output, infer as TypeOf };

type Check =
  | 'min' | 'max' | 'length' | 'nonempty' | 'regex' | 'includes' | 'startsWith' | 'endsWith' | 'trim' | 'toLowerCase' | 'toUpperCase'
  | 'email' | 'url' | 'uuid' | 'cuid' | 'cuid2' | 'ulid' | 'nanoid' | 'emoji' | 'base64' | 'ip' | 'datetime' | 'date' | 'time'
  | 'int' | 'gt' | 'gte' | 'lt' | 'lte' | 'positive' | 'negative' | 'nonnegative' | 'nonpositive' | 'multipleOf' | 'finite' | 'safe';

// A schema whose further checks leave its output as it is.
type Checked<Output> = ZodType<Output> & { [Name in Check]: (...args: unknown[]) => Checked<Output> };

type Shape = { [name: string]: ZodType };
type Fields<S extends Shape> = { [Name in keyof S]: S[Name]['_output'] };

export interface ZodObject<S extends Shape = Shape> extends ZodType<Fields<S>> {
  shape: S;
  extend<More extends Shape>(more: More): ZodObject<Omit<S, keyof More> & More>;
  merge<More extends Shape>(other: ZodObject<More>): ZodObject<Omit<S, keyof More> & More>;
  pick<Mask>(mask: Mask): ZodObject<Pick<S, keyof Mask & keyof S>>;
  omit<Mask>(mask: Mask): ZodObject<Omit<S, keyof Mask>>;
  partial(): ZodObject<{ [Name in keyof S]: ZodType<S[Name]['_output'] | undefined> }>;
  strict(): this;
  strip(): this;
  passthrough(): this;
  loose(): this;
}

export function object<S extends Shape>(shape: S, options?: unknown): ZodObject<S>;
export function string(options?: unknown): Checked<string>;
export function number(options?: unknown): Checked<number>;
export function bigint(options?: unknown): Checked<bigint>;
export function boolean(options?: unknown): ZodType<boolean>;
export function date(options?: unknown): Checked<Date>;
export function any(): ZodType;
export function custom<Output>(test?: unknown, options?: unknown): ZodType<Output>;
export function literal<Value extends string | number | boolean>(value: Value, options?: unknown): ZodType<Value>;
export function array<Element>(element: ZodType<Element>, options?: unknown): Checked<Element[]>;
export function optional<Output>(schema: ZodType<Output>): ZodType<Output | undefined>;
export function nullable<Output>(schema: ZodType<Output>): ZodType<Output | null>;
export function lazy<Output>(schema: () => ZodType<Output>): ZodType<Output>;
export function preprocess<Output>(change: unknown, schema: ZodType<Output>): ZodType<Output>;
export function record<Value>(value: ZodType<Value>): ZodType<Record<string, Value>>;
export function record<Value>(key: ZodType, value: ZodType<Value>): ZodType<Record<string, Value>>;
export function tuple<List extends ZodType[]>(elements: List): ZodType<{ [Index in keyof List]: List[Index]['_output'] }>;
export function union<List extends ZodType[]>(options: List, message?: unknown): ZodType<List[number]['_output']>;
export function discriminatedUnion<List extends ZodType[]>(tag: string, options: List): ZodType<List[number]['_output']>;
export function intersection<A, B>(left: ZodType<A>, right: ZodType<B>): ZodType<A & B>;

declare function oneOf<List extends readonly string[]>(values: List, options?: unknown): ZodType<List[number]>;
declare function oneOf<Enum>(values: Enum, options?: unknown): ZodType<Enum[keyof Enum]>;
declare function nothing(): ZodType<null>;
declare function instance<Made>(of: abstract new (...args: never) => Made): ZodType<Made>;
export { oneOf as enum, oneOf as nativeEnum, nothing as null, instance as instanceof, any as unknown };
export { object as strictObject, object as looseObject, number as int, boolean as stringbool };
export { string as email, string as url, string as uuid, string as uuidv4, string as cuid, string as nanoid };

export const coerce: { string: typeof string; number: typeof number; bigint: typeof bigint; boolean: typeof boolean; date: typeof date };
export const iso: { date: typeof string; time: typeof string; datetime: typeof string };
