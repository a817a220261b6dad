// The fields of an object, as a plain copy. A spread would miss those that a class defines as getters, which is how
// ORM models and classes with private state show theirs.

/** By its prototype's prototype, so that an object from another realm counts too. */
export const isPlain = (u: unknown): u is object => {
  if (typeof u !== 'object' || u === null) return false
  const prototype = Reflect.getPrototypeOf(u)
  return prototype === null || Reflect.getPrototypeOf(prototype) === null
}

const isField = (owner: object, name: string): boolean => {
  const descriptor = Reflect.getOwnPropertyDescriptor(owner, name)
  return (
    descriptor?.get !== undefined ||
    (descriptor?.enumerable === true && typeof descriptor.value !== 'function')
  )
}

const define = (target: object, name: string, descriptor: PropertyDescriptor): void => {
  Reflect.defineProperty(target, name, { configurable: true, ...descriptor })
}

/** Adds to `copy` the fields that `source` has as getters or inherits, except for `skipped`. Methods are not fields. */
export const addGetters = (copy: object, source: object, skipped: string): void => {
  if (isPlain(source)) return
  let owner: object | null = source
  for (; owner && Reflect.getPrototypeOf(owner) !== null; owner = Reflect.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (name === skipped || Object.hasOwn(copy, name) || !isField(owner, name)) continue
      const get = (): unknown => Reflect.get(source, name)
      try {
        define(copy, name, { value: get(), enumerable: true, writable: true })
      } catch {
        // Such as a relation that is not loaded. The copy throws too, and only if that field is read.
        define(copy, name, { get })
      }
    }
}
