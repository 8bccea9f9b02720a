// Shades a mesh on a canvas. It needs no WebGL, which remote desktops and servers often lack.

/** To the right, up, and towards the viewer. */
const LIGHT = unit([-0.4, 0.55, 0.75]);
const SHADOW = [172, 184, 199];
const LIT = [242, 245, 250];

function vertexNormals({ vertices, quads }) {
  const sums = vertices.map(() => [0, 0, 0]);
  for (const quad of quads) {
    const [a, b, c, d] = quad.map((index) => vertices[index]);
    const normal = cross(minus(c, a), minus(d, b));
    for (const index of quad) sums[index] = sums[index].map((sum, axis) => sum + normal[axis]);
  }
  return sums.map(unit);
}

/**
 * Paints the mesh, and returns the depth of the nearest surface at a place in the frame.
 * A corner is [x, y, depth, light], where the light's sign tells the side that is lit.
 */
function paintSurface(canvas, size, quads, corners, sharpness) {
  const width = (canvas.width = Math.round(size.width * sharpness));
  const height = (canvas.height = Math.round(size.height * sharpness));
  const image = new ImageData(width, height);
  const pixels = image.data;
  const depths = new Float32Array(width * height).fill(-Infinity);
  const scaled = corners.map((c) => c && [c[0] * sharpness, c[1] * sharpness, c[2], c[3]]);

  function fill(a, b, c) {
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    const side = -Math.sign(area);
    const first = (axis) => Math.max(0, Math.ceil(Math.min(a[axis], b[axis], c[axis])));
    const last = (axis, size) => Math.min(size - 1, Math.max(a[axis], b[axis], c[axis]));
    const [left, right, bottom] = [first(0), last(0, width), last(1, height)];
    for (let y = first(1); y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((b[0] - x) * (c[1] - y) - (c[0] - x) * (b[1] - y)) / area;
        const v = ((c[0] - x) * (a[1] - y) - (a[0] - x) * (c[1] - y)) / area;
        const w = 1 - u - v;
        const depth = u * a[2] + v * b[2] + w * c[2];
        const at = y * width + x;
        if (Math.min(u, v, w) >= -1e-9 && depth > depths[at]) {
          depths[at] = depth;
          const light = Math.max(0, 0.3 + 0.7 * side * (u * a[3] + v * b[3] + w * c[3]));
          for (let i = 0; i < 3; i++) pixels[4 * at + i] = SHADOW[i] + light * (LIT[i] - SHADOW[i]);
          pixels[4 * at + 3] = 255;
        }
      }
    }
  }

  for (const [a, b, c, d] of quads) {
    fill(scaled[a], scaled[b], scaled[c]);
    fill(scaled[a], scaled[c], scaled[d]);
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  return (x, y) => depths[Math.round(y * sharpness) * width + Math.round(x * sharpness)] ?? -Infinity;
}
