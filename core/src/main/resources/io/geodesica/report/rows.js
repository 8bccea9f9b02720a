// The rows that a page shows, and which of them are selected. A row is its place among those.

function shownRows(report, events) {
  const colours = rowColours(report.colouring);
  const ids = report.ids ?? report.rows;
  const listeners = [];
  let selected = new Set();
  let showsSelection = false;

  function select(chosen) {
    selected = new Set(chosen);
    showsSelection = ids.some((id) => selected.has(id));
    events.call("select");
  }

  /** The user's choice. If it does not replace the selection, it adds to it, or takes out rows that are all in it. */
  function pick(rows, replaces) {
    const picked = new Set(rows.map((row) => ids[row]));
    const before = selected;
    const combine = d3.superset(before, picked) ? d3.difference : d3.union;
    select(replaces ? picked : combine(before, picked));
    const added = [...d3.difference(selected, before)];
    const removed = [...d3.difference(before, selected)];
    if (added.length || removed.length) {
      for (const listener of listeners) listener([...selected], { added, removed, replaces });
    }
  }

  return {
    colours,
    ids,
    select,
    pick,
    selection: () => [...selected],
    onSelect: (listener) => void listeners.push(listener),
    describe: (row) => [report.rows[row], ...colours.describe(row)],
    /** Gives marks the classes that show the selection. */
    mark(marks, rowOf) {
      marks.classed("selected", (_, i) => selected.has(ids[rowOf(i)]))
        .classed("unselected", (_, i) => showsSelection && !selected.has(ids[rowOf(i)]));
    },
  };
}
