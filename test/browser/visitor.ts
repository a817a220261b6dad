// Drives the built explorer in the Chromium on the PATH. The page's timers run only when a test lets time pass.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { serve } from '../../docs/examples/explorer/bundle.js'
import type { Place, Write } from '../../docs/examples/explorer/place.js'
import type { Row, Source, sources } from '../../docs/examples/explorer/sources.js'
import type { actions, Store } from '../../docs/examples/explorer/state.js'

declare global {
  const explorer: { storeOf: (source: Source) => Store; sources: typeof sources; actions: typeof actions }
}

const findChromium = () => {
  const folders = (process.env['PATH'] ?? '').split(delimiter)
  const found = ['chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync)
  if (found === undefined)
    throw new Error('The browser tests need `chromium` or `chromium-browser` on the PATH. Install Chromium.')
  return found
}

let browser: Browser
let server: Awaited<ReturnType<typeof serve>>

export const useBrowser = () => {
  beforeAll(async () => {
    server = await serve()
    browser = await chromium.launch({ executablePath: findChromium() })
  })
  afterAll(async () => {
    await browser?.close()
    await server?.stop()
  })
}

export type Screen = Awaited<ReturnType<Visitor['look']>>

export class Visitor {
  source: keyof typeof sources = 'places'

  constructor(readonly page: Page) {}

  /** Waits until the page has handled its scrolling. Its own `requestAnimationFrame` belongs to the stopped clock. */
  async settle() {
    await this.page.evaluate(
      () =>
        new Promise<void>((resolve) => {
          const observer = new ResizeObserver(() => {
            observer.disconnect()
            const { port1, port2 } = new MessageChannel()
            port1.onmessage = () => resolve()
            port2.postMessage(null)
          })
          observer.observe(document.body)
        })
    )
  }

  /** What a person would see. */
  async look() {
    await this.settle()
    return this.page.evaluate(() => {
      const tree = document.querySelector<HTMLElement>('[role=tree]')!
      const box = tree.getBoundingClientRect()
      const textOf = (selector: string) => document.querySelector(selector)?.textContent ?? ''
      const drawn = Array.from(tree.querySelectorAll<HTMLElement>('[role=treeitem]'), (element) => ({
        id: element.dataset['id']!,
        name: element.querySelector('.name')!.textContent,
        y: Math.round(element.getBoundingClientRect().top - box.top - tree.clientTop),
        checked: element.getAttribute('aria-checked'),
        isSelected: element.getAttribute('aria-selected') === 'true'
      }))
      const rows = drawn.filter(({ y }) => y > -15 && y + 15 <= tree.clientHeight)
      const numberBefore = (word: string) =>
        Number(textOf('[role=status]').match(`([\\d,]+) ${word}`)?.[1]?.replaceAll(',', '') ?? 0)
      return {
        rows,
        ids: rows.map(({ id }) => id),
        names: rows.map(({ name }) => name),
        focus: document.getElementById(tree.getAttribute('aria-activedescendant') ?? '')?.dataset['id'],
        keysGoTo: document.activeElement === tree ? 'tree' : document.activeElement!.tagName,
        selected: rows.filter(({ isSelected }) => isSelected).map(({ id }) => id),
        isFeedOn: document.querySelector('[role=switch]')!.getAttribute('aria-checked') === 'true',
        isRenaming: tree.querySelector('input') !== null,
        alert: textOf('[role=alert]').trim(),
        moving: Number(textOf('.carrying').match(/\d+/)?.[0] ?? 0),
        count: {
          rows: numberBefore('rows?'),
          checked: numberBefore('checked'),
          selected: numberBefore('selected'),
          fed: numberBefore('from the feed'),
          recomputed: numberBefore('of'),
          nodes: numberBefore('nodes?')
        },
        top: tree.scrollTop,
        height: tree.clientHeight,
        isAtEnd: tree.scrollTop >= tree.scrollHeight - tree.clientHeight
      }
    })
  }

  /** The state behind the screen. */
  async state() {
    const json = await this.page.evaluate((name) => {
      const { places, open, closed, query, marked, carried, undos, redos } = explorer
        .storeOf(explorer.sources[name])
        .getState()
      return JSON.stringify({
        places,
        open,
        closed,
        query,
        marked,
        carried,
        undos: undos.length,
        redos: redos.length
      })
    }, this.source)
    return JSON.parse(json) as Record<'open' | 'closed' | 'marked' | 'carried', Array<string>> & {
      places: Array<Place>
      query: string
      undos: number
      redos: number
    }
  }

  async press(...keys: Array<string>) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async #mouseAt(selector: string) {
    await this.settle()
    const { x, y } = await this.page.evaluate((each) => {
      const element = document.querySelector(each)!
      const box = element.getBoundingClientRect()
      // A row may be half hidden, so aim at the middle of what is in sight.
      const list = (element.closest('[role=tree]') ?? element).getBoundingClientRect()
      return {
        x: box.x + Math.min(box.width / 2, 20),
        y: (Math.max(box.top, list.top) + Math.min(box.bottom, list.bottom)) / 2
      }
    }, selector)
    await this.page.mouse.move(x, y, { steps: 2 })
  }

  hover = (id: string, part = 'name') => this.#mouseAt(`[data-id="${id}"] .${part}`)

  async click(id: string, part = 'name', modifier?: 'Control' | 'Shift') {
    await this.hover(id, part)
    if (modifier) await this.page.keyboard.down(modifier)
    await this.page.mouse.down()
    await this.page.mouse.up()
    if (modifier) await this.page.keyboard.up(modifier)
  }

  button = (name: string) => this.page.locator('button', { hasText: name }).click({ force: true })

  async startDrag(id: string) {
    await this.hover(id)
    await this.page.mouse.down()
    await this.hover(id, 'checkbox')
  }

  async dropOn(id: string | null) {
    await (id === null ? this.#mouseAt('.notice') : this.hover(id))
    await this.page.mouse.up()
  }

  async scrollTo(row: number) {
    await this.page.evaluate((top) => document.querySelector('[role=tree]')!.scrollTo(0, top), 30 * row)
    await this.settle()
  }

  /** Goes to a row by typing the start of its name. */
  async type(name: string) {
    await this.press('Home')
    await this.page.keyboard.type(name)
    await this.press('Control') // it ends the name
  }

  async rename(name: string) {
    await this.press('F2')
    await this.page.keyboard.insertText(name)
    await this.press('Enter')
  }

  async search(text: string) {
    await this.page.locator('[type=search]').fill(text)
    await this.press('Enter')
  }

  /** Turns the feed on if it is off. Then it sends these writes, or runs for that many milliseconds. */
  async feed(writes: number | Array<Write>) {
    await this.page.evaluate(
      ([name, sent]) => {
        const store = explorer.storeOf(explorer.sources[name])
        if (store.getState().feed === 'off') store.dispatch(explorer.actions.feedToggled())
        if (typeof sent !== 'number') store.dispatch(explorer.actions.received(sent))
      },
      [this.source, writes] as const
    )
    await this.settle()
    if (typeof writes === 'number') await this.page.clock.runFor(writes)
  }

  /** The 200,000 nodes, or these rows in their place. */
  async showGenerated(rows?: Array<Row>) {
    if (rows)
      await this.page.evaluate(
        (own) => void Object.assign(explorer.sources.generated, { fetchRows: () => own }),
        rows
      )
    await this.button('200,000')
    await this.page.locator('[role=tree]').focus()
    this.source = 'generated'
  }
}

export const visit = async (viewport = { width: 800, height: 680 }) => {
  const page = await browser.newPage({ viewport })
  const errors: Array<unknown> = []
  page.on('pageerror', (error) => errors.push(error))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(60_000)
  await page.goto(server.url)
  const visitor = new Visitor(page)
  await visitor.settle()
  return visitor
}
