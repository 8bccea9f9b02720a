// What all pictures of landmarks share: the lines between them, and the side from which they are seen.

const MOST_OUTLINED = 1000;
/** It looks at a shape's plane, whose axes are the second and third of the turntable. */
const FACE_ON = { azimuth: 0, elevation: 0 };

function crosses([a, b], [c, d]) {
  const side = (p, q, r) => Math.sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Pairs of indices: the user's, or else the landmarks in their order if that makes an outline. */
function linksOf(shape, look) {
  if (look.links) return look.links.map((link) => link.map((end) => end - 1)).filter((link) => link.every((end) => shape[end]));
  if (shape[0].length > 2 || shape.length > MOST_OUTLINED) return [];
  const edges = d3.pairs(shape);
  const isClear = (edge) => !edges.some((other) => crosses(edge, other));
  if (!edges.every(isClear)) return [];
  const closes = isClear([shape.at(-1), shape[0]]);
  return d3.pairs([...d3.range(shape.length), ...(closes ? [0] : [])]);
}

/** The axes along which a centred shape is longest, next longest and thinnest; for a planar one, its own. */
function principalAxes(shape) {
  if (shape[0].length === 2) return [[1, 0], [0, 1]];
  const longest = (points, start) => {
    let axis = start;
    for (let step = 0; step < 60; step++) {
      const next = average(points.map((point) => times(dot(point, axis), point)));
      if (norm(next) > 0) axis = unit(next);
    }
    return times(Math.sign(d3.greatest(axis, Math.abs)), axis);
  };
  const first = longest(shape, unit([0.8, 0.5, 0.3]));
  const across = unit(cross(first, longest(shape.map((point) => plus(point, first, -dot(point, first))), normalTo(first))));
  const third = norm(across) > 0.5 ? across : normalTo(first);
  return [first, cross(third, first), third];
}

/**
 * Calls `draw(see)` now, and as the user turns a shape in space. `see` takes a point to [right, up, towards], in the
 * shape's units.
 */
function viewShapes(sheet, axes, draw) {
  if (axes.length === 2) return draw(([x, y]) => [x, y, 0]);
  const turnCompass = drawCompass(sheet, AXIS_NAMES);
  makeTurnable(sheet, FACE_ON, (basis, { zoom }) => {
    const turned = (point) => seenIn(basis, seenIn([axes[2], axes[0], axes[1]], point));
    draw((point) => times(zoom, turned(point)));
    turnCompass(UNIT_AXES.map(turned));
  });
}

/** A tall shape needs less than the usual width. */
function shapeNeed(shape, usual) {
  const [across, up] = extents(shape, 2).map(([least, most]) => most - least);
  return shape[0].length === 2 && up > 1.3 * across ? 0.75 * usual : usual;
}

const linksPath = (places, links) => links.map(([from, to]) => polyline([places[from], places[to]])).join("") || null;

/** Dots as one path, to be stroked with round caps. */
const dotsPath = (places) => places.map(([x, y]) => `M${x.toFixed(1)},${y.toFixed(1)}h0.01`).join("");

const landmarkRadius = (count, size) => clamp((0.055 * size) / Math.sqrt(count + 10), 1.2, 3.8);

/** Draws a shape anew in a group. Landmarks that are nearer to the viewer are larger. */
function drawWireframe(group, places, links, radius, style = "") {
  const depth = d3.max(places, (place) => Math.abs(place[2])) || 1;
  group.selectAll("path").data([0]).join("path").attr("class", `links ${style}`).attr("d", linksPath(places, links));
  group.selectAll("circle").data(d3.sort(places, (place) => place[2])).join("circle").attr("class", `landmark ${style}`)
    .attr("transform", translate).attr("r", (place) => (radius * (1 + (0.22 * place[2]) / depth)).toFixed(2));
}
