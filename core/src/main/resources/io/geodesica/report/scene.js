// Plots in three dimensions: on a surface, or in a box of axes.

/** The view from outside that faces the data best. */
function viewOfData(points, mesh, normals, middle) {
  if (!mesh || !points.length) return OBLIQUE;
  const some = points.filter((_, i) => i % Math.ceil(points.length / 60) === 0);
  const feet = some.map((point) =>
    d3.minIndex(mesh.vertices, (vertex) => vertex && norm(minus(vertex, point))));
  const outwards = d3.sum(mesh.vertices, (vertex, i) => vertex && dot(normals[i], minus(vertex, middle)));
  // A patch is best seen face on, but a whole body shows its shape only when seen askew.
  const isPatch = Math.hypot(...[0, 1, 2].map((axis) => d3.mean(normals, (normal) => normal[axis]))) > 0.5;
  const views = d3.cross(d3.range(0.2, 6.4, 0.1), d3.range(-1.3, 1.35, 0.1), (azimuth, elevation) => {
    const towards = viewBasis({ azimuth, elevation })[2].map((value) => (outwards < 0 ? -value : value));
    const cosines = feet.map((i) => Math.max(0, dot(normals[i], towards)));
    const facing = d3.mean(cosines, (cosine) => Math.sqrt(Math.min(cosine, isPatch ? 1 : 0.85)));
    const askew = isPatch ? 0 : -0.1 * (Math.abs(elevation) - OBLIQUE.elevation) ** 2;
    return { azimuth, elevation, facing, merit: facing + 0.01 * d3.mean(cosines) + askew + 0.001 * elevation };
  });
  return d3.greatest(views, (view) => view.merit);
}

function drawSurface(sheet, plot) {
  const { width, height } = sheet;
  const mesh = plot.surface;
  const all = [...pointsOf(plot.layers), ...mesh.vertices.filter(Boolean)];
  const middle = extents(all, 3).map((span) => d3.mean(span));
  const radius = d3.max(all, (point) => norm(minus(point, middle))) || 1;
  const relative = (point) => times(1 / radius, minus(point, middle));
  const normals = vertexNormals(mesh);
  const viewOf = (style) => viewOfData(pointsOf(ofStyle(plot.layers, style)), mesh, normals, middle);
  const ofConjugates = viewOf("conjugate");
  const start = ofConjugates.facing > 0.7 ? ofConjugates : viewOf("rows");

  // The first view fills the frame; turning keeps its scale.
  const fills = [width, height].map((size, axis) => {
    const direction = viewBasis(start)[axis];
    return (0.47 * size) / d3.max(all, (point) => Math.abs(dot(direction, relative(point))));
  });
  const scale = Math.min(...fills, 0.7 * height);

  const canvas = sheet.frame.insert("canvas", "svg").style("width", `${width}px`).style("height", `${height}px`).node();
  const place = drawLayers(sheet, sheet.clipped([[0, 0], [width, height]]), plot);
  const turnCompass = drawCompass(sheet, plot.axes);
  makeTurnable(sheet, start, (basis, { zoom }, moving) => {
    const project = (point) => {
      const [x, y, depth] = seenIn(basis, relative(point));
      return [width / 2 + zoom * scale * x, height / 2 - zoom * scale * y, depth];
    };
    const corners = mesh.vertices.map((vertex, i) => vertex && [...project(vertex), dot(LIGHT, seenIn(basis, normals[i]))]);
    const depthAt = paintSurface(canvas, sheet, mesh.quads, corners, moving ? 1 : 3);
    place((point) => {
      const [x, y, depth] = project(point);
      // The mesh is only near the true surface, on which the marks lie.
      return [x, y, depth < depthAt(x, y) - 0.05 ? "hidden" : undefined];
    });
    turnCompass(UNIT_AXES.map((axis) => seenIn(basis, axis)));
  });
}

/** Triads as lines of each axis' colour, and balls as circles in the plane of the screen. */
function solidLayers(layer, size) {
  if (layer.style === "ball") {
    return [{ ...layer, middle: layer.points[0], points: ellipse([layer.radius, 0], [0, layer.radius]) }];
  }
  if (layer.style !== "triad" && layer.style !== "frame") return [layer];
  const length = (layer.style === "frame" ? 0.2 : 0.08) * size;
  return [2, 1, 0].map((axis) => ({
    style: layer.style === "frame" ? "arm bold" : "arm",
    colour: AXIS_COLOURS[axis],
    points: layer.points.flatMap((origin, i) => [origin, plus(origin, layer.values[i].slice(3 * axis), length), null]),
  }));
}

function explainArms(legend) {
  AXIS_NAMES.forEach((name, axis) => legend.line(`Body ${name}`, "arm bold", AXIS_COLOURS[axis]));
}

function drawInBox(sheet, plot) {
  const size = d3.max(extents(pointsOf(plot.layers), 3), ([least, most]) => most - least) || 1;
  const layers = plot.layers.flatMap((layer) => solidLayers(layer, size));
  const reached = layers.flatMap(({ middle, radius, points }) => (middle ? [-1, 1].map((side) => plus(middle, [1, 1, 1], side * radius)) : points));
  const turnBox = drawBox(sheet, plot, extents(reached.filter(Boolean), 3));
  const explain = ofStyle(plot.layers, "triad").length ? explainArms : null;
  const place = drawLayers(sheet, sheet.clipped([[0, 0], [sheet.width, sheet.height]]), { ...plot, layers, explain });
  makeTurnable(sheet, OBLIQUE, (basis, { zoom }) => {
    const project = turnBox(basis, zoom);
    place((point, { middle }) => project(middle ? plus(plus(middle, basis[0], point[0]), basis[1], point[1]) : point));
  });
}
