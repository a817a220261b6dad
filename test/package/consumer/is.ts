/** `is<A>()(value)` compiles only if the type of `value` is exactly `A`. It gives the compiler no hint. */
export declare const is: <A>() => <B>(
  value: B,
  ...mismatch: (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? [] : [never]
) => void
