// Flat panels with axes.

const WIDTH = 560;
const HEIGHT = 440;
const MARGIN = { top: 8, right: 12, bottom: 44, left: 66 };

function drawFrame(figure, width = WIDTH, height = HEIGHT) {
  return figure.append("div").attr("class", "frame").append("svg").attr("viewBox", [0, 0, width, height]);
}

/** Draws ticks, grid lines and titles around the area that two scales span. */
function drawAxes(svg, x, y, [xTitle, yTitle]) {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const axis = (kind, scale, gridLength, origin) => {
    const ticks = kind(scale).tickPadding(7).tickSize(scale.ticks ? -gridLength : 0);
    if (scale.ticks) ticks.ticks(6).tickFormat(tickFormat(scale, 6));
    svg.append("g").attr("class", "axis").attr("transform", translate(origin)).call(ticks).attr("font-family", null);
  };
  axis(d3.axisBottom, x, bottom - top, [0, bottom]);
  axis(d3.axisLeft, y, right - left, [left, 0]);
  svg.append("path").attr("class", "border").attr("d", `M${left},${top}V${bottom}H${right}`);
  const title = (text, transform) =>
    svg.append("text").text(text).attr("text-anchor", "middle").attr("transform", transform);
  title(xTitle, translate([(left + right) / 2, bottom + 38]));
  title(yTitle, `${translate([13, (top + bottom) / 2])} rotate(-90)`);
}

function drawPlane(figure, legend, plot, rows) {
  const points = plot.layers.flatMap((layer) => layer.points).filter(Boolean);
  const ranges = [[MARGIN.left, WIDTH - MARGIN.right], [HEIGHT - MARGIN.bottom, MARGIN.top]];
  const extents = ranges.map((_, axis) => d3.extent(points, (point) => point[axis]));
  const pixels = ranges.map(([from, to]) => Math.abs(to - from));
  let units = extents.map(([least, most], axis) => (1.08 * (most - least)) / pixels[axis]);
  if (plot.equalScales) units = units.map(() => d3.max(units));
  const [x, y] = ranges.map((range, axis) => {
    const middle = d3.mean(extents[axis]) ?? 0;
    const half = (units[axis] * pixels[axis]) / 2 || Math.abs(middle) / 2 || 1;
    return d3.scaleLinear([middle - half, middle + half], range);
  });
  if (plot.layers[0]?.style === "area") y.domain([0, Math.max(5, y.domain()[1])]);

  const svg = drawFrame(figure);
  drawAxes(svg, x, y, plot.axes);
  drawLayers(svg, svg.append("g"), plot, rows)((point) => [x(point[0]), y(point[1]), false]);
  explainLayers(legend, plot.layers, rows);
}

function drawBars(figure, legend, { axes, categories, series }) {
  const height = 0.7 * HEIGHT;
  const x = d3.scaleBand(categories, [MARGIN.left, WIDTH - MARGIN.right])
    .paddingInner(0.25).paddingOuter(Math.max(0.2, (3 - categories.length) / 2));
  const slot = d3.scaleBand(d3.range(series.length), [0, x.bandwidth()]).padding(0.06);
  const most = d3.max(series, ({ values }) => d3.max(values)) || 1;
  const y = d3.scaleLinear([0, 1.12 * most], [height - MARGIN.bottom, MARGIN.top]);
  const svg = drawFrame(figure, WIDTH, height);
  drawAxes(svg, x, y, axes);
  series.forEach(({ name, values }, s) => {
    const bars = svg.selectAll().data(values).join("g")
      .attr("transform", (value, i) => translate([x(categories[i]) + slot(s), y(value)]))
      .on("pointermove", (event, value) => showTooltip(event, [name, formatNumber(value)]))
      .on("pointerleave", (event) => showTooltip(event, []));
    bars.append("rect").attr("class", `bar bar-${s}`)
      .attr("width", slot.bandwidth()).attr("height", (value) => y(0) - y(value));
    if (slot.bandwidth() > 40) {
      bars.append("text").attr("class", "label").attr("text-anchor", "middle")
        .attr("x", slot.bandwidth() / 2).attr("y", -5).text(formatNumber);
    }
    if (series.length > 1) {
      legendEntry(legend, name).append("rect").attr("class", `bar-${s}`).attr("y", -6).attr("width", 12).attr("height", 12);
    }
  });
}
