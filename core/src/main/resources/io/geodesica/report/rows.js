// The rows that a page shows: their colours, and what hovering over one tells.

const ROW_COLOUR = "#35689f";
const NO_COLOUR = "#b8c0c9";
// Without red, which marks the geodesics.
const PALETTE = [
  "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#7a5195", "#8c564b", "#b5b512", "#00494d",
];

function formatNumber(value) {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e15) return d3.format("d")(value);
  return d3.format(size < 1e-4 || size >= 1e7 ? ".3~e" : size < 1e3 ? ".4~r" : ".1~f")(value);
}

function tickFormat(scale, count) {
  const size = d3.max(scale.domain(), Math.abs);
  if (size >= 1e-3 && size < 1e6) return scale.tickFormat(count, "~f");
  return (value) => (value === 0 ? "0" : d3.format(".9~e")(value));
}

/** Adds an entry to a legend, and returns the small picture to draw its sample in. */
function legendEntry(legend, text, width = 12) {
  const entry = legend.append("span").attr("class", "entry");
  const sample = entry.append("svg").attr("width", width).attr("height", 12);
  entry.append("span").text(text);
  return sample.append("g").attr("transform", "translate(0,6)");
}

function categoryColours({ name, categories, values }) {
  const colour = (index) => PALETTE[index] ?? NO_COLOUR;
  return {
    of: (row) => colour(values[row]),
    describe: (row) => [`${name}: ${categories[values[row]] ?? "missing"}`],
    explain(legend) {
      legend.append("span").text(`${name}:`);
      const entries = categories.slice(0, PALETTE.length);
      if (categories.length > PALETTE.length) entries.push("others");
      else if (values.includes(null)) entries[PALETTE.length] = "missing";
      entries.forEach((text, index) =>
        legendEntry(legend, text).append("circle").attr("cx", 6).attr("r", 4.5).attr("fill", colour(index)));
    },
  };
}

function numberColours({ name, values }) {
  const [least, most] = d3.extent(values);
  const scale = d3.scaleSequential([least, most], (t) => d3.interpolateViridis(0.92 * t));
  return {
    of: (row) => (values[row] === null ? NO_COLOUR : scale(values[row])),
    describe: (row) => [`${name}: ${values[row] === null ? "missing" : formatNumber(values[row])}`],
    explain(legend) {
      if (least === undefined) return;
      if (least === most) {
        legend.append("span").text(`${name}: ${formatNumber(least)} in every row shown`);
        return;
      }
      const ramp = legendEntry(legend, formatNumber(most), 96);
      d3.select(legend.node().lastChild).insert("span", "svg").text(`${name}: ${formatNumber(least)}`);
      ramp.selectAll("rect").data(d3.quantize(scale.interpolator(), 32)).join("rect")
        .attr("x", (_, i) => 3 * i).attr("y", -5).attr("width", 3.5).attr("height", 10).attr("fill", (c) => c);
    },
  };
}

function rowColours(colouring) {
  if (!colouring) return { of: () => ROW_COLOUR, describe: () => [], explain() {} };
  return colouring.categories ? categoryColours(colouring) : numberColours(colouring);
}

function showTooltip(event, lines) {
  const tooltip = d3.select("#tooltip").text(lines.join("\n")).attr("hidden", lines.length ? null : "");
  const { width, height } = tooltip.node().getBoundingClientRect();
  tooltip
    .style("left", `${Math.min(event.clientX + 14, innerWidth - width - 20)}px`)
    .style("top", `${Math.min(event.clientY + 14, innerHeight - height - 4)}px`);
}

/** What the panels share. Hovering over a row in one of them rings it in all. */
function shownRows(report) {
  const colours = rowColours(report.colouring);
  const listeners = [];
  return {
    colours,
    describe: (row) => [report.rows[row], ...colours.describe(row)],
    onHover: (listener) => listeners.push(listener),
    hover: (row) => listeners.forEach((listener) => listener(row)),
  };
}
