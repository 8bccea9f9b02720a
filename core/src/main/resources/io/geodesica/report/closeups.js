// The tips of a body's three axes, each on its own small equal-area net, where the rotations are close together.

/** In radians: up to here close-ups are offered, and up to half of it they come first. */
const WIDEST_CLOSE_UP = 60 * DEGREE;

/** For each of the body's axes, the middle of its marks and their reach. */
const axisSpreads = (layers) => d3.range(3).map((axis) => facingDirection(layers.filter((layer) => layer.axis === axis), false));

const closeUpReach = ({ frame, layers }) => (frame === "body" ? d3.max(axisSpreads(layers), ({ reach }) => reach) : Infinity);

function drawCloseUps(sheet, sphere) {
  const { picture, width } = sheet;
  const spreads = axisSpreads(sphere.layers);
  const step = d3.tickStep(0, d3.max(spreads, ({ reach }) => reach) / DEGREE, 3);
  const rings = d3.range(1, d3.max(spreads, ({ reach }) => reach) / DEGREE / step + 1).map((i) => i * step);
  const chord = (degrees) => 2 * Math.sin((degrees * DEGREE) / 2);

  const columns = width > 1.3 * sheet.height ? 3 : 2;
  const across = width / columns;
  const radius = Math.min(across / 2 - 16, (sheet.isAlone || columns === 3 ? sheet.height : sheet.height / 2) / 2 - 20);
  const down = 2 * radius + 40;
  sheet.height = (4 - columns) * down;
  const scale = radius / chord(rings.at(-1));

  const nets = spreads.map(({ middle }, axis) => {
    const [next, last] = [1, 2].map((turn) => (axis + turn) % 3);
    const right = unit(plus(spreads[next].middle, middle, -dot(spreads[next].middle, middle)));
    const centre = axis < columns ? [(axis + 0.5) * across - 4, radius + 36] : [width / 2 - 4, down + radius + 36];
    const circles = rings.map((angle) => polyline(ellipse([scale * chord(angle), 0], [0, scale * chord(angle)], centre)));
    picture.append("path").attr("class", "graticule").attr("d", `${circles.join("")}M${centre}m${-radius},0h${2 * radius}M${centre}m0,${-radius}v${2 * radius}`);
    picture.append("circle").attr("class", "border primitive").attr("r", radius).attr("transform", translate(centre));
    const isClear = spacer();
    for (const angle of d3.reverse(rings)) {
      const place = plus(centre, d3.pointRadial(225 * DEGREE, scale * chord(angle)));
      if (isClear(formatDegrees(angle), place)) write(picture, formatDegrees(angle), place, "tick faint over");
    }
    write(picture, `Body ${AXIS_NAMES[axis]}`, plus(centre, [0, -radius - 26]), "title");
    write(picture, `to ${AXIS_NAMES[last]}`, plus(centre, [0, -radius - 8]), "tick faint");
    write(picture, `to ${AXIS_NAMES[next]}`, [0, 0], "tick faint").attr("transform", `${translate(plus(centre, [radius + 8, 0]))} rotate(90)`);
    return { centre, basis: [right, cross(middle, right), middle] };
  });

  drawLayers(sheet, picture.append("g"), sphere)((point, { axis }) => {
    const [right, up, along] = seenIn(nets[axis].basis, point);
    return plus(nets[axis].centre, [right, -up], scale * Math.sqrt(2 / (1 + along)));
  });
  sheet.note("Each net is centred on the average of its axis.");
}
