import ts from 'typescript'

/** Every declaration that the root exports, by module, and then the unexported types that those use. */
export const describeApi = (entry: string): string => {
  const program = ts.createProgram([entry], {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    noLib: true
  })
  const checker = program.getTypeChecker()
  const printer = ts.createPrinter({ removeComments: true })
  const original = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exportsOf = (module: ts.Symbol) =>
    checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1))
  const print = (node: ts.Node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export /, '')

  const [exported, used] = [new Set<ts.Symbol>(), new Set<ts.Symbol>()]
  const noteUses = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    const type = symbol && original(symbol)
    const isOurs = type?.declarations?.[0]?.getSourceFile().fileName.includes('/fp-ts-trees/dist/')
    if (type && isOurs && type.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias)) used.add(type)
    node.forEachChild(noteUses)
  }
  const describe = (symbol: ts.Symbol) =>
    (symbol.declarations ?? []).map((node) => (noteUses(node), print(node))).join('\n')

  const sections = exportsOf(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!).map((module) => {
    const members = exportsOf(original(module)).map((member) => {
      const symbol = original(member)
      exported.add(symbol)
      return (symbol.name === member.name ? '' : `as ${member.name}, `) + describe(symbol)
    })
    return `# ${module.name}\n\n${members.join('\n')}\n`
  })
  const others = []
  for (const symbol of used) if (!exported.has(symbol)) others.push(describe(symbol))
  return `${sections.join('\n')}\n# Types without a public name\n\n${others.sort().join('\n')}\n`
}
