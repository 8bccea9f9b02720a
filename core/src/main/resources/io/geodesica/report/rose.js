// One angle: a rose of all rows, and around it the rows that are shown.

const MOST_STACKED = 400;

/** How many dots lie under each one on the rim. */
function stackHeights(angles) {
  const heights = new Map();
  return angles.map((angle) => {
    const bin = Math.floor(angle / 3);
    heights.set(bin, (heights.get(bin) ?? -1) + 1);
    return angles.length > MOST_STACKED ? 0 : heights.get(bin);
  });
}

/** The layers with points [degrees, pixels from the middle]. Each mean has a ray, and a ring of its own for its arc. */
function roseLayers({ layers, axial }, radius, rim) {
  const centres = ofStyle(layers, "centre");
  const ringOf = ({ group }) => radius - 8 * (1 + (centres.findIndex((centre) => centre.group?.label === group?.label) % 6));
  const ends = axial ? [0, 180] : [0];
  return layers.flatMap((layer) => {
    const angles = layer.points.map((point) => point?.[0]);
    const at = (distance) => layer.points.map((point, i) => point && [point[0], distance(i)]);
    if (layer.style === "rows") {
      const heights = stackHeights(angles);
      const step = Math.min(5.5, (rim - 9) / d3.max(heights));
      return { ...layer, size: angles.length > MOST_STACKED ? 1.8 : 2.8, points: at((i) => radius + 6 + step * heights[i]) };
    }
    if (layer.style === "ball") {
      const reach = Math.min(180, layer.radius / DEGREE);
      const arc = (end) => d3.quantize((t) => [angles[0] + end + reach * (2 * t - 1), ringOf(layer)], 61);
      return { ...layer, style: "arc", points: ends.flatMap((end) => [...arc(end), null]) };
    }
    if (layer.style === "centre") {
      const points = ends.flatMap((end) => [[0, 0], [angles[0] + end, ringOf(layer)], null]);
      return [{ style: "ray", group: layer.group, points }, { ...layer, points: at(() => ringOf(layer)) }];
    }
    return { ...layer, points: at(() => radius - (layer.style === "linearized" ? 14 : 8)) };
  });
}

function drawRose(sheet, rose) {
  const { clockwise, compass, radians, counts } = rose;
  const { picture, width } = sheet;
  const tallest = d3.max(stackHeights(pointsOf(ofStyle(rose.layers, "rows")).flat())) ?? 0;
  const rim = Math.min(0.09 * width, 12 + 5.5 * tallest);
  const radius = Math.min(width / 2 - 30, sheet.height / 2 - 26) - rim;
  sheet.height = 2 * (radius + rim + 26);
  const centre = [width / 2, sheet.height / 2 - 8];
  const place = ([degrees, distance]) => plus(centre, d3.pointRadial((clockwise ? degrees : 90 - degrees) * DEGREE, distance));
  const arc = (from, to, distance) => d3.quantize((t) => place([from + t * (to - from), distance]), 4 + Math.ceil((to - from) / 3));

  const length = d3.scaleSqrt([0, 1.3 * d3.max(counts) || 1], [0, radius]);
  const rings = d3.ticks(0, length.domain()[1], 3).filter((count) => count > 0 && Number.isInteger(count));
  const spokes = d3.range(0, 360, radians ? 45 : 30);
  const lines = [...rings.map((count) => arc(0, 360, length(count))), ...spokes.map((angle) => [centre, place([angle, radius])])];
  picture.append("path").attr("class", "graticule").attr("d", lines.map(polyline).join(""));
  picture.append("circle").attr("class", "border primitive").attr("r", radius).attr("transform", translate(centre));
  const sector = 360 / counts.length;
  counts.forEach((count, i) => count && picture.append("path").attr("class", "petal")
    .attr("d", `${polyline([centre, ...arc(i * sector, (i + 1) * sector, length(count))])}Z`));

  const name = (angle) => (radians ? formatRadians(angle * DEGREE) : compass && angle % 90 === 0 ? "NESW"[angle / 90] : formatDegrees(angle));
  for (const angle of spokes) {
    const beside = Math.abs(place([angle, 1])[0] - centre[0]) * textWidth(name(angle));
    write(picture, name(angle), place([angle, radius + rim + 6 + beside / 2]), /[NESW]/.test(name(angle)) ? "title" : "tick");
  }
  const emptiest = d3.minIndex(counts, (_, i) => d3.sum([-1, 0, 1, 2], (step) => counts.at((i + step) % counts.length)));
  const isClear = spacer();
  for (const count of rings.reverse()) {
    const at = place([(emptiest + 1) * sector, length(count)]);
    if (isClear(formatNumber(count), at)) write(picture, formatNumber(count), at, "tick faint over");
  }
  write(picture, fitted(rose.readouts.join(", "), width, TITLE_TEXT), [width / 2, sheet.height - 7], "title");
  const explain = (legend) => legend.patch(`Rows in ${radians ? `1/${counts.length} turn` : formatDegrees(sector)}`, "petal");
  drawLayers(sheet, picture.append("g"), { ...rose, layers: roseLayers(rose, radius, rim), explain })(place, radius);
}
