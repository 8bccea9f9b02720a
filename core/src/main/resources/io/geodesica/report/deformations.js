// Shapes as deformations of a base, each on its thin-plate-spline grid.

const GRID_SQUARES = 18;
const STEPS_IN_SQUARE = 3;
const CELL_TITLE = 20;

/** The lines of a grid of squares under a shape, in the plane of its first two axes. */
function gridUnder(shape, axes) {
  const spans = extents(shape.map((point) => seenIn(axes, point)), 2);
  const side = d3.max(spans, ([least, most]) => most - least) / (GRID_SQUARES - 2) || 1;
  const squares = spans.map(([least, most]) => Math.ceil((most - least) / side + 1.5));
  const marks = (axis, steps) => d3.range(squares[axis] * steps + 1).map((i) => d3.mean(spans[axis]) + side * (i / steps - squares[axis] / 2));
  const point = (u, v) => plus(times(u, axes[0]), axes[1], v);
  return [
    ...marks(0, 1).map((u) => marks(1, STEPS_IN_SQUARE).map((v) => point(u, v))),
    ...marks(1, 1).map((v) => marks(0, STEPS_IN_SQUARE).map((u) => point(u, v))),
  ];
}

/** What is needed to draw deformations of a base, at the magnification that the user has chosen. */
function deformer(sheet, base, baseName) {
  const factors = d3.sort(new Set([1, 2, 5, sheet.look.magnification]));
  const factor = sheet.choose(new Map(factors.map((each) => [each, `×${formatNumber(each)}`])), sheet.look.magnification);
  const axes = principalAxes(base);
  const links = linksOf(base, sheet.look);
  const bend = thinPlate(base, gridUnder(base, axes));
  sheet.legend.symbol(baseName, "landmark ghostly", CIRCLE);
  if (factor !== 1) sheet.legend.text(`Differences magnified ×${formatNumber(factor)}`);
  if (axes.length === 3) sheet.note("The grid lies in the plane in which the shape is widest.");
  return {
    axes,
    deformed(shape) {
      const landmarks = base.map((point, k) => plus(point, minus(shape[k], point), factor));
      return { landmarks, grid: bend(landmarks) };
    },
    spans: (shapes) => extents(shapes.flatMap(({ grid, landmarks }) => [...grid.flat(), ...landmarks]).map((point) => seenIn(axes, point)), 2),
    /** Returns the function that draws a deformed shape in a group, by a projection of its points. */
    painter(group, size) {
      const radius = landmarkRadius(base.length, 1.25 * size);
      const grid = group.append("path").attr("class", "spline");
      const ghost = group.append("g");
      const shifts = group.append("path").attr("class", "shift");
      const body = group.append("g").attr("class", "wireframe");
      return (shape, project) => {
        const [from, to] = [base, shape.landmarks].map((points) => points.map(project));
        grid.attr("d", shape.grid.map((line) => polyline(line.map(project))).join(""));
        drawWireframe(ghost, from, links, 0.8 * radius, "ghostly");
        shifts.attr("d", d3.zip(from, to).map(polyline).join(""));
        drawWireframe(body, to, links, radius);
      };
    },
  };
}

/** The projection that puts the middle of two spans at a place. */
function centredAt([x, y], scale, spans, see) {
  const [across, above] = spans.map((span) => d3.mean(span));
  return (point) => {
    const [right, up, towards] = see(point);
    return [x + scale * (right - across), y - scale * (up - above), towards];
  };
}

/** The width at which all strips have room in one line, or else in a few. */
function deformationsNeed({ strips }) {
  return clamp(225 * d3.sum(strips, ({ length }) => length), 440, strips[0].length > 1 ? 800 : 1100);
}

function drawDeformations(sheet, { base, strips }) {
  const { width } = sheet;
  const warp = deformer(sheet, base.shape, base.label);
  const cells = strips.flat().map((specimen) => ({ ...specimen, ...warp.deformed(specimen.shape) }));
  const spans = warp.spans(cells);
  const [across, up] = spans.map(([least, most]) => 1.06 * (most - least));

  // Each strip is a line or a column, or the cells fill lines, whichever draws them largest.
  const [count, length] = [cells.length, strips[0].length];
  const room = sheet.isAlone && width < 500 ? Infinity : 1.15 * sheet.height;
  const layouts = d3.range(length, count + 1, length).map((columns) => ({ columns, at: (i) => [i % columns, Math.floor(i / columns)] }));
  if (count === 2) layouts.push({ columns: 1, at: (i) => [0, i] });
  else if (length > 1) layouts.push({ columns: strips.length, at: (i) => [Math.floor(i / length), i % length] });
  const scaleOf = ({ columns }) => Math.min(width / columns / across, (room / Math.ceil(count / columns) - CELL_TITLE) / up);
  const layout = d3.greatest(layouts.filter(({ columns }) => columns > 1 || room < Infinity || count === 1), scaleOf);
  const scale = Math.min(scaleOf(layout), sheet.height / up);
  const cell = [width / layout.columns, scale * up + CELL_TITLE];
  sheet.height = Math.ceil(count / layout.columns) * cell[1] + (warp.axes.length === 3 ? COMPASS_HEIGHT : 0);

  const group = sheet.clipped([[0, 0], [width, sheet.height]]);
  const painters = cells.map((each, i) => {
    const [column, line] = layout.at(i);
    const middle = [(column + 0.5) * cell[0], (line + 0.5) * cell[1] + CELL_TITLE / 2];
    write(group, fitted(each.label, cell[0] - 6, TITLE_TEXT), [middle[0], line * cell[1] + CELL_TITLE / 2 + 2], "title");
    const paint = warp.painter(group.append("g").style("color", layerColour(each, sheet.rows) ?? ROW_COLOUR), scale * Math.max(across, up));
    return (see) => paint(each, centredAt(middle, scale, spans, see));
  });
  viewShapes(sheet, warp.axes, (see) => painters.forEach((paint) => paint(see)));
}
