/** Calls `make` on first use. Every thread compiles the schema, so what a schema does not use must cost nothing. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
