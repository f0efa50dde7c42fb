import type {Host} from '../host'

/** The elements of a widget's tags, by index. */
export type TagNodes = Map<number, HTMLElement>

export const tagRef =
  (nodes: TagNodes, index: number) =>
  (node: HTMLElement | null): void =>
    void (node && nodes.set(index, node))

function hasFocus(node: Partial<HTMLElement>): boolean {
  const root: (Node & Partial<DocumentOrShadowRoot>) | undefined = node.getRootNode?.()
  return !!node.isConnected && !!node.contains?.(root?.activeElement ?? null)
}

/** Calls `rescue` when the tag with the focus has left the page, and no earlier effect has moved the focus on. */
export function useFocusRescue(
  host: Host,
  nodes: TagNodes,
  rescue: (index: number, formerParent: HTMLElement | null) => void,
): void {
  // Read while rendering: by the time of any effect, the browser has dropped the focus.
  const [index = -1, focused] = [...nodes].find(([, node]) => hasFocus(node)) ?? []
  const parent = focused?.parentElement ?? null
  host.useEffect(() => {
    if (!focused || focused.isConnected) return
    const {activeElement, body} = focused.ownerDocument
    if (!activeElement || activeElement === body) rescue(index, parent)
  })
}
