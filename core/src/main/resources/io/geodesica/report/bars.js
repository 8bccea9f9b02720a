// Bars: for each category, one of each series.

const BAR_COLOURS = [ROW_COLOUR, "#c3cad2"];

function drawBars(sheet, { axes, categories, series }) {
  const { picture, width } = sheet;
  sheet.height = Math.min(sheet.height, sheet.isAlone ? 240 : 400);
  const all = series.flatMap(({ values }) => values);
  const [least, most] = d3.extent([0, ...all]);
  const domain = [1.15 * least, 1.12 * most || 1];
  const x = d3.scaleBand(d3.range(categories.length), [leftMargin(domain, sheet.height), width - MARGIN.right])
    .paddingInner(0.25).paddingOuter(Math.max(0.2, (3 - categories.length) / 2));
  const slot = d3.scaleBand(d3.range(series.length), [0, x.bandwidth()]).padding(0.06);

  const labels = categories.map((text) => fitted(text, Math.max(90, x.step() - 4)));
  const longest = d3.max(labels, (text) => textWidth(text));
  const isSlanted = longest > x.step() - 4;
  const depth = isSlanted ? 0.7 * longest : 0;
  const y = d3.scaleLinear(domain, [sheet.height - MARGIN.bottom - depth, MARGIN.top]);
  const across = labels.map((text, i) => ({ at: x(i) + x.bandwidth() / 2, text: isSlanted ? "" : text }));
  drawAxes(sheet, boxOf(x, y), [across, roundTicks(y, 60, all.every(Number.isInteger))], ["", axes[1]]);
  write(picture, fitted(axes[0], width - 80, TITLE_TEXT), [d3.mean(x.range()), sheet.height - 9], "title");
  if (isSlanted) {
    labels.forEach((text, i) => write(picture, text, [0, 0], "tick", "end")
      .attr("transform", `${translate([across[i].at, y.range()[0] + 9])} rotate(-45)`));
  }

  const format = (value) => (Number.isInteger(value) || Math.abs(value) < 1e-3 ? formatNumber(value) : d3.format(".3r")(value));
  const hasRoom = all.every((value) => textWidth(format(value)) < slot.step() + (series.length > 1 ? -1 : 4));
  series.forEach(({ name, values }, s) => {
    values.forEach((value, i) => {
      const left = x(i) + slot(s);
      picture.append("path").attr("class", "bar").style("color", BAR_COLOURS[s])
        .attr("d", `M${left},${y(0)}V${y(value)}h${slot.bandwidth()}V${y(0)}Z`)
        .on("pointermove", (event) => showTooltip(event, [categories[i], `${name}: ${formatNumber(value)}`]))
        .on("pointerleave", (event) => showTooltip(event, []));
      if (hasRoom) write(picture, format(value), [left + slot.bandwidth() / 2, y(Math.max(0, value)) - 8]);
    });
    if (series.length > 1) sheet.legend.patch(name, "bar", BAR_COLOURS[s]);
  });
}
