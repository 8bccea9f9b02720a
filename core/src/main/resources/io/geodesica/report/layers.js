// The marks of a plot, in two dimensions or three.

const SYMBOLS = {
  centre: d3.symbol(d3.symbolDiamond2, 55)(),
  conjugate: d3.symbol(d3.symbolCircle, 50)(),
};
const REACH_OF_POINTER = 14;

const translate = ([x, y]) => `translate(${x},${y})`;

function explainLayers(legend, layers, rows) {
  for (const { style, legend: text } of layers.filter((layer) => layer.legend).reverse()) {
    const symbol = SYMBOLS[style];
    legendEntry(legend, text, symbol ? 12 : 22).append("path").attr("class", style)
      .attr("d", symbol ?? "M0,0H22").attr("transform", symbol ? "translate(6,0)" : null);
  }
  if (layers.some((layer) => layer.style === "rows")) rows.colours.explain(legend.append("div"));
}

// Each kind of mark is made once, and returns the function that moves it to places on the screen.
// A place is [x, y, hidden], or null where a line has a gap.

function lineMarks(group, layer) {
  const behind = group.append("path").attr("class", `${layer.style} hidden`);
  const front = group.append("path").attr("class", layer.style);
  return (places) => {
    const isHidden = (i) => places[i]?.[2];
    front.attr("d", d3.line().defined((place) => place && !place[2])(places));
    if (layer.style !== "guide") {
      behind.attr("d", d3.line().defined((place, i) => place && [i - 1, i, i + 1].some(isHidden))(places));
    }
  };
}

function pointMarks(group, layer, rows) {
  const count = layer.points.length;
  const marks = group.selectAll().data(layer.points)
    .join({ rows: "circle", label: "text" }[layer.style] ?? "path").attr("class", layer.style);
  if (layer.style === "rows") {
    marks.attr("r", count > 1000 ? 2 : count > 150 ? 3 : 4.2).classed("crowded", count > 1000)
      .attr("fill", (_, row) => rows.colours.of(row));
  } else if (layer.style === "label") {
    marks.text((_, i) => layer.texts[i]).attr("text-anchor", "middle").attr("dy", "0.35em");
  } else {
    marks.attr("d", SYMBOLS[layer.style]);
  }
  const isShown = (place) => place && !(place[2] && layer.style === "label");
  return (places) =>
    marks.attr("display", (_, i) => (isShown(places[i]) ? null : "none"))
      .attr("transform", (_, i) => places[i] && translate(places[i]))
      .classed("hidden", (_, i) => places[i]?.[2]);
}

/** Draws the layers, and returns the function that places them by a projection of their points. */
function drawLayers(svg, group, plot, rows) {
  const parts = plot.layers.map((layer) => {
    const isPoints = layer.style in SYMBOLS || layer.style === "rows" || layer.style === "label";
    return { layer, isPoints, move: (isPoints ? pointMarks : lineMarks)(group.append("g"), layer, rows) };
  });
  const halo = group.append("circle").attr("class", "halo").attr("r", 7).attr("display", "none");
  rows.onHover((row) => {
    const place = parts.find(({ layer }) => layer.style === "rows")?.places[row];
    halo.attr("display", place ? null : "none").attr("transform", place ? translate(place) : null);
  });

  const targets = parts.filter(({ layer, isPoints }) => isPoints && layer.style !== "label");
  svg.on("pointermove pointerleave", (event) => {
    const hit = event.type === "pointermove" && !event.buttons && nearest(targets, d3.pointer(event));
    const isRow = hit && hit.layer.style === "rows";
    rows.hover(isRow ? hit.index : null);
    if (!hit) return showTooltip(event, []);
    const about = isRow ? rows.describe(hit.index) : [hit.layer.texts[hit.index]];
    const [names, readings] = hit.layer.values ? [plot.readouts, hit.layer.values] : [plot.axes, hit.layer.points];
    const values = names.map((name, i) => `${name}: ${formatNumber(readings[hit.index][i])}`);
    showTooltip(event, [...new Set([...about, ...values])]);
  });

  return (project) => {
    for (const part of parts) {
      part.places = part.layer.points.map((point) => point && project(point));
      part.move(part.places);
    }
  };
}

/** The mark under the pointer. One in front wins over one that the surface hides. */
function nearest(parts, [x, y]) {
  let best = null;
  for (const { layer, places } of parts) {
    places.forEach((place, index) => {
      const gap = place && Math.hypot(place[0] - x, place[1] - y) + (place[2] ? REACH_OF_POINTER / 2 : 0);
      if (place && gap <= (best?.gap ?? REACH_OF_POINTER)) best = { layer, index, gap };
    });
  }
  return best;
}
