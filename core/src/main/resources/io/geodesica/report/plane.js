// Plots in two dimensions.

const isHistogram = (layers) => layers[0]?.style === "area";

function plainFrame(sheet, plot, spans) {
  const counts = isHistogram(plot.layers);
  if (counts) sheet.height = Math.min(sheet.height, sheet.isAlone ? 240 : 400);
  if (plot.equalScales && sheet.isAlone) trimHeight(sheet, spans);
  const { x, y, box } = fittedScales(sheet, spans, plot.equalScales);
  if (counts) y.domain([0, y.domain()[1]]);
  drawAxes(sheet, box, [roundTicks(x, 80), roundTicks(y, plot.equalScales ? 80 : 60, counts)], plot.axes);
  return { x, y, box };
}

/** Quarter turns for a whole turn in degrees or radians, and else round values. */
function periodTicks(scale) {
  const [from, to] = scale.domain();
  const turn = [360, 2 * Math.PI].find((each) => Math.abs((to - from) / each - 1) < 1e-3);
  if (!turn) return roundTicks(scale, 70);
  return d3.range(Math.ceil((4 * from) / turn - 1e-3), (4 * to) / turn + 1e-3).map((quarters) => (quarters * turn) / 4)
    .map((value) => ({ at: scale(value), text: (turn === 360 ? formatDegrees : formatRadians)(value) }));
}

/** A square whose opposite edges meet, as the arrows on them say. */
function squareFrame(sheet, plot) {
  const [across, up] = extents(pointsOf(plot.layers.slice(0, 1)), 2);
  const side = Math.min(sheet.width - MARGIN.left - 14, sheet.height - MARGIN.top - MARGIN.bottom);
  const left = (sheet.width + MARGIN.left - 14 - side) / 2;
  const [x, y] = [d3.scaleLinear(across, [left, left + side]), d3.scaleLinear(up, [MARGIN.top + side, MARGIN.top])];
  const ticks = [x, y].map(periodTicks);
  sheet.height = MARGIN.top + side + MARGIN.bottom;
  sheet.picture.append("path").attr("class", "graticule").attr("d",
    [...ticks[0].map(({ at }) => `M${at},${MARGIN.top}v${side}`), ...ticks[1].map(({ at }) => `M${left},${at}h${side}`)].join(""));
  drawAxes(sheet, boxOf(x, y), ticks, plot.axes);
  const arrows = [
    ...y.range().map((at) => `M${left + 0.62 * side},${at}m-5,-4l5,4l-5,4`),
    ...x.range().flatMap((at) => [0, 5].map((shift) => `M${at},${MARGIN.top + 0.37 * side + shift}m-4,5l4,-5l4,5`)),
  ];
  sheet.picture.append("path").attr("class", "border").attr("d", arrows.join(""));
  return { x, y };
}

/** For layers that bring their own axes and labels. */
function bareFrame(sheet, plot, spans) {
  const labels = ofStyle(plot.layers, "label").flatMap(({ texts }) => texts);
  const margin = clamp(d3.max(labels, (text) => textWidth(text, TITLE_TEXT) / 2 + 2) ?? 0, 12, sheet.width / 4);
  const [across, up] = spans.map(([least, most]) => most - least);
  const scale = Math.min((sheet.width - 2 * margin) / across, (sheet.height - 20) / up);
  sheet.height = scale * up + 20;
  const x = d3.scaleLinear(spans[0], [-0.5, 0.5].map((side) => sheet.width / 2 + side * scale * across));
  const y = d3.scaleLinear(spans[1], [sheet.height - 10, 10]);
  const edge = d3.polygonHull(pointsOf(ofStyle(plot.layers, "guide")).map((point) => [x(point[0]), y(point[1])]));
  sheet.picture.append("path").attr("class", "border").attr("d", closedPath(edge));
  return { x, y };
}

/** Draws the lines of zero scores, and tells other panels of the scores at the pointer. */
function followScores({ svg, picture, events }, { readouts }, { x, y, box }) {
  const [[left, top], [right, bottom]] = box;
  const zeros = [x(0) > left && x(0) < right && `M${x(0)},${top}V${bottom}`, y(0) > top && y(0) < bottom && `M${left},${y(0)}H${right}`];
  picture.append("path").attr("class", "zero").attr("d", zeros.filter(Boolean).join("") || null);
  svg.on("pointermove.scores pointerleave.scores click.scores", (event) => {
    const [across, down] = d3.pointer(event);
    const isInside = event.type !== "pointerleave" && across >= left && across <= right && down >= top && down <= bottom;
    const scores = isInside ? new Map(d3.zip(readouts, [x.invert(across), y.invert(down)])) : null;
    events.call("scores", null, scores, event.type === "click");
  });
}

function drawPlane(sheet, plot) {
  const outlines = plot.plane === "scores" ? outlineLayers(sheet, plot.layers) : [];
  const layers = [...outlines, ...plot.layers];
  const drawFrame = { square: squareFrame, bare: bareFrame }[plot.plane] ?? plainFrame;
  const frame = drawFrame(sheet, plot, extents(pointsOf(layers), 2));
  if (plot.plane === "scores") followScores(sheet, plot, frame);
  drawLayers(sheet, sheet.picture.append("g"), { ...plot, layers })((point) => [frame.x(point[0]), frame.y(point[1])]);
}
