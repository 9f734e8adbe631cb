// What injection gives. Other names come from the installed declarations.
export function inject<T>(token: (abstract new (...args: never) => T) | InjectionToken<T>, options?: unknown): T;
export class InjectionToken<T> {
  constructor(description: string, options?: { factory?: () => T });
  protected readonly token: T;
}
