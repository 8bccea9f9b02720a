// The frame of a flat plot, with its ticks and titles.

const TITLE_TEXT = 12;
const MARGIN = { top: 8, right: 10, bottom: 38, left: 56 };

/** Round values with their labels, as many as a scale has room for. */
function roundTicks(scale, pixelsEach, isWhole = false) {
  const [from, to] = scale.range();
  const count = Math.max(3.5, Math.abs(to - from) / pixelsEach);
  const format = isWhole ? formatNumber : tickFormat(scale, count);
  return scale.ticks(count).filter((value) => !isWhole || Number.isInteger(value))
    .map((value) => ({ at: scale(value), text: format(value) }));
}

/** The left margin that the labels of such a scale need. */
function leftMargin(domain, height) {
  const ticks = roundTicks(d3.scaleLinear(domain, [height, 0]), 60);
  return 28 + Math.max(14, d3.max(ticks, ({ text }) => textWidth(text)) ?? 0);
}

function drawAxes({ picture, width }, box, [across, up], titles) {
  const [[left, top], [right, bottom]] = box;
  const group = picture.append("g").attr("class", "axes");
  const marks = [...across.map(({ at }) => `M${at},${bottom}v4`), ...up.map(({ at }) => `M${left},${at}h-4`)];
  group.append("path").attr("class", "border").attr("d", `M${left},${top}H${right}V${bottom}H${left}Z${marks.join("")}`);
  const isClear = spacer();
  for (const { at, text } of across) {
    const place = [Math.min(at, width - textWidth(text) / 2), bottom + 12];
    if (isClear(text, place)) write(group, text, place);
  }
  for (const { at, text } of up) write(group, text, [left - 7, at], "tick", "end");
  const indent = 17 + Math.max(14, d3.max(up, ({ text }) => textWidth(text)) ?? 0);
  write(group, fitted(titles[0], right - left, TITLE_TEXT), [(left + right) / 2, bottom + 29], "title");
  write(group, fitted(titles[1], bottom - top + 16, TITLE_TEXT), [0, 0], "title")
    .attr("transform", `${translate([Math.max(7, left - indent), (top + bottom) / 2])} rotate(-90)`);
}

/** Scales that fill a sheet with these extents and a little more, and the box that they span. */
function fittedScales({ width, height }, spans, equalScales, padding = 1.1) {
  const fit = (left) => {
    const ranges = [[left, width - MARGIN.right], [height - MARGIN.bottom, MARGIN.top]];
    const pixels = ranges.map(([from, to]) => Math.abs(to - from));
    let units = spans.map(([least, most], axis) => (padding * (most - least)) / pixels[axis]);
    if (equalScales) units = units.map(() => d3.max(units));
    return ranges.map((range, axis) => {
      const middle = d3.mean(spans[axis]) ?? 0;
      const half = (units[axis] * pixels[axis]) / 2 || Math.abs(middle) / 2 || 1;
      return d3.scaleLinear([middle - half, middle + half], range);
    });
  };
  const [x, y] = fit(leftMargin(fit(MARGIN.left)[1].domain(), height - MARGIN.bottom - MARGIN.top));
  return { x, y, box: boxOf(x, y) };
}

const boxOf = (x, y) => [[x.range()[0], y.range()[1]], [x.range()[1], y.range()[0]]];

/** With equal scales, a flat cloud does not need the sheet's whole height. */
function trimHeight(sheet, [across, up]) {
  const aspect = (up[1] - up[0]) / (across[1] - across[0]) || 0;
  const inner = Math.max(0.6, aspect) * (sheet.width - MARGIN.left - MARGIN.right);
  sheet.height = Math.min(sheet.height, Math.round(inner + MARGIN.top + MARGIN.bottom));
}
