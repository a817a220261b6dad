// Makes each module's page of the reference complete in itself.
import { Context, Converter, IntrinsicType, PageEvent, ReflectionKind } from 'typedoc'

export const load = (app) => {
  // TypeDoc documents a name that two modules export once, and puts a redirect into the other. Here both get a page.
  const find = Context.prototype.getReflectionFromSymbol
  Context.prototype.getReflectionFromSymbol = function (symbol) {
    const found = find.call(this, symbol)
    const isElsewhere = found?.parent?.kindOf(ReflectionKind.Namespace) && found.parent !== this.scope
    return isElsewhere && this.scope.kindOf(ReflectionKind.Namespace) ? undefined : found
  }

  // `URIS4` would show as `never`, since src registers no such type.
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (_, signature, declaration) => {
    declaration?.typeParameters?.forEach(({ constraint }, index) => {
      const [name, parameter] = [constraint?.getText() ?? '', signature.typeParameters?.[index]]
      if (parameter && name.startsWith('URIS')) parameter.type = new IntrinsicType(name)
    })
  })

  // A signature says `Tree`, as the source does, and not `Forest.Tree` after the first module that exports the type.
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(
      /<a href="[^"]*" class="tsd-signature-type tsd-kind-namespace">\w+<\/a><span class="tsd-signature-symbol">\.<\/span>/g,
      ''
    )
  })
}
