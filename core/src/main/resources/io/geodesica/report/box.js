// Three axes with ticks, on the far walls of a box that turns.

/** Returns the function that draws it for a view, and gives that view's projection. */
function drawBox(sheet, { axes, equalScales }, spans) {
  const { width, height } = sheet;
  const lengths = spans.map(([least, most]) => most - least || Math.abs(most) || 1);
  const longest = d3.max(lengths);
  // The box is centred on 0, and its longest side is 2.
  const halves = lengths.map((length) => (equalScales ? Math.max(0.25, length / longest) : 1));
  const scales = spans.map((span, axis) => {
    const reach = 0.53 * (equalScales ? halves[axis] * longest : lengths[axis]);
    return d3.scaleLinear([-reach, reach].map((offset) => (d3.mean(span) ?? 0) + offset), [-halves[axis], halves[axis]]);
  });
  const reach = viewBasis(OBLIQUE).map((direction) => dot(direction.map(Math.abs), halves));
  const scale = Math.min((width / 2 - 42) / reach[0], (height / 2 - 22) / reach[1]);
  const middle = [width / 2 + 14, height / 2 - 14];
  const group = sheet.clipped([[0, 0], [width, height]]).attr("class", "axes");

  return (basis, zoom) => {
    const onScreen = (point) => plus(middle, [dot(basis[0], point), -dot(basis[1], point)], zoom * scale);
    const far = halves.map((half, axis) => (basis[2][axis] > 0 ? -half : half));
    const moved = (point, axis, value) => point.map((own, i) => (i === axis ? value : own));
    const isClear = spacer();
    group.selectChildren().remove();
    scales.forEach((own, axis) => {
      const [a, b] = [1, 2].map((step) => (axis + step) % 3);
      const bend = (at) => [moved(far, a, -far[a]), far, moved(far, b, -far[b])].map((point) => onScreen(moved(point, axis, at)));
      const pixels = norm(minus(bend(-halves[axis])[1], bend(halves[axis])[1]));
      const count = Math.max(3, pixels / 55);
      const ticks = own.ticks(count);
      group.append("path").attr("class", "graticule").attr("d", ticks.map((value) => polyline(bend(own(value)))).join(""));

      // The labels go on the lower of the two outer edges, or for the upright axis on the left one.
      const [one, , other] = bend(0);
      const end = (axis === 2 ? one[0] < other[0] : one[1] > other[1]) ? 0 : 2;
      const edge = (i) => polyline([bend(-halves[axis])[i], bend(halves[axis])[i]]);
      group.append("path").attr("class", "graticule").attr("d", [0, 1, 2].map(edge).join(""));
      group.append("path").attr("class", "border").attr("d", edge(end));
      if (pixels < 25) return;
      const along = unit(minus(bend(halves[axis])[end], bend(0)[end]));
      const normal = [along[1], -along[0]];
      const outwards = times(Math.sign(dot(normal, minus(bend(0)[end], middle))) || 1, normal);
      const texts = ticks.map(tickFormat(own, count));
      const gap = 8 + (Math.abs(outwards[0]) * d3.max(texts, (text) => textWidth(text))) / 2;
      ticks.forEach((value, i) => {
        const place = plus(bend(own(value))[end], outwards, gap + 2);
        if (isClear(texts[i], place)) write(group, texts[i], place);
      });
      const slope = axes[axis].length < 4 ? 0 : axis === 2 ? -90 : Math.atan(along[1] / along[0]) / DEGREE;
      write(group, fitted(axes[axis], Math.max(80, pixels), TITLE_TEXT), [0, 0], "title")
        .attr("transform", `${translate(plus(bend(0)[end], outwards, 2 * gap + 10))} rotate(${slope})`);
    });
    return (point) => onScreen(point.map((value, axis) => scales[axis](value)));
  };
}
