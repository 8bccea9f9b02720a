// Lays out a report. Its words only ever reach the page through text(), so that they stay text.

function drawTable(figure, legend, { columns, cells }) {
  const table = figure.append("table");
  const isNumber = (cell) => typeof cell === "number";
  const isNumeric = (_, column) => cells.some((row) => isNumber(row[column]));
  table.append("tr").selectAll().data(columns).join("th").classed("number", isNumeric).text(String);
  table.selectAll().data(cells).join("tr").selectAll().data((row) => row).join("td")
    .classed("number", isNumeric).text((cell) => (isNumber(cell) ? formatNumber(cell) : cell));
}

const PANELS = {
  plot: (figure, legend, plot, rows) => (plot.axes.length === 3 ? drawScene : drawPlane)(figure, legend, plot, rows),
  bars: drawBars,
  gallery: drawGallery,
  table: drawTable,
};

function drawReport(report) {
  document.title = report.title;
  const header = d3.select("header");
  header.append("h1").text(report.title);
  header.selectAll().data(report.notes).join("p").text(String);
  header.selectAll().data(report.warnings).join("p").attr("class", "warning").text(String);
  const rows = shownRows(report);
  for (const { kind, title, caption, content } of report.panels) {
    const figure = d3.select("main").append("figure").classed("wide", kind === "gallery" || content.columns?.length > 5);
    figure.append("h2").text(title);
    const legend = d3.create("div").attr("class", "legend");
    PANELS[kind](figure, legend, content, rows);
    figure.append(() => legend.node());
    figure.append("figcaption").text(caption);
  }
}

drawReport(JSON.parse(document.getElementById("report").textContent));
