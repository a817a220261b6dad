// How a collection shows in the `console.log` of Node, Deno and Bun. They hand their printer to the hook, so
// nothing of theirs is imported.

export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

export type Print = (value: unknown, options: object) => string

/** Prints a native `Map` or `Set` under the name of our collection. */
export const printAs = (
  name: string,
  native: object,
  depth: number | null,
  options: object,
  print: Print
): string => print(native, { ...options, depth }).replace(/Map|Set/, name)
