import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { Explorer } from './Explorer.js'
import { createStore } from './state.js'

const root = document.getElementById('root')
if (root)
  createRoot(root).render(
    <Provider store={createStore()}>
      <Explorer />
    </Provider>
  )
