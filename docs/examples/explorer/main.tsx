// The page. Each set of data has a store of its own, so a look at the other one loses no edit.
import { memoize } from 'es-toolkit'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { Explorer } from './Explorer.js'
import type { Source } from './sources.js'
import { sources } from './sources.js'
import { actions, createStore } from './state.js'

const storeOf = memoize((source: Source) => createStore(source.fetchRows()))

const Page = () => {
  const [shown, setShown] = useState(sources.places)
  return (
    <main>
      <header>
        <h1>Tree explorer</h1>
        <div className="switch" role="group" aria-label="Data">
          {Object.values(sources).map((source) => (
            <button key={source.title} aria-pressed={source === shown} onClick={() => setShown(source)}>
              {source.title}
            </button>
          ))}
        </div>
      </header>
      <Provider key={shown.title} store={storeOf(shown)}>
        <Explorer source={shown} />
      </Provider>
    </main>
  )
}

const root = document.getElementById('root')
if (root) createRoot(root).render(<Page />)

// For the console and the tests, as in `explorer.storeOf(explorer.sources.places).getState().undos`.
Object.assign(window, { explorer: { storeOf, sources, actions } })
