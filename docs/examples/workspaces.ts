// Which folders the field `workspaces` of a package.json names.

export type Workspaces = ReadonlyArray<string> | { readonly packages?: ReadonlyArray<string> }

/** `{a,b}/c` gives `a/c` and `b/c`. */
const expandBraces = (glob: string): Array<string> => {
  const braces = /\{[^{}]*\}/.exec(glob)?.[0]
  if (braces === undefined) return [glob]
  const choices = braces.slice(1, -1).split(',')
  return choices.flatMap((choice) => expandBraces(glob.replace(braces, () => choice)))
}

const tokenToRegExp = (token: string): string => {
  if (token === '*') return '[^/]*'
  if (token === '?') return '[^/]'
  const isCharacterClass = token.length > 1
  return isCharacterClass ? token.replace('[!', '[^') : `\\${token}`
}

/** One step of a path, with the slash after it. A wildcard does not match a leading dot. */
const stepToRegExp = (step: string): string => {
  if (step === '**') return '([^./][^/]*/)*'
  const guard = step.startsWith('.') ? '' : '(?!\\.)'
  return `${guard}${step.replace(/\[[^\]]+\]|\W/g, tokenToRegExp)}/`
}

const stepsOf = (path: string): Array<string> =>
  path.split(/[/\\]/).filter((step) => step !== '' && step !== '.')

/** Knows `*`, `**`, `?`, `[a-z]` and `{a,b}`, but not extended globs such as `+(a|b)`. */
const matches = (glob: string, path: string): boolean =>
  expandBraces(glob).some((choice) => {
    const source = stepsOf(choice).map(stepToRegExp).join('')
    return new RegExp(`^${source}$`).test(`${stepsOf(path).join('/')}/`)
  })

/** As in npm, `!glob` leaves folders out. A later pattern that it matches cancels it: `a/b` cancels `!a/*`. */
export const isWorkspace = (workspaces: Workspaces, folder: string): boolean => {
  const patterns = Symbol.iterator in workspaces ? workspaces : (workspaces.packages ?? [])
  const included: Array<string> = []
  let excluded: Array<string> = []
  for (const pattern of patterns) {
    if (pattern.startsWith('!')) excluded.push(pattern.slice(1))
    else {
      included.push(pattern)
      excluded = excluded.filter((glob) => !matches(glob, pattern))
    }
  }
  const covers = (glob: string): boolean => matches(glob, folder)
  return included.some(covers) && !excluded.some(covers)
}
