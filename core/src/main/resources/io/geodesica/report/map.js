// The sphere as an equal-area map: of the whole, or of the region that the data cover.

const SPHERE = { type: "Sphere" };
const WIDEST_REGION = 60 * DEGREE;
/** In degrees. On a smaller map the coastlines, which are off by kilometres, would mislead. */
const LEAST_COASTED = 0.25;

function drawGround(group, projection, land) {
  const path = d3.geoPath(projection).digits(1);
  if (land) {
    group.append("path").attr("class", "sea").attr("d", path(SPHERE));
    group.append("path").attr("class", "land").attr("d", path(land));
  }
  return path;
}

/** The usual meridian in the middle, unless the map's edges would then cut through many more rows. */
function centralMeridian({ layers, frame }) {
  const lons = pointsOf(ofStyle(layers, "rows")).map((point) => toLonLat(point)[0]);
  const cut = (middle) => lons.filter((lon) => Math.abs(signed(lon - middle)) > 165).length;
  const usual = frame.isCompass || frame === FRAMES.sky ? 180 : 0;
  return d3.least([usual, 150, 180, -90, 90, 0], (middle) => cut(middle) + (middle === usual ? 0 : Math.max(0.03 * lons.length, 3 * Math.sqrt(cut(usual)))));
}

function drawWorld(sheet, sphere) {
  const { frame, land } = sphere;
  const { picture, width } = sheet;
  const middle = centralMeridian(sphere);
  const room = [[46, 6], [width - 4, sheet.height - MARGIN.bottom]];
  const projection = d3.geoEqualEarth().rotate([-middle, 0]).fitExtent(room, SPHERE);
  projection.translate(minus(projection.translate(), [0, projection([middle, 90])[1] - 6]));
  const path = drawGround(picture, projection, land);
  picture.append("path").attr("class", "graticule").attr("d", path(d3.geoGraticule().extent([[-180, -89.99], [180, 89.99]]).step([30, 30])()));
  picture.append("path").attr("class", "border").attr("d", path(SPHERE));

  const [[left, top], [right, bottom]] = path.bounds(SPHERE);
  sheet.height = bottom + MARGIN.bottom;
  for (const lat of [-60, -30, 0, 30, 60]) {
    write(picture, frame.lat(lat), plus(projection([middle - 179.99, lat]), [-4 - Math.abs(lat) / 12, 0]), "tick", "end");
  }
  const step = right - left > 420 ? 60 : 120;
  for (const lon of d3.range(-360, 360, step).filter((each) => Math.abs(each - middle) < 180)) {
    write(picture, frame.lon(lon), [projection([lon, -90])[0], bottom + 11]);
  }
  write(picture, frame.titles[0], [(left + right) / 2, bottom + 28], "title");
  write(picture, frame.titles[1], [0, 0], "title").attr("transform", `${translate([left - 38, (top + bottom) / 2])} rotate(-90)`);
  drawLayers(sheet, picture.append("g"), sphere)((point) => projection(toLonLat(point)), (right - left) / 4);
  sheet.note("Equal Earth projection.");
}

/** Ticks where lines cross an edge of a box, on which the coordinate `axis` is `level`. */
function edgeTicks(lines, projection, axis, level, box, name) {
  const along = 1 - axis;
  return lines.flatMap(({ value, points }) => d3.pairs(points.map(projection))
    .filter(([a, b]) => a[axis] < level !== b[axis] < level)
    .map(([a, b]) => ({ at: a[along] + ((b[along] - a[along]) * (level - a[axis])) / (b[axis] - a[axis]), text: name(value) })))
    .filter(({ at }) => at > box[0][along] && at < box[1][along]);
}

function drawRegion(sheet, sphere) {
  const { frame, land, layers, middle } = sphere;
  const facing = toLonLat(middle);
  const projection = d3.geoAzimuthalEqualArea().rotate(times(-1, facing)).clipAngle(120).scale(1).translate([0, 0]);
  const spans = extents(pointsOf(layers).map((point) => projection(toLonLat(point))), 2);
  if (sheet.isAlone) trimHeight(sheet, spans);
  const decimals = clamp(Math.ceil(-Math.log10(sphere.reach / DEGREE / 3)), 0, 6);
  const box = [[MARGIN.left + 4 + 7 * decimals, MARGIN.top], [sheet.width - MARGIN.right, sheet.height - MARGIN.bottom]];
  const size = minus(box[1], box[0]);
  const scale = d3.min(spans, ([least, most], axis) => size[axis] / (1.2 * (most - least) || 0.2));
  projection.scale(scale).translate(plus(average(box), spans.map((span) => d3.mean(span)), -scale)).clipExtent(box);

  const corners = d3.cross(...extents(box, 2)).map(projection.invert);
  const reach = d3.max(corners, (corner) => d3.geoDistance(corner, facing) / DEGREE || 120);
  const graticule = graticuleAround(facing, reach);
  drawGround(sheet.picture, projection, reach < LEAST_COASTED ? null : land);
  // D3 takes the close points of a small map for one, and the far ones of a large map need its clipping.
  const lines = graticuleShape(graticule);
  sheet.clipped(box).append("path").attr("class", "graticule").attr("d", reach < LEAST_COASTED
    ? lines.coordinates.map((line) => polyline(line.map(projection))).join("") : d3.geoPath(projection).digits(1)(lines));
  const across = edgeTicks(graticule.meridians, projection, 1, box[1][1], box, frame.lon);
  drawAxes(sheet, box, [across, edgeTicks(graticule.parallels, projection, 0, box[0][0], box, frame.lat)], frame.titles);
  drawLayers(sheet, sheet.clipped(box), sphere)((point) => projection(toLonLat(point)));
  sheet.note("Lambert's azimuthal equal-area projection.");
}

function drawMap(sheet, sphere) {
  (sphere.reach < WIDEST_REGION ? drawRegion : drawWorld)(sheet, sphere);
}
