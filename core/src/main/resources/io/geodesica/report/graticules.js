// Meridians and parallels, and their names.

const toLonLat = ([x, y, z]) => [Math.atan2(y, x) / DEGREE, Math.atan2(z, Math.hypot(x, y)) / DEGREE];
const fromLonLat = ([lon, lat]) => viewBasis({ azimuth: lon * DEGREE, elevation: lat * DEGREE })[2];
const withinTurn = (degrees) => ((degrees % 360) + 360) % 360;

function withHemisphere(degrees, [negative, positive]) {
  const size = Math.abs(degrees);
  return formatDegrees(size) + (size < 1e-9 || size > 180 - 1e-9 ? "" : degrees < 0 ? negative : positive);
}

const signed = (degrees) => withinTurn(degrees + 180) - 180;
const backwards = (lon) => formatDegrees(withinTurn(-lon));
const PLAIN_FRAME = { signs: [1, 1, 1], lon: (lon) => formatDegrees(signed(lon)), lat: formatDegrees, titles: ["Azimuth", "Elevation"] };

/**
 * What a sphere's axes stand for. `signs` make them right-handed with the third upwards, as all pictures take them,
 * and mirror the sky, which is seen from inside. `poles` name the axes' tips, where the columns' names do not.
 */
const FRAMES = {
  earth: {
    signs: [1, 1, 1], isCharted: true, titles: ["Longitude", "Latitude"],
    lon: (lon) => withHemisphere(signed(lon), "WE"), lat: (lat) => withHemisphere(lat, "SN"),
  },
  sky: { signs: [1, -1, 1], isCharted: true, titles: ["Right ascension", "Declination"], lon: backwards, lat: formatDegrees },
  down: {
    signs: [1, -1, -1], isCompass: true, poles: ["N", "E", "Down"], titles: ["Bearing", "Angle downwards"],
    lon: backwards, lat: (lat) => formatDegrees(-lat),
  },
  up: { ...PLAIN_FRAME, signs: [1, -1, 1], isCompass: true, poles: ["N", "E", "Up"], lon: backwards },
  space: PLAIN_FRAME,
  body: { ...PLAIN_FRAME, poles: ["X", "Y", "Z"] },
};

/** The least round angle, in degrees, of which about so many cover a span. */
function roundAngle(span, count) {
  const least = span / count;
  return least <= 2 ? d3.tickStep(0, span, count) : [5, 10, 15, 30].find((step) => step >= 0.8 * least) ?? 30;
}

/** The meridians and parallels within an angle of a place, each with its `value` and its `points`. */
function graticuleAround([lon, lat], reach) {
  const hasPole = Math.abs(lat) + reach >= 90;
  const across = hasPole ? 180 : Math.asin(Math.sin(reach * DEGREE) / Math.cos(lat * DEGREE)) / DEGREE;
  const lons = [lon - across, lon + across];
  const lats = [Math.max(-90, lat - reach), Math.min(90, lat + reach)];
  const lines = ([from, to], step, span, point) => d3.range(Math.ceil(from / step), to / step).map((i) => ({
    value: i * step,
    points: d3.quantize(d3.interpolateNumber(...span), 121).map((along) => point(i * step, along)),
  }));
  const steps = [roundAngle(2 * across, 7), roundAngle(2 * reach, 7)];
  return {
    steps,
    meridians: lines(lons, steps[0], lats, (value, along) => [value, along]),
    parallels: lines(lats, steps[1], lons, (value, along) => [along, value]).filter(({ value }) => Math.abs(value) < 90),
  };
}

function graticuleShape({ meridians, parallels }) {
  return { type: "MultiLineString", coordinates: [...meridians, ...parallels].map(({ points }) => points) };
}
