// A panel's legend. It is part of the picture, so that it is saved with it.

const LEGEND_TEXT = 12;
const LEGEND_LINE = 18;

/** Collects entries, each once, and then draws them in lines. */
function makeLegend() {
  const entries = new Map();
  const add = (key, entry) => entries.has(key) || entries.set(key, { width: 0, style: "entry", ...entry });
  const sample = (group, style, colour) => group.append("path").attr("class", style).style("color", colour);
  let section = "";

  return {
    heading(text) {
      section = text;
      add(`heading ${text}`, { text, style: "entry heading", startsSection: true });
    },
    text: (text) => add(`text ${text}`, { text }),
    symbol: (text, style, symbol, colour) => add(`${section} ${style} ${text}`, {
      text, width: 10, draw: (group) => sample(group, style, colour).attr("d", symbol(4)).attr("transform", translate([5, 0])),
    }),
    line: (text, style, colour) => add(`${style} ${text}`, {
      text, width: 20, draw: (group) => sample(group, style, colour).attr("d", "M0,0H20"),
    }),
    patch: (text, style, colour) => add(`${style} ${text}`, {
      text, width: 14, draw: (group) => sample(group, style, colour).attr("d", "M0,-5h14v10h-14Z"),
    }),
    ramp(least, most, colourOf) {
      const start = textWidth(formatNumber(least), LEGEND_TEXT) + 5;
      add(`ramp ${section}`, {
        text: formatNumber(most),
        width: start + 96,
        draw(group) {
          write(group, formatNumber(least), [0, 0], "entry", "start");
          drawRamp(group, [start, -5, 96, 10], (t) => colourOf(least + t * (most - least)));
        },
      });
    },

    /** Returns the height that it takes. */
    draw(group, width) {
      const all = [...entries.values()];
      const widthOf = (entry) => (entry.width ? entry.width + 5 : 0) + textWidth(entry.text, LEGEND_TEXT) + 13;
      let [x, y] = [2, LEGEND_LINE / 2 + 3];
      all.forEach((entry, i) => {
        const end = all.findIndex((later, k) => k > i && later.startsSection);
        const needed = entry.startsSection ? d3.sum(all.slice(i, end < 0 ? all.length : end), widthOf) : widthOf(entry);
        if (x > 2 && x + needed - 10 > width) [x, y] = [2, y + LEGEND_LINE];
        const cell = group.append("g").attr("transform", translate([x, y]));
        const indent = entry.width ? entry.width + 5 : 0;
        entry.draw?.(cell);
        write(cell, fitted(entry.text, width - indent - 4, LEGEND_TEXT), [indent, 0], entry.style, "start");
        x += widthOf(entry);
      });
      return all.length ? y + LEGEND_LINE / 2 : 0;
    },
  };
}

/** Fills a box with the colours of 0 to 1, from left to right. */
function drawRamp(group, [left, top, width, height], colourAt) {
  const steps = 48;
  group.append("g").selectAll().data(d3.quantize(colourAt, steps)).join("rect").attr("fill", String)
    .attr("x", (_, i) => left + (i * width) / steps).attr("y", top).attr("height", height)
    // Each runs under the next, which leaves no seam.
    .attr("width", (_, i) => (Math.min(2, steps - i) * width) / steps);
}
