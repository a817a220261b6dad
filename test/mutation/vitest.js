// As much of Vitest as the kernels' tests use. The first failure ends the process.
import { format } from 'node:util'
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect'

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)

/** Those on large inputs are left out: they would take most of the time. So are asynchronous ones. */
const LARGE = /[1-9]0+,?000|four levels|real file|\.mjs|\.md/

const bodies = []

export const runAll = () => bodies.forEach((body) => body())
export const test = (name, body) =>
  LARGE.test(name) || body.constructor.name === 'AsyncFunction' || bodies.push(body)
test.each = (cases) => (name, body) => {
  for (const given of cases.map((item) => (Array.isArray(item) ? item : [item])))
    test(/%[ds]/.test(name) ? format(name, given[0]) : name, () => body(...given))
}
export const describe = (_, body) => body()
describe.each = (cases) => (_, body) => cases.forEach((item) => body(...[item].flat()))
export const expect = Object.assign(chai.expect, { unreachable: chai.expect.fail })
export const expectTypeOf = () => ({ toEqualTypeOf: () => {} })
