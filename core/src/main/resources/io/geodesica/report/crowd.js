// The aligned landmarks of all rows, around their centres.

const MOST_NUMBERED = 40;

/** Returns the function from what is seen to the screen. A planar shape gets axes. */
function crowdFrame(sheet, spans, isSolid) {
  if (sheet.isAlone || !isSolid) trimHeight(sheet, spans);
  if (!isSolid) {
    const { x, y, box } = fittedScales(sheet, spans, true, 1.12);
    drawAxes(sheet, box, [roundTicks(x, 80), roundTicks(y, 80)], AXIS_NAMES);
    return ([right, up]) => [x(right), y(up), 0];
  }
  const { width, height } = sheet;
  const scale = 0.9 * d3.min([width, height], (size, axis) => size / (spans[axis][1] - spans[axis][0]));
  const [across, above] = spans.map((span) => d3.mean(span));
  return ([right, up, towards]) => [width / 2 + scale * (right - across), height / 2 - scale * (up - above), towards];
}

/** Puts each landmark's number beside it, on the first side that is free, starting from the outer one. */
function numberLandmarks(group, places, distanceOf) {
  const middle = average(places);
  const isClear = spacer();
  group.selectChildren().remove();
  for (const place of places) isClear("", place);
  places.forEach(([x, y], k) => {
    const outwards = Math.atan2(x - middle[0], middle[1] - y);
    const sides = [0, 1, -1, 2, -2, 3].map((turn) => plus([x, y], d3.pointRadial(outwards + turn, distanceOf(k))));
    const place = sides.find((side) => isClear(`${k + 1}`, side));
    if (place) write(group, k + 1, place, "tick over");
  });
}

function drawCrowd(sheet, { rows: drawn, shapes, middle, centres }) {
  const { rows, legend } = sheet;
  const axes = principalAxes(middle);
  const links = linksOf(middle, sheet.look);
  const all = shapes.flat();
  const toScreen = crowdFrame(sheet, extents([...all, ...middle].map((point) => seenIn(axes, point)), 2), axes.length === 3);
  const group = sheet.clipped([[0, 0], [sheet.width, sheet.height]]);
  const specimens = group.append("g").style("stroke-width", 1.7 * rowRadius(3 * all.length, sheet))
    .selectAll().data(drawn).join("path").attr("class", "specimen")
    .style("color", (row) => (rows.colours.isPlain ? "#7d9cba" : rows.colours.of(row)));
  const frames = centres.map((centre) => group.append("g").attr("class", "wireframe").style("color", layerColour(centre, rows)));
  const numbers = group.append("g");
  const pointed = group.append("g").attr("class", "passing");

  const count = middle.length;
  const rowOf = (index) => drawn[Math.floor(index / count)];
  const target = { places: [], rowOf, describe: (index) => [`Landmark ${(index % count) + 1}`] };
  const placesOf = (i) => target.places.slice(i * count, (i + 1) * count);
  const radius = 0.8 * landmarkRadius(count, sheet.width);
  enablePointing(sheet, [target]);
  sheet.on("hover", (row) => drawWireframe(pointed, drawn.includes(row) ? placesOf(drawn.indexOf(row)) : [],
    drawn.includes(row) ? links : [], radius, "pointed"));
  const showSelection = () => rows.mark(specimens, (i) => drawn[i]);
  sheet.on("select", showSelection);
  showSelection();

  viewShapes(sheet, axes, (see) => {
    const place = (shape) => shape.map((point) => toScreen(see(point)));
    target.places = place(all);
    specimens.attr("d", (_, i) => dotsPath(placesOf(i)));
    centres.forEach(({ shape }, i) => drawWireframe(frames[i], place(shape), links, radius, "central"));
    const middles = place(middle);
    const scatter = (k) => d3.mean(drawn, (_, i) => norm(minus(target.places[i * count + k], middles[k]).slice(0, 2)));
    if (count <= MOST_NUMBERED) numberLandmarks(numbers, middles, (k) => clamp(7 + 1.7 * scatter(k), 13, 19));
  });
  legend.symbol(centres.length > 1 ? "Centres" : centres[0].label, "landmark central", CIRCLE);
  if (rows.colours.isPlain) legend.symbol("Rows", "rows", CIRCLE, "#7d9cba");
  rows.colours.explain(legend, false);
}
