// What injection gives. Other names come from the installed declarations.
export function inject<T>(token: (abstract new (...args: never) => T) | InjectionToken<T>, options?: unknown): T;
export class InjectionToken<T> {
  constructor(description: string, options?: { factory?: () => T });
  protected readonly token: T;
}

// A signal is a function that gives its value. The engine knows one by the brand.
export interface Signal<T> {
  (): T;
  readonly __signal: unknown;
}
export interface WritableSignal<T> extends Signal<T> {
  set(value: T): void;
  update(change: (value: T) => T): void;
  asReadonly(): Signal<T>;
}
export interface InputSignal<T> extends Signal<T> {}
export interface ModelSignal<T> extends WritableSignal<T> {}
export function signal<T>(first: T, options?: unknown): WritableSignal<T>;
export function computed<T>(compute: () => T, options?: unknown): Signal<T>;
export function linkedSignal(source: unknown, options?: unknown): WritableSignal<any>;
export const input: {
  <T>(): InputSignal<T | undefined>;
  <T>(first: T): InputSignal<T>;
  (first: unknown, options: unknown): InputSignal<any>;
  required<T>(options?: unknown): InputSignal<T>;
};
export const model: {
  <T>(): ModelSignal<T | undefined>;
  <T>(first: T, options?: unknown): ModelSignal<T>;
  required<T>(options?: unknown): ModelSignal<T>;
};
export const viewChild: Query;
export const contentChild: Query;
export function viewChildren(locator: unknown, options?: unknown): Signal<readonly any[]>;
export function contentChildren(locator: unknown, options?: unknown): Signal<readonly any[]>;
interface Query {
  (locator: unknown, options?: unknown): Signal<any>;
  required(locator: unknown, options?: unknown): Signal<any>;
}
export function toSignal(source: unknown, options?: unknown): Signal<any>; // of @angular/core/rxjs-interop
