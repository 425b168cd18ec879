/** The strongly connected components of a graph that hold a cycle: Tarjan's search, as a loop. */
export function cyclicComponents<Vertex>(
  vertices: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): Vertex[][] {
  const components: Vertex[][] = [];
  const stack: Vertex[] = [];
  /** A vertex's place on the stack, or Infinity once its component is found. */
  const places = new Map<Vertex, number>();
  const path: { place: number; low: number; successors: readonly Vertex[]; next: number }[] = [];
  const enter = (vertex: Vertex): void => {
    const place = stack.push(vertex) - 1;
    places.set(vertex, place);
    path.push({ place, low: place, successors: successorsOf(vertex), next: 0 });
  };
  for (const root of vertices) {
    if (!places.has(root)) enter(root);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next < visit.successors.length) {
        const successor = visit.successors[visit.next++];
        const place = places.get(successor);
        if (place === undefined) enter(successor);
        else visit.low = Math.min(visit.low, place);
        continue;
      }
      path.pop();
      if (visit.low < visit.place) {
        const parent = path[path.length - 1];
        parent.low = Math.min(parent.low, visit.low);
        continue;
      }
      const component = stack.splice(visit.place);
      for (const vertex of component) places.set(vertex, Infinity);
      if (component.length > 1 || visit.successors.includes(component[0]))
        components.push(component);
    }
  }
  return components;
}
