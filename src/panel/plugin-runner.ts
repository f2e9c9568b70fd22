import { askedFor } from '../store/panel'
import type { Job } from '../store/queue'
import type { Mount } from './mount'
import { type Plugin, type PluginRunner, pluginsOf } from './plugin'
import type { Transition } from './transition'

interface Started {
  name: string
  element: HTMLElement
  stop?: Job
}

export interface PluginState {
  started: Started[]
  /** What each plugin saw before React changed the DOM. */
  seen?: Map<Plugin, unknown>
  /** The last transition that the plugins have heard of. */
  heard?: Transition
}

const allPluginsOf = (mount: Mount) => pluginsOf(mount.options).concat(mount.addedPlugins ?? [])

/** A ref that React detaches and attaches again within one commit restarts nothing. */
function startAndStop(mount: Mount, plugins: Plugin[], before: Started[]) {
  const started = plugins
    .filter(({ part }) => part && mount[part])
    .map(({ name, part, start }) => {
      const element = mount[part as 'root'] as HTMLElement
      const running = before.find((it) => it.name === name && it.element === element)
      return running ?? { name, element, stop: start?.(element, mount) }
    })
  for (const it of before) if (!started.includes(it)) it.stop?.()
  return started
}

export const runner: PluginRunner = {
  look(mount, view) {
    const { store, pluginState, view: last } = mount
    if (!pluginState || (view.isOpen === last?.isOpen && view.due === last.due)) return
    const cause = store.due ?? askedFor(store, view.isOpen)
    pluginState.seen = new Map(allPluginsOf(mount).map((plugin) => [plugin, plugin.look?.(mount, cause)]))
  },
  update(mount) {
    const { transition, pluginState: { started = [], seen, heard } = {} } = mount
    const plugins = mount.presence === 'shown' ? allPluginsOf(mount) : []
    const isNew = transition && transition !== heard
    mount.pluginState = {
      started: startAndStop(mount, plugins, started),
      seen: isNew ? undefined : seen,
      heard: transition,
    }
    for (const plugin of plugins) {
      plugin.update?.(mount)
      if (isNew) plugin.transition?.(mount, transition, seen?.get(plugin))
    }
  },
  isScrolling: (mount) => allPluginsOf(mount).some((plugin) => plugin.isScrolling?.()),
}
