// Thin-plate splines (Bookstein 1989): the kernel is r² log r in the plane, and -r in space.

/** The work grows with the cube of the knots, and a grid shows no finer detail. */
const MOST_KNOTS = 300;
/** Keeps the equations solvable where landmarks coincide, or lie in one line or plane. */
const RIDGE = 1e-10;

/** Factors a matrix in place, with partial pivoting, and returns the function that solves its equations. */
function solver(matrix) {
  const size = matrix.length;
  const order = d3.range(size);
  for (let k = 0; k < size; k++) {
    const pivot = d3.greatest(d3.range(k, size), (i) => Math.abs(matrix[i][k]));
    for (const list of [matrix, order]) [list[k], list[pivot]] = [list[pivot], list[k]];
    for (let i = k + 1; i < size; i++) {
      const factor = (matrix[i][k] /= matrix[k][k]);
      for (let j = k + 1; j < size; j++) matrix[i][j] -= factor * matrix[k][j];
    }
  }
  return (right) => {
    const x = order.map((i) => right[i]);
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) x[i] -= matrix[i][j] * x[j];
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) x[i] -= matrix[i][j] * x[j];
      x[i] /= matrix[i][i];
    }
    return x;
  };
}

/** Returns the function that bends lines as the landmarks of a centred base move to those of another shape. */
function thinPlate(base, lines) {
  const knots = d3.range(base.length).filter((k) => k % Math.ceil(base.length / MOST_KNOTS) === 0);
  const size = d3.max(base, norm) || 1;
  const axes = d3.range(base[0].length);
  const kernel = axes.length === 2 ? (r) => (r ? r * r * Math.log(r) : 0) : (r) => -r;
  const terms = (point) => [...knots.map((k) => kernel(norm(minus(point, base[k])) / size)), 1, ...times(1 / size, point)];
  const upper = knots.map((k) => terms(base[k]));
  const lower = d3.transpose(upper).slice(knots.length).map((column) => [...column, 0, ...times(0, axes)]);
  const matrix = [...upper, ...lower];
  matrix.forEach((row, i) => (row[i] += i < knots.length ? RIDGE : -RIDGE));
  const solve = solver(matrix);
  const lineTerms = lines.map((line) => line.map(terms));
  return (shape) => {
    const weights = axes.map((axis) => solve([...knots.map((k) => shape[k][axis] - base[k][axis]), ...lower.map(() => 0)]));
    return lines.map((line, i) => line.map((point, j) => plus(point, seenIn(weights, lineTerms[i][j]))));
  };
}
