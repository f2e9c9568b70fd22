import type { Cause } from '../store/change'
import type { Job } from '../store/queue'
import type { Mount } from './mount'
import type { PanelOptions, Props } from './options'
import type { Part } from './parts'
import type { Transition } from './transition'
import type { View } from './view'

/** An optional behaviour, made by `keepInPlace()` and its kin. Its insides are not public. */
export interface RevealPlugin {
  /** Which plugin this is. */
  readonly name: string
}

/** What a plugin may ask of the content. */
export interface ContentNeeds {
  /** It stays in the DOM while closed, and the plugin hides it. */
  keepsContent?: boolean
  /** How much of it stays in sight while closed. */
  collapsedSize?: number
}

/** `Added` is what the plugin adds to the view, and `Seen` what its `look` returns. */
export interface Plugin<Added extends object = object, Seen = unknown> extends RevealPlugin {
  readonly isBuiltIn: true
  /** Plain values only, so that a plugin written inline changes nothing. */
  view?(mount: Mount): Added & ContentNeeds
  /** Extra props for a part. They may depend on nothing but the view. */
  props?(view: View & Added, part: Part): Props | undefined
  /** Extra members of the hook's result. */
  result?(view: View & Added): object
  /** The element that `start` is for. */
  part?: 'root' | 'content'
  /** Called once that element is shown. What it returns is called when the element or the plugin goes. */
  start?(element: HTMLElement, mount: Mount): Job | undefined
  /** Called in each commit of the panel. */
  commit?(mount: Mount): void
  /** Reads the layout, just before React changes the DOM for a transition. */
  look?(mount: Mount, cause: Cause | undefined): Seen
  /** Called after the commit that starts a transition. */
  transition?(mount: Mount, transition: Transition, seen: Seen | undefined): void
  /** Whether it is moving a scroller for the panel, so that nothing else should. */
  isScrolling?(): boolean
}

export interface StartedPlugin {
  name: string
  element: HTMLElement
  stop?: Job
}

const NONE: never[] = []

export const pluginsOf = ({ plugins }: PanelOptions) =>
  (plugins ? plugins.filter((plugin) => (plugin as Plugin | undefined)?.isBuiltIn) : NONE) as Plugin[]

export const allPluginsOf = (mount: Mount) => [...pluginsOf(mount.options), ...(mount.addedPlugins ?? NONE)]

export const isScrolling = (mount: Mount) => allPluginsOf(mount).some((plugin) => plugin.isScrolling?.())

/** The last view, with what a plugin has added to it. */
export const viewWith = <Added>(mount: Mount | undefined) => mount?.view as (View & Partial<Added>) | undefined

export function addPlugin(mount: Mount, plugin: Plugin) {
  mount.addedPlugins ??= new Set()
  mount.addedPlugins.add(plugin)
}

export const removePlugin = (mount: Mount, plugin: Plugin) => mount.addedPlugins?.delete(plugin)

/** Starts and stops plugins. A ref that React detaches and attaches again within one commit restarts nothing. */
export function updatePlugins(mount: Mount) {
  const before = mount.started ?? NONE
  const started = (mount.presence === 'shown' ? pluginsOf(mount.options) : NONE).flatMap(({ name, part, start }) => {
    const element = part && mount[part]
    if (!element) return NONE
    return (
      before.find((it) => it.name === name && it.element === element) ?? {
        name,
        element,
        stop: start?.(element, mount),
      }
    )
  })
  for (const it of before) if (!started.includes(it)) it.stop?.()
  mount.started = started.length ? started : undefined
}
