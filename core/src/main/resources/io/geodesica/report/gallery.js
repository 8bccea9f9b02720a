// Points that are pictures themselves, side by side: ellipses, ellipsoids and triads.

const GALLERY_CELL = 135;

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

/**
 * How each form is drawn into a cell, given the function that takes a shape's vectors to pixels right, down and
 * towards the viewer. Reports of format 1 have outlines of landmarks too.
 */
const FORMS = {
  ellipse(cell, { shape, ghosts }, seen) {
    for (const ghost of ghosts) cell.append("path").attr("class", "ghost").attr("d", closedPath(ellipseOfSquares(seen(ghost))));
    return cell.append("path").attr("class", "outline").attr("d", closedPath(ellipseOfSquares(seen(shape))));
  },
  ellipsoid(cell, glyph, seen, shading) {
    FORMS.ellipse(cell, glyph, seen).style("fill", shading).style("fill-opacity", 0.88).style("stroke-width", 1);
    cell.append("path").attr("class", "ring").attr("d", frontRings(seen(glyph.shape)).map(polyline).join(""));
  },
  rotation(cell, { shape, ghosts }, seen) {
    cell.append("circle").attr("class", "graticule").attr("r", norm(seen(shape)[0]));
    const arms = (axes, style) => d3.sort(seen(axes).entries(), ([, tip]) => tip[2]).forEach(([axis, tip]) =>
      cell.append("path").attr("class", style).style("color", AXIS_COLOURS[axis]).attr("d", polyline([[0, 0], tip])));
    for (const ghost of ghosts) arms(ghost, "ghost");
    arms(shape, "arm bold");
    seen(shape).forEach((tip, axis) => write(cell, AXIS_NAMES[axis], plus(tip, unit([tip[0], tip[1], 0]), 7), "tick over"));
  },
  outline(cell, { shape, ghosts }, seen) {
    for (const ghost of ghosts) cell.append("path").attr("class", "ghost").attr("d", closedPath(seen(ghost)));
    cell.append("path").attr("class", "outline").attr("d", closedPath(seen(shape)));
    cell.append("path").attr("class", "dots").attr("d", dotsPath(seen(shape)));
  },
};

function ellipsoidShading(sheet) {
  const shading = sheet.define("radialGradient").attr("fx", 0.35).attr("fy", 0.3);
  shading.selectAll().data(["#f2f7fc", "#7ea4cf"]).join("stop").attr("offset", (_, i) => i).attr("stop-color", String);
  return `url(#${shading.attr("id")})`;
}

/** A bar of a round length in the bottom right corner. */
function drawScaleBar(group, { width, height }, scale) {
  const length = d3.tickStep(0, 45 / scale, 1);
  const left = width - 4 - scale * length;
  group.append("path").attr("class", "border").attr("d", `M${left},${height - 15}v4H${width - 4}v-4`);
  write(group, formatNumber(length), [left - 5, height - 12], "tick", "end");
}

const galleryColumns = ({ strips }) => d3.max(strips, (strip) => strip.length);
const galleryNeed = (gallery) => Math.max(300, GALLERY_CELL * galleryColumns(gallery));

function drawGallery(sheet, gallery) {
  const { form, strips } = gallery;
  const { width } = sheet;
  const across = width / galleryColumns(gallery);
  const size = Math.min(across, Math.max(100, (sheet.height - 50) / strips.length - CELL_TITLE), 260);
  const glyphs = strips.flatMap((strip, line) => strip.map((glyph, column) =>
    ({ ...glyph, line, column, title: inLines(glyph.label, across - 4) })));
  const head = 4 + LINE_HEIGHT * d3.max(glyphs, ({ title }) => title.length);
  const isSolid = form === "ellipsoid" || form === "rotation";
  sheet.height = strips.length * (size + head) + (isSolid ? COMPASS_HEIGHT : 26);
  const scale = ((form === "rotation" ? 0.38 : 0.47) * size) / d3.max(glyphs.flatMap((glyph) => [glyph.shape, ...glyph.ghosts]).flat(), norm);
  const shading = form === "ellipsoid" && ellipsoidShading(sheet);
  const group = sheet.clipped([[0, 0], [width, sheet.height]]);

  function paint(basis, zoom) {
    const seen = (shape) => shape.map((vector) => seenIn(basis, [...vector, 0]))
      .map(([right, up, towards]) => times(zoom * scale, [right, -up, towards]));
    group.selectChildren().remove();
    for (const glyph of glyphs) {
      const cell = group.append("g").attr("class", "glyph")
        .attr("transform", translate([(glyph.column + 0.5) * across, (glyph.line + 1) * (size + head) - size / 2]));
      glyph.title.forEach((text, i) => write(cell, text, [0, LINE_HEIGHT * (i + 0.7) - head - size / 2]));
      FORMS[form](cell, glyph, seen, shading);
    }
    if (form.startsWith("ellips")) drawScaleBar(group, sheet, zoom * scale);
  }

  if (form === "rotation") explainArms(sheet.legend);
  if (gallery.ghosts && glyphs.some(({ ghosts }) => ghosts.length)) sheet.legend.line(gallery.ghosts, "ghost");
  if (!isSolid) return paint(UNIT_AXES, 1);
  const turnCompass = drawCompass(sheet, form === "rotation" ? FRAMES.body.poles : AXIS_NAMES);
  makeTurnable(sheet, OBLIQUE, (basis, { zoom }) => {
    paint(basis, zoom);
    turnCompass(UNIT_AXES.map((axis) => seenIn(basis, axis)));
  });
}
