export type Deferred<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

type Methods = Record<string | symbol, (...args: unknown[]) => unknown>;

/** Stands in for an object whose code is fetched at the first call of one of its methods. */
export function deferred<T extends object>(load: () => Promise<T>): Deferred<T> {
  let loading: Promise<T> | undefined;
  return new Proxy({} as Deferred<T>, {
    get:
      (_target, name) =>
      async (...args: unknown[]) =>
        ((await (loading ??= load())) as Methods)[name](...args),
  });
}
