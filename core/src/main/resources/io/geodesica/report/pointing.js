// What the pointer does with marks: it names them, and selects rows by a click or by dragging a box.

const REACH_OF_POINTER = 14;
const LONGEST_CLICK = 4;

function showTooltip(event, lines) {
  const tooltip = d3.select("#tooltip").text(lines.join("\n")).attr("hidden", lines.length ? null : "");
  const { width, height } = tooltip.node().getBoundingClientRect();
  tooltip
    .style("left", `${Math.max(0, Math.min(event.clientX + 14, innerWidth - width - 20))}px`)
    .style("top", `${Math.max(0, Math.min(event.clientY + 14, innerHeight - height - 4))}px`);
}

/** The mark under the pointer. One in front wins over one that is hidden. */
function nearest(targets, [x, y]) {
  let best = null;
  for (const target of targets) {
    target.places.forEach((place, index) => {
      const gap = place && Math.hypot(place[0] - x, place[1] - y) + (place[2] === "hidden" ? REACH_OF_POINTER / 2 : 0);
      if (place && gap <= (best?.gap ?? REACH_OF_POINTER)) best = { target, index, gap, row: target.rowOf?.(index) };
    });
  }
  return best;
}

function rowsWithin(targets, corners) {
  const box = extents(corners, 2);
  const isInside = (place) => place && box.every(([least, most], axis) => place[axis] >= least && place[axis] <= most);
  return targets.filter(({ rowOf }) => rowOf)
    .flatMap(({ places, rowOf }) => places.flatMap((place, index) => (isInside(place) ? [rowOf(index)] : [])));
}

/** A target has the current `places` of its marks, `describe(index)` and, if they are rows, `rowOf(index)`. */
function enablePointing({ svg, picture, rows, events }, targets) {
  const box = picture.append("path").attr("class", "box passing");
  const hasRows = targets.some(({ rowOf }) => rowOf);
  let press = null;

  function hover(event, hit) {
    const isRow = hit?.row !== undefined;
    events.call("hover", null, isRow ? hit.row : null);
    showTooltip(event, hit ? [...new Set([...(isRow ? rows.describe(hit.row) : []), ...hit.target.describe(hit.index)])] : []);
  }

  function release(event) {
    const place = d3.pointer(event);
    const replaces = !event.ctrlKey && !event.metaKey;
    if (norm(minus(place, press.place)) <= LONGEST_CLICK) {
      const row = nearest(targets.filter(({ rowOf }) => rowOf), place)?.row;
      rows.pick(row === undefined ? [] : [row], replaces);
    } else if (press.drawsBox) {
      rows.pick(rowsWithin(targets, [press.place, place]), replaces);
    }
  }

  svg.on("pointerdown.marks", (event) => {
    if (event.button || !hasRows || event.target.closest(".legend")) return;
    press = { place: d3.pointer(event), drawsBox: event.shiftKey || !svg.classed("turnable") };
    if (press.drawsBox) svg.node().setPointerCapture(event.pointerId);
  }).on("pointermove.marks", (event) => {
    const [x, y] = d3.pointer(event);
    if (press?.drawsBox) box.attr("d", `M${press.place}H${x}V${y}H${press.place[0]}Z`);
    hover(event, event.buttons ? null : nearest(targets, [x, y]));
  }).on("pointerup.marks pointercancel.marks pointerleave.marks", (event) => {
    if (event.type !== "pointerup") hover(event, null);
    else if (press) release(event);
    press = null;
    box.attr("d", null);
  });
}
