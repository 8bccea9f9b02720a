// Panels in three dimensions, which turn with the mouse.

/** The directions right, up and towards the viewer, on a turntable about the third axis. */
function viewBasis({ azimuth, elevation }) {
  const right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const towards = [Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation)];
  return [right, cross(towards, right), towards];
}

const OBLIQUE = { azimuth: -1, elevation: 0.5 };

/** Draws now, and again as the user turns or zooms; `draw` is told while more is about to follow. */
function makeTurnable(svg, start, draw) {
  let view = { ...start, zoom: 1 };
  let frame;
  const change = (changes, moving) => {
    view = { ...view, ...changes };
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => draw(viewBasis(view), view.zoom, moving));
  };
  const turn = ({ dx, dy }) => ({
    azimuth: view.azimuth - dx / 120,
    elevation: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.elevation + dy / 120)),
  });
  svg.classed("turnable", true)
    .call(d3.drag().on("drag", (event) => change(turn(event), true)).on("end", () => change({})))
    .on("dblclick", () => change({ ...start, zoom: 1 }))
    .on("wheel", (event) => {
      // The plain wheel must go on scrolling the page.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      change({ zoom: Math.max(0.5, Math.min(30, view.zoom * 1.2 ** -Math.sign(event.deltaY))) });
    }, { passive: false });
  draw(viewBasis(view), 1, false);
}

/** The view from outside that faces the data best. */
function viewOfData(points, mesh, normals, middle) {
  if (!mesh || !points.length) return OBLIQUE;
  const some = points.filter((_, i) => i % Math.ceil(points.length / 60) === 0);
  const feet = some.map((point) =>
    d3.minIndex(mesh.vertices, (vertex) => vertex && Math.hypot(...minus(vertex, point))));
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

/** The axes' directions, in a corner. */
function drawTriad(svg, names) {
  const arms = svg.append("g").attr("class", "triad").attr("transform", translate([48, HEIGHT - 40]))
    .selectAll().data(names.filter(Boolean)).join("g");
  const lines = arms.append("line");
  const texts = arms.append("text").attr("class", "label").attr("text-anchor", "middle").attr("dy", "0.35em").text(String);
  return ([right, up]) => {
    lines.attr("x2", (_, i) => 24 * right[i]).attr("y2", (_, i) => -24 * up[i]);
    texts.attr("x", (_, i) => 33 * right[i]).attr("y", (_, i) => -33 * up[i]);
  };
}

function drawScene(figure, legend, plot, rows) {
  const mesh = plot.surface;
  const pointsOf = (layers) => layers.flatMap((layer) => layer.points).filter(Boolean);
  const all = [...pointsOf(plot.layers), ...(mesh?.vertices.filter(Boolean) ?? [])];
  const middle = [0, 1, 2].map((axis) => d3.mean(d3.extent(all, (point) => point[axis])));
  const radius = d3.max(all, (point) => Math.hypot(...minus(point, middle))) || 1;
  const relative = (point) => point.map((value, axis) => (value - middle[axis]) / radius);
  const normals = mesh && vertexNormals(mesh);
  const viewOf = (style) => viewOfData(pointsOf(plot.layers.filter((layer) => layer.style === style)), mesh, normals, middle);
  const ofConjugates = viewOf("conjugate");
  const start = ofConjugates.facing > 0.7 ? ofConjugates : viewOf("rows");

  // The first view fills the frame; turning keeps its scale.
  const fills = [WIDTH, HEIGHT].map((size, axis) => {
    const direction = viewBasis(start)[axis];
    return (0.47 * size) / d3.max(all, (point) => Math.abs(dot(direction, relative(point))));
  });
  const scale = Math.min(...fills, 0.7 * HEIGHT);

  const svg = drawFrame(figure);
  const canvas = mesh && figure.select(".frame").insert("canvas", "svg").node();
  const place = drawLayers(svg, svg.append("g"), plot, rows);
  const turnTriad = drawTriad(svg, plot.axes);
  explainLayers(legend, plot.layers, rows);
  makeTurnable(svg, start, (basis, zoom, moving) => {
    const project = (point) => {
      const [x, y, depth] = basis.map((direction) => dot(direction, relative(point)));
      return [WIDTH / 2 + zoom * scale * x, HEIGHT / 2 - zoom * scale * y, depth];
    };
    const light = (normal) => dot(LIGHT, basis.map((direction) => dot(direction, normal)));
    const corners = mesh?.vertices.map((vertex, i) => vertex && [...project(vertex), light(normals[i])]);
    const depthAt = mesh ? paintSurface(canvas, mesh.quads, corners, moving ? 1 : Math.min(4, 2 * devicePixelRatio)) : () => -Infinity;
    place((point) => {
      const [x, y, depth] = project(point);
      // The mesh is only near the true surface, on which the marks lie.
      return [x, y, depth < depthAt(x, y) - 0.05];
    });
    turnTriad(basis);
  });
}
