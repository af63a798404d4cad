/** The nodes directly inside a node, in the order of the code. */
export function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((child) => child?.type)
    .sort((a, b) => a.start - b.start);
}
