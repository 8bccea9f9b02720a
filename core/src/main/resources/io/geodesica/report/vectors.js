// Vectors as arrays.

const DEGREE = Math.PI / 180;
const UNIT_AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const times = (factor, a) => a.map((value) => factor * value);
const plus = (a, b, factor = 1) => a.map((value, i) => value + factor * b[i]);
const minus = (a, b) => plus(a, b, -1);
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const norm = (a) => Math.hypot(...a);
const unit = (a) => times(1 / (norm(a) || 1), a);
const average = (points) => points[0].map((_, axis) => d3.mean(points, (point) => point[axis]));
const extents = (points, count) => d3.range(count).map((axis) => d3.extent(points, (point) => point[axis]));
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const translate = ([x, y]) => `translate(${x.toFixed(2)},${y.toFixed(2)})`;

/** A unit vector at right angles to one in space. */
const normalTo = (a) => unit(cross(a, UNIT_AXES[d3.minIndex(a, Math.abs)]));

/** The closed ellipse with these two conjugate semi-diameters. */
function ellipse(a, b, middle = times(0, a), steps = 72) {
  return d3.range(steps + 1).map((i) => (2 * Math.PI * i) / steps)
    .map((t) => plus(plus(middle, a, Math.cos(t)), b, Math.sin(t)));
}

/** The ellipse whose matrix is the sum of the squares of vectors in the plane, by its Cholesky factor. */
function ellipseOfSquares(vectors, middle = [0, 0]) {
  const entry = (i, j) => d3.sum(vectors, (vector) => vector[i] * vector[j]);
  const x = Math.sqrt(entry(0, 0));
  const y = entry(0, 1) / x || 0;
  return ellipse([x, y], [0, Math.sqrt(Math.max(0, entry(1, 1) - y * y))], middle);
}

/** The points of the unit sphere at an angle from a pole. */
function smallCircle(pole, angle) {
  const a = times(Math.sin(angle), normalTo(pole));
  return ellipse(a, cross(pole, a), times(Math.cos(angle), pole), 180);
}
