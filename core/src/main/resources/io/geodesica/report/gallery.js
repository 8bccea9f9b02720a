// Points that are pictures themselves, side by side: outlines, ellipses and ellipsoids.

const CELL = 170;
const CELL_TITLE = 22;
const CIRCLE = d3.range(0, 65).map((i) => [Math.cos((i * Math.PI) / 32), Math.sin((i * Math.PI) / 32)]);

/** The ellipse with these two conjugate semi-diameters. */
const ellipse = (a, b) => CIRCLE.map(([c, s]) => a.map((value, i) => c * value + s * b[i]));

/** The edge of an ellipsoid's image: the ellipse of the projected matrix, by its Cholesky factor. */
function silhouette(semiAxes) {
  const entry = (i, j) => d3.sum(semiAxes, (axis) => axis[i] * axis[j]);
  const x = Math.sqrt(entry(0, 0));
  const y = entry(0, 1) / x || 0;
  return ellipse([x, y], [0, Math.sqrt(Math.max(0, entry(1, 1) - y * y))]);
}

function drawGallery(figure, legend, { form, strips }) {
  const glyphs = strips.flatMap((strip, row) => strip.map((glyph, column) => ({ ...glyph, row, column })));
  const columns = Math.max(5, d3.max(strips, (strip) => strip.length));
  const svg = drawFrame(figure, columns * CELL, strips.length * (CELL + CELL_TITLE)).style("max-width", "1000px");
  const reach = form === "outline" ? (point) => d3.max(point, Math.abs) : (axis) => Math.hypot(...axis);
  const scale = (0.46 * CELL) / d3.max(glyphs.flatMap((glyph) => [glyph.shape, ...glyph.ghosts]).flat(), reach);
  const line = d3.line((point) => scale * point[0], (point) => -scale * point[1]);
  const closed = (points) => `${line(points)}Z`;

  const cells = svg.selectAll().data(glyphs).join("g").attr("class", "glyph")
    .attr("transform", ({ row, column }) => translate([(column + 0.5) * CELL, (row + 1) * (CELL + CELL_TITLE) - CELL / 2]));
  cells.append("text").attr("class", "label").attr("text-anchor", "middle").attr("y", -CELL / 2 - 2).text((g) => g.label);
  const ghosts = cells.selectAll().data((glyph) => glyph.ghosts).join("path").attr("class", "ghost");
  const bodies = cells.append("path").attr("class", "outline");
  const drawEdges = (edge) => {
    ghosts.attr("d", (shape) => closed(edge(shape)));
    bodies.attr("d", (glyph) => closed(edge(glyph.shape)));
  };

  if (form === "outline") {
    drawEdges((landmarks) => landmarks);
    cells.selectAll().data((glyph) => glyph.shape).join("circle").attr("class", "landmark")
      .attr("r", glyphs[0].shape.length > 20 ? 1.4 : 2.6).attr("cx", line.x()).attr("cy", line.y());
  } else if (form === "ellipse") {
    drawEdges(silhouette);
  } else {
    const shading = svg.append("radialGradient").attr("id", "shading").attr("fx", 0.35).attr("fy", 0.3);
    shading.selectAll().data(["#eef4fb", "#7ea4cf"]).join("stop").attr("offset", (_, i) => i).attr("stop-color", String);
    bodies.style("fill", "url(#shading)").style("stroke-width", 1);
    const rings = cells.append("path").attr("class", "ring");
    makeTurnable(svg, OBLIQUE, (basis) => {
      const turned = (shape) => shape.map((axis) => basis.map((direction) => dot(direction, axis)));
      drawEdges((shape) => silhouette(turned(shape)));
      rings.attr("d", (glyph) => frontRings(turned(glyph.shape)).map(line).join(""));
    });
  }
}

/** The visible halves of the ellipses in which an ellipsoid's planes of symmetry cut it. */
function frontRings(semiAxes) {
  return semiAxes.map((a, i) => {
    const b = semiAxes[(i + 1) % 3];
    // The normal at a cos t + b sin t is a cos t / |a|^2 + b sin t / |b|^2.
    const facing = Math.atan2(b[2] / dot(b, b), a[2] / dot(a, a));
    return d3.range(-16, 17).map((step) => facing + (step * Math.PI) / 32)
      .map((t) => a.map((value, axis) => Math.cos(t) * value + Math.sin(t) * b[axis]));
  });
}
