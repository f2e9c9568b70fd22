import type { Cause } from '../store/model'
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

/** What a plugin may ask of the core. */
export interface PluginNeeds {
  /** It stays in the DOM while closed, and the plugin hides it. */
  keepsContent?: boolean
  /** How much of it stays in sight while closed. */
  collapsedSize?: number
  /** The markup has all of its ARIA wiring, and the core adds none. */
  hasOwnAria?: boolean
  /** Members for the hook's result. The object keeps its identity for as long as they hold. */
  result?: object
}

/** `Added` is what the plugin adds to the view, and `Seen` what its `look` returns. */
export interface Plugin<Added extends object = object, Seen = unknown> extends RevealPlugin {
  readonly runner: PluginRunner
  /** Plain values only, so that a plugin written inline changes nothing. */
  view?(mount: Mount): Added & PluginNeeds
  /** Extra props for a part. They may depend on nothing but the view. */
  props?(view: View & Added, part: Part): Props | undefined
  /** The element that `start` is for. */
  part?: 'root' | 'content'
  /** Called once that element is shown. What it returns is called when the element or the plugin goes. */
  start?(element: HTMLElement, mount: Mount): Job | undefined
  /** Called after each commit of the panel, before the paint. */
  update?(mount: Mount): void
  /** Reads the layout, just before React changes the DOM for a transition. */
  look?(mount: Mount, cause: Cause | undefined): Seen
  /** Called after the commit that starts a transition. */
  transition?(mount: Mount, transition: Transition, seen: Seen | undefined): void
  /** Whether it is moving a scroller for the panel, so that nothing else should. */
  isScrolling?(): boolean
}

/** Runs a panel's plugins. The core calls it at these three points, and knows no more of them. */
export interface PluginRunner {
  /** Called while rendering `view`: hooks have no later moment at which the DOM is still as it was. */
  look(mount: Mount, view: View): void
  /** Called after each commit, and when a part or the panel has come or gone. */
  update(mount: Mount): void
  isScrolling(mount: Mount): boolean
}

const isPlugin = (plugin: unknown): plugin is Plugin => !!(plugin as Plugin | undefined)?.runner

/** Called several times for each render, so a list with nothing to skip is not copied. */
export function pluginsOf({ plugins }: PanelOptions): readonly Plugin[] {
  const all = plugins || []
  return all.every(isPlugin) ? all : all.filter(isPlugin)
}

/** The last view, with what a plugin has added to it. */
export const viewWith = <Added>(mount: Mount | undefined) => mount?.view as (View & Partial<Added>) | undefined
