// dependency-cruiser's own check of folders misses a cycle that enters a folder by one subfolder
// and leaves it by another.

/** The two entries of one folder, files or subfolders, that an import leads between. */
function neighbours(from, to) {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((name, index) => name !== b[index]) + 1;
  return [a, b].map((parts) => parts.slice(0, depth).join('/'));
}

/** `imports` are pairs of files. Gives each cycle as the imports that make it. */
export function folderCycles(imports) {
  const edges = new Map();
  for (const [from, to] of imports) {
    const [source, target] = neighbours(from, to);
    if (!edges.has(source)) edges.set(source, new Map());
    edges.get(source).set(target, `${from} → ${to}`);
  }

  const cycles = [];
  const visited = new Set();
  function visit(entry, trail) {
    const start = trail.findIndex((step) => step.entry === entry);
    if (start >= 0) cycles.push(trail.slice(start).map((step) => step.leftBy));
    if (visited.has(entry)) return;
    visited.add(entry);
    for (const [next, leftBy] of edges.get(entry) ?? []) visit(next, [...trail, { entry, leftBy }]);
  }
  for (const entry of edges.keys()) visit(entry, []);
  return cycles;
}
