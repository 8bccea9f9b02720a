// A hull or an ellipse around each group of rows.

const NORMAL_95 = Math.sqrt(-2 * Math.log(0.05));

const OUTLINES = {
  hulls: { legend: "Convex hull", around: (points) => d3.polygonHull(points) ?? points },
  ellipses: {
    legend: "95% normal ellipse",
    around(points) {
      if (points.length < 3) return [];
      const middle = average(points);
      const scale = NORMAL_95 / Math.sqrt(points.length - 1);
      return ellipseOfSquares(points.map((point) => times(scale, minus(point, middle))), middle);
    },
  },
};

function outlineLayers({ look, rows, outliers }, layers) {
  const kind = OUTLINES[look.groups];
  const { points } = layers.find(({ style }) => style === "rows");
  // Rows that were added to the sample for being extreme would widen an ellipse.
  const counts = (row) => points[row] && (look.groups === "hulls" || !outliers.has(row));
  return !kind ? [] : rows.colours.groups
    .map(({ rows: members, colour }) => ({ colour, edge: kind.around(members.filter(counts).map((row) => points[row])) }))
    .filter(({ edge }) => edge.length > 1)
    .map(({ colour, edge }) => ({ style: "hull", legend: kind.legend, colour, points: [...edge, edge[0]] }));
}
