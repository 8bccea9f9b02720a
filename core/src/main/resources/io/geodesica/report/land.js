// Natural Earth's land, which a page holds as TopoJSON if it has places on Earth.

/** Its polygons as GeoJSON. An arc is a list of steps on a lattice, and ~i stands for arc i backwards. */
function readLand({ arcs, transform, objects }) {
  const lines = arcs.map((steps) => {
    let place = [0, 0];
    return steps.map((step) => {
      place = plus(place, step);
      return place.map((value, axis) => value * transform.scale[axis] + transform.translate[axis]);
    });
  });
  const ring = (indices) => indices.flatMap((index, i) => (index < 0 ? d3.reverse(lines[~index]) : lines[index]).slice(i ? 1 : 0));
  const polygons = objects.land.geometries.flatMap(({ type, arcs: own }) => (type === "Polygon" ? [own] : own));
  return { type: "MultiPolygon", coordinates: polygons.map((rings) => rings.map(ring)) };
}
