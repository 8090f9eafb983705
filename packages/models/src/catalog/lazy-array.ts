const TRAPS = [
  "get",
  "has",
  "ownKeys",
  "getOwnPropertyDescriptor",
  "set",
  "defineProperty",
  "deleteProperty",
  "preventExtensions",
] as const;

/** An array that is filled the first time that anything looks at it. */
export function lazyArray<Item>(load: () => readonly Item[]): readonly Item[] {
  const items: Item[] = [];
  const handler: ProxyHandler<Item[]> = {};
  function fill(): void {
    for (const trap of TRAPS) delete handler[trap];
    items.push(...load());
  }
  for (const trap of TRAPS) {
    handler[trap] = (...args: unknown[]) => {
      fill();
      return Reflect.apply(Reflect[trap], undefined, args);
    };
  }
  const array = new Proxy(items, handler);
  // Node's `console.log` reads a proxy's target without going through its traps.
  Object.defineProperty(items, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => [...array],
  });
  return array;
}
