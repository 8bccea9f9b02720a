// The marks of a plot, whatever places them.
//
// Each kind of mark is made once, and returns the function that moves it to places on the screen. A place is
// [x, y, side], or null for a gap. A side is a class: "hidden" behind a surface, or "upper" on a net.

const POINT_SYMBOLS = { centre: DIAMOND, conjugate: CIRCLE };
const ENCLOSING = ["region", "ball", "fisher", "hull"];
const polyline = d3.line().defined(Boolean).digits(2);
const closedPath = (places) => `${polyline(places)}Z`;

const pointsOf = (layers) => layers.flatMap((layer) => layer.points).filter(Boolean);
const ofStyle = (layers, ...styles) => layers.filter(({ style }) => styles.includes(style));

function layerColour({ colour, group }, { colours }) {
  return colour ?? (group && colours.ofGroup(group)) ?? null;
}

function explainLayers({ legend, rows }, layers) {
  for (const { style, legend: text } of layers.filter((layer) => layer.legend).reverse()) {
    if (style in POINT_SYMBOLS) legend.symbol(text, style, POINT_SYMBOLS[style]);
    else if (ENCLOSING.includes(style)) legend.patch(text, style);
    else legend.line(text, style);
  }
}

/** The stretches of a line that keep to one side and make no jump. Those of two sides share a place. */
function stretches(places, longestStep) {
  const runs = [];
  places.forEach((place, i) => {
    const last = places[i - 1];
    if (!place) return;
    const isJoined = last && Math.hypot(place[0] - last[0], place[1] - last[1]) <= longestStep;
    if (!isJoined || last[2] !== place[2]) runs.push({ side: place[2], places: isJoined ? [last] : [] });
    runs.at(-1).places.push(place);
  });
  return runs.filter((run) => run.places.length > 1);
}

function lineMarks(group, { style }) {
  return (places, longestStep) => {
    const runs = stretches(places, longestStep);
    const sides = d3.groups(runs, ({ side }) => side ?? "").filter(([side]) => style !== "guide" || side !== "hidden");
    const isCut = ENCLOSING.includes(style) && d3.sum(runs, (run) => run.places.length - 1) + 1 !== runs[0]?.places.length;
    group.selectAll("path").data(sides).join("path").attr("class", ([side]) => `${style} ${side}`).classed("cut", isCut)
      .attr("d", ([, own]) => own.map((run) => polyline(run.places)).join(""));
  };
}

function rowRadius(count, { width, height }) {
  return clamp(0.036 * Math.sqrt(width * height) * count ** -0.28, 1.7, 4.3);
}

function pointMarks(group, layer, sheet) {
  const { style, points } = layer;
  const { colours } = sheet.rows;
  const marks = group.selectAll().data(points).join(style === "label" ? "text" : "path").attr("class", style);
  if (style === "rows") {
    const radius = layer.size ?? rowRadius(points.length, sheet);
    const outlines = new Map(SYMBOLS.map((symbol) => [symbol, symbol(radius)]));
    marks.attr("d", (_, row) => outlines.get(layer.symbol ?? colours.symbol(row))).classed("crowded", radius < 2.4)
      .style("color", (_, row) => layer.colour ?? colours.of(row));
  } else if (style === "label") {
    marks.text((_, i) => layer.texts[i]).attr("text-anchor", "middle").attr("dy", "0.35em");
  } else {
    marks.attr("d", POINT_SYMBOLS[style](style === "centre" ? 5.2 : 3.6));
  }
  const isShown = (place) => place && !(place[2] === "hidden" && style === "label");
  return (places) => marks.attr("display", (_, i) => (isShown(places[i]) ? null : "none"))
    .attr("transform", (_, i) => places[i] && translate(places[i]))
    .classed("hidden", (_, i) => places[i]?.[2] === "hidden")
    .classed("upper", (_, i) => places[i]?.[2] === "upper");
}

function describer(layer, { axes, readouts, layers, plane }) {
  // Of a body's three axes, the first has the readouts.
  const { values } = layer.axis ? layers[layers.indexOf(layer) - layer.axis] : layer;
  // Without values, the readouts of scores are short names for their axes.
  const names = values || (plane === "scores" && readouts.length) ? readouts : axes;
  const readings = values ?? (axes && layer.points);
  return (index) => [
    ...(layer.style === "rows" ? [] : [layer.texts[index]]),
    ...(readings?.[index]?.map((value, i) => `${names[i]}: ${formatNumber(value)}`) ?? []),
  ];
}

/** Draws a plot's layers, and returns the function that places them by a projection of their points. */
function drawLayers(sheet, group, plot) {
  const parts = plot.layers.map((layer) => {
    const isPoints = layer.style in POINT_SYMBOLS || layer.style === "rows" || layer.style === "label";
    const own = group.append("g").style("color", layerColour(layer, sheet.rows));
    return { layer, own, isPoints, places: [], move: (isPoints ? pointMarks : lineMarks)(own, layer, sheet) };
  });
  const targets = parts.filter(({ layer, isPoints }) => isPoints && layer.style !== "label");
  const ofRows = targets.filter(({ layer }) => layer.style === "rows");
  for (const part of targets) part.describe = describer(part.layer, plot);
  for (const part of ofRows) part.rowOf = (index) => index;
  enablePointing(sheet, targets);

  const halos = group.append("g").attr("class", "passing");
  sheet.on("hover", (row) => halos.selectAll("circle").data(ofRows.map(({ places }) => places[row]).filter(Boolean))
    .join("circle").attr("class", "halo").attr("r", 7).attr("transform", translate));
  const showSelection = () => ofRows.forEach(({ own, rowOf }) => sheet.rows.mark(own.selectChildren(), rowOf));
  sheet.on("select", showSelection);
  showSelection();

  explainLayers(sheet, plot.layers);
  plot.explain?.(sheet.legend);
  if (ofRows.length) sheet.rows.colours.explain(sheet.legend, !ofRows[0].layer.symbol);

  return (project, longestStep = Infinity) => {
    for (const part of parts) {
      part.places = part.layer.points.map((point) => point && project(point, part.layer));
      part.move(part.places, longestStep);
    }
  };
}
