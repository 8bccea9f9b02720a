// Marks at unit vectors, in whichever picture of the sphere is chosen.

const SPHERE_PICTURES = { map: drawMap, globe: drawGlobe, net: drawNet, close: drawCloseUps };
/** In radians. Rows that are closer together than this are drawn no larger. */
const LEAST_REACH = 1e-6;

/** A layer in the upright frame, with its balls as circles and a plane for each central pole. */
function sphereLayers(layer, { frame, planes }, { colours }) {
  const points = layer.points.map((point) => point && unit(point.map((value, i) => FRAMES[frame].signs[i] * value)));
  const own = { ...layer, points };
  if (layer.radius !== undefined) own.points = layer.radius < Math.PI ? smallCircle(points[0], layer.radius) : [];
  if (layer.axis !== undefined) {
    own.symbol = SYMBOLS[layer.axis];
    if (colours.isPlain && (layer.style === "rows" || layer.style === "centre")) own.colour = AXIS_COLOURS[layer.axis];
  }
  if (!planes || layer.style !== "centre") return [own];
  return [{ style: "plane", legend: "Its plane", group: layer.group, points: smallCircle(points[0], Math.PI / 2) }, own];
}

/** The direction that faces the rows, and the angle from it within which all marks lie. */
function facingDirection(layers, axial) {
  const rows = pointsOf(ofStyle(layers, "rows"));
  if (!rows.length) return { middle: UNIT_AXES[0], reach: Math.PI };
  let middle = rows[0];
  // For axes, these are steps of the power method.
  for (let step = 0; step < (axial ? 8 : 1); step++) {
    const sum = average(rows.map((point) => (axial ? times(dot(point, middle), point) : point)));
    if (norm(sum) > 1e-9) middle = unit(sum);
  }
  const chord = d3.max(pointsOf(layers), (point) => norm(minus(point, middle)));
  return { middle, reach: Math.max(LEAST_REACH, 2 * Math.asin(Math.min(1, chord / 2))) };
}

function firstPicture({ frame, axial, layers }, look) {
  if (look.picture in SPHERE_PICTURES) return look.picture;
  if (closeUpReach({ frame, layers }) < WIDEST_CLOSE_UP / 2) return "close";
  if (axial || FRAMES[frame].isCompass) return "net";
  return FRAMES[frame].isCharted && ofStyle(layers, "rows").length ? "map" : "globe";
}

/** Close-ups stand side by side, and a map of the whole sphere is twice as wide as it is high. */
function sphereNeed(content, look) {
  const picture = firstPicture(content, look);
  if (picture === "close") return 760;
  return picture === "map" && facingDirection(content.layers, false).reach >= WIDEST_REGION ? 800 : 440;
}

function drawSphere(sheet, content) {
  const { colours } = sheet.rows;
  const frame = FRAMES[content.frame];
  const layers = content.layers.flatMap((layer) => sphereLayers(layer, content, sheet.rows));
  const explainAxes = (legend) => AXIS_NAMES.forEach((name, axis) =>
    legend.symbol(`Body ${name}`, "rows", SYMBOLS[axis], colours.isPlain ? AXIS_COLOURS[axis] : "#444"));
  const choices = new Map([["map", "Map"], ["globe", "Globe"], ["net", "Net"]]);
  const drawn = { ...content, layers };
  if (closeUpReach(drawn) < WIDEST_CLOSE_UP) choices.set("close", "Close");
  const picture = sheet.choose(choices, firstPicture(drawn, sheet.look));
  SPHERE_PICTURES[picture](sheet, {
    ...drawn,
    ...facingDirection(layers, content.axial),
    frame,
    poles: frame.poles ?? (content.readouts.length === 3 ? content.readouts : AXIS_NAMES),
    land: frame === FRAMES.earth ? sheet.land : null,
    explain: frame === FRAMES.body ? explainAxes : null,
  });
}
