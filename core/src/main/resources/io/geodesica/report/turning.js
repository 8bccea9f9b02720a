// Pictures in three dimensions, which turn with the mouse.

const COMPASS_HEIGHT = 62;
const OBLIQUE = { azimuth: -1, elevation: 0.5 };

/** The directions right, up and towards the viewer, on a turntable about the third axis. */
function viewBasis({ azimuth, elevation }) {
  const right = [-Math.sin(azimuth), Math.cos(azimuth), 0];
  const towards = [Math.cos(azimuth) * Math.cos(elevation), Math.sin(azimuth) * Math.cos(elevation), Math.sin(elevation)];
  return [right, cross(towards, right), towards];
}

const viewFrom = ([x, y, z]) => ({ azimuth: Math.atan2(y, x), elevation: Math.atan2(z, Math.hypot(x, y)) });
const seenIn = (basis, vector) => basis.map((direction) => dot(direction, vector));

/** Draws now, and again as the user turns or zooms. `draw(basis, view, moving)` is told while more is about to follow. */
function makeTurnable({ svg, state, note }, first, draw) {
  const start = { zoom: 1, ...first };
  let frame;
  state.view ??= start;
  const change = (changes, moving) => {
    state.view = { ...state.view, ...changes };
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => draw(viewBasis(state.view), state.view, moving));
  };
  const turn = ({ dx, dy }) => {
    const pixels = 140 * Math.max(1, state.view.zoom);
    return {
      azimuth: state.view.azimuth - dx / pixels,
      elevation: clamp(state.view.elevation + dy / pixels, -Math.PI / 2, Math.PI / 2),
    };
  };
  const drag = d3.drag().filter((event) => !event.button && !event.shiftKey)
    .on("drag", (event) => change(turn(event), true)).on("end", () => change({}));
  svg.classed("turnable", true).call(drag)
    .on("dblclick", () => change(start))
    .on("wheel", (event) => {
      // The plain wheel must go on scrolling the page.
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      change({ zoom: clamp(state.view.zoom * 1.2 ** -Math.sign(event.deltaY), 0.5, 30 * start.zoom) });
    }, { passive: false });
  note("Drag to turn.");
  draw(viewBasis(state.view), state.view, false);
}

/** The axes' directions, in the bottom left corner. Returns the function that takes them as they are seen. */
function drawCompass({ picture, height }, names) {
  const group = picture.append("g").attr("class", "compass");
  const labels = names.map((name) => fitted(name, 60));
  const middle = [24 + d3.max(labels, (label) => textWidth(label)), height - 32];
  return (seen) => {
    group.selectChildren().remove();
    seen.forEach(([right, up], i) => {
      if (!labels[i] || Math.hypot(right, up) < 0.15) return;
      const tip = plus(middle, [right, -up], 18);
      const [across, down] = unit([right, -up]);
      group.append("path").attr("class", "border").attr("d", `M${middle}L${tip}`);
      write(group, labels[i], plus(tip, [across * (textWidth(labels[i]) / 2 + 3), down * 8]), "tick over");
    });
  };
}
