// The shape at the place that the pointer has in a plot of scores.

/** The exponential map at the base, for a map from components' names to scores. */
function shapeAt({ base, curved, names, directions }, scores) {
  const step = base.map((point, k) =>
    names.reduce((sum, name, i) => plus(sum, directions[i][k], scores.get(name) ?? 0), times(0, point)));
  const angle = curved ? Math.sqrt(d3.sum(step, (shift) => dot(shift, shift))) : 0;
  return base.map((point, k) => plus(times(Math.cos(angle), point), step[k], angle ? Math.sin(angle) / angle : 1));
}

function drawProbe(sheet, probe) {
  const { width, state } = sheet;
  const warp = deformer(sheet, probe.base, "Shape at scores of 0");
  const spans = warp.spans([warp.deformed(probe.base)]);
  const [across, up] = spans.map(([least, most]) => 1.15 * (most - least));
  const foot = warp.axes.length === 3 ? COMPASS_HEIGHT : 0;
  const scale = Math.min(width / across, (sheet.height - CELL_TITLE - foot) / up);
  if (sheet.isAlone) sheet.height = scale * up + CELL_TITLE + foot;
  const title = write(sheet.picture, "", [width / 2, CELL_TITLE / 2], "title");
  const group = sheet.clipped([[0, CELL_TITLE], [width, sheet.height]]).attr("class", "probe").style("color", ROW_COLOUR);
  const paint = warp.painter(group, scale * Math.max(across, up));
  sheet.note("A click there keeps its shape here.");

  let see;
  state.kept ??= new Map(probe.names.slice(0, 2).map((name) => [name, 0]));
  const show = (scores) => {
    const named = probe.names.filter((name) => scores.has(name));
    title.text(named.map((name) => `${name} = ${d3.format(".3~r")(scores.get(name))}`).join(", "));
    paint(warp.deformed(shapeAt(probe, scores)), centredAt([width / 2, (sheet.height + CELL_TITLE - foot) / 2], scale, spans, see));
  };
  viewShapes(sheet, warp.axes, (view) => {
    see = view;
    show(state.kept);
  });
  sheet.on("scores", (scores, keeps) => {
    if (scores && keeps) state.kept = scores;
    show(scores ?? state.kept);
  });
}
