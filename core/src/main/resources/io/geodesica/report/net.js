// Both hemispheres on one equal-area net, seen from above.

/** Lambert's projection onto the unit disc, from the nearer pole. */
const onNet = ([x, y, z]) => times(1 / Math.sqrt(1 + Math.abs(z)), [x, y]);

/** The lines of Schmidt's net at each ten degrees, whose axis is the screen's upright. */
function schmidtLines() {
  const point = (dip, along) => onNet([Math.cos(along) * Math.sin(dip), Math.sin(along), Math.cos(along) * Math.cos(dip)]);
  const steps = (limit, step) => d3.range(-limit, limit + 1, step).map((degrees) => degrees * DEGREE);
  return steps(80, 10).flatMap((angle) => [
    steps(80, 4).map((along) => point(angle, along)),
    steps(90, 5).map((dip) => point(dip, angle)),
  ]);
}

/** Circles of equal inclination and spokes, as directions are read. */
function polarLines() {
  const radius = (inclination) => Math.sqrt(1 - Math.sin(inclination * DEGREE));
  return [
    ...[30, 60].map((inclination) => ellipse([radius(inclination), 0], [0, radius(inclination)])),
    ...d3.range(0, 180, 30).map((angle) => [1, -1].map((end) => d3.pointRadial(angle * DEGREE, end))),
  ];
}

function drawNet(sheet, sphere) {
  const { frame, axial, poles } = sphere;
  const { picture, width, legend } = sheet;
  const ends = frame.isCompass ? ["N", "E", "S", "W"]
    : frame.isCharted ? [90, 0, -90, 180].map(frame.lon)
      : [poles[1], poles[0], `−${poles[1]}`, `−${poles[0]}`].map((name) => fitted(name, 50, TITLE_TEXT));
  const radius = Math.min(width / 2 - 9 - d3.max(ends, (text) => textWidth(text, TITLE_TEXT)), sheet.height / 2 - 22);
  sheet.height = 2 * radius + 44;
  const centre = [width / 2, sheet.height / 2];
  const onScreen = ([right, up]) => plus(centre, [right, -up], radius);
  const around = (degrees, distance) => plus(centre, d3.pointRadial(degrees * DEGREE, distance));

  picture.append("path").attr("class", "graticule")
    .attr("d", (axial ? schmidtLines() : polarLines()).map((line) => polyline(line.map(onScreen))).join(""));
  picture.append("circle").attr("class", "border primitive").attr("r", radius).attr("transform", translate(centre));
  const ticks = d3.range(0, 360, 10).map((angle) => polyline([around(angle, radius), around(angle, radius + (angle % 30 ? 3 : 5))]));
  picture.append("path").attr("class", "border").attr("d", `${ticks.join("")}M${centre}m-4,0h8m-4,-4v8`);
  ends.forEach((text, i) => write(picture, text, around(90 * i, radius + (i % 2 ? 8 : 14)), "title", ["middle", "start", "middle", "end"][i]));
  if (frame.isCompass) {
    for (const angle of d3.range(0, 360, 30).filter((each) => each % 90)) write(picture, formatDegrees(angle), around(angle, radius + 17));
  }
  for (const inclination of axial ? [] : [30, 60]) {
    write(picture, formatDegrees(inclination), around(285, radius * Math.sqrt(1 - Math.sin(inclination * DEGREE))), "tick faint over");
  }

  const halves = frame.isCharted ? ["Southern", "Northern"].map((name) => `${name} hemisphere`)
    : frame.isCompass ? ["Lower hemisphere", "Upper hemisphere"] : [`${poles[2]} ≤ 0`, `${poles[2]} > 0`];
  const explain = () => {
    sphere.explain?.(legend);
    if (axial) return legend.text(`Equal area, ${frame.isCompass ? "lower hemisphere" : halves[0]}`);
    ["rows", "rows upper"].forEach((style, i) => legend.symbol(halves[i], style, CIRCLE, "#444"));
  };
  drawLayers(sheet, picture.append("g"), { ...sphere, explain })((point) => {
    const isUpper = point[2] > 1e-9;
    const [x, y] = onNet(axial && isUpper ? times(-1, point) : point);
    return [...onScreen(frame.isCompass ? [-y, x] : [x, y]), isUpper && !axial ? "upper" : undefined];
  }, radius);
  sheet.note(axial ? `An equal-area net${sphere.planes ? " of the poles to the planes" : ""}, ruled every 10°.`
    : "An equal-area net, seen from above.");
  if (!axial && ofStyle(sphere.layers, "geodesic", "curve").length) sheet.note("Geodesics are dotted in the upper hemisphere.");
}
