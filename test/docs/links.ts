import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const anchorsIn = (page: string) =>
  (readFileSync(page, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  )

/** The relative links in these pages that lead to no file, or to no heading in it. */
export const deadLinks = (pages: ReadonlyArray<string>) =>
  pages.flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)).flatMap(
      ([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page
        return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor)) ? [] : `${page} ${link}`
      }
    )
  )
