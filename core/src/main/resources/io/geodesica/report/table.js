// A table of numbers and text.

const LONGEST_HEADING = 10;

function drawTable(frame, { columns, cells }) {
  const table = frame.append("table");
  const isNumber = (cell) => typeof cell === "number";
  const isNumeric = (_, column) => cells.some((row) => isNumber(row[column]));
  table.append("tr").selectAll().data(columns).join("th").classed("number", isNumeric)
    .text((name) => (name.length > LONGEST_HEADING ? inTwoLines(name).join("\n") : name));
  table.selectAll().data(cells).join("tr").selectAll().data((row) => row).join("td")
    .classed("number", isNumeric).text((cell) => (isNumber(cell) ? formatNumber(cell) : cell));
}
