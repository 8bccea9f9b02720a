// Symmetric matrices as heat maps. Matrices share one colour scale, and their changes another.

/** Larger matrices are drawn as images, since each cell would make an element. */
const MOST_VECTOR_CHANNELS = 32;
/** Where channels' standard deviations differ by more, the entries of the weak ones would all be white. */
const MOST_SCALE_RATIO = 5;

/** From blue at -1 through white to red at 1. */
const heatColour = d3.scaleLinear(d3.range(11).map((i) => 1 - i / 5), d3.schemeRdBu[11].map((colour, i) => (i === 5 ? "white" : colour)));

/** The function that gives a stored matrix's entry (i, j), as it is or over its channels' scales. */
function matrixEntries({ scales, unit: step, entries }, isScaled) {
  const bytes = new DataView(Uint8Array.from(atob(entries), (letter) => letter.charCodeAt(0)).buffer);
  return (row, column) => {
    const [i, j] = row < column ? [row, column] : [column, row];
    const scaled = step * bytes.getInt16(2 * (i * scales.length - (i * (i + 1)) / 2 + j));
    return isScaled ? scaled : scaled * scales[i] * scales[j];
  };
}

function paintMatrix(group, order, side, fractionAt) {
  if (order <= MOST_VECTOR_CHANNELS) {
    const cell = side / order;
    group.append("g").attr("shape-rendering", "crispEdges").selectAll().data(d3.cross(d3.range(order), d3.range(order))).join("rect")
      .attr("x", ([, j]) => (j * cell).toFixed(2)).attr("y", ([i]) => (i * cell).toFixed(2))
      .attr("width", (cell + 0.02).toFixed(2)).attr("height", (cell + 0.02).toFixed(2)).attr("fill", ([i, j]) => heatColour(fractionAt(i, j)));
    return;
  }
  const shades = d3.quantize((t) => d3.rgb(heatColour(2 * t - 1)), 511).map(({ r, g, b }) => [r, g, b, 255]);
  const image = new ImageData(order, order);
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < order; j++) image.data.set(shades[Math.round(255 * (1 + fractionAt(i, j)))], 4 * (i * order + j));
  }
  const canvas = d3.create("canvas").attr("width", order).attr("height", order).node();
  canvas.getContext("2d").putImageData(image, 0, 0);
  addImage(group, canvas, side, side).classed("cells", side >= order);
}

/** Names as many channels as there is room for, at the left and below. */
function nameChannels(group, names, side, isUpright) {
  const cell = side / names.length;
  const room = isUpright ? 10 : 3 + d3.max(names, (name) => textWidth(name));
  const step = [1, 2, 5, 10, 20, 50, 100, 200].find((each) => each * cell >= Math.max(10, room)) ?? 500;
  names.forEach((name, i) => {
    if ((i + 1) % step) return;
    const at = (i + 0.5) * cell;
    write(group, name, [-4, at], "tick", "end");
    if (isUpright) write(group, name, [0, 0], "tick", "end").attr("transform", `${translate([at, side + 4])} rotate(-90)`);
    else write(group, name, [at, side + 10]);
  });
}

/** The greatest size of an entry, rounded up to two digits. */
function limitOf(maps, order) {
  const greatest = d3.max(maps, ({ entry }) => d3.max(d3.range(order), (i) => d3.max(d3.range(i + 1), (j) => Math.abs(entry(i, j))))) || 1;
  const step = 10 ** (Math.floor(Math.log10(greatest)) - 1);
  return Number((step * Math.ceil(greatest / step - 1e-6)).toPrecision(2));
}

const heatMapsNeed = ({ maps, channels }) => clamp((channels.length > 60 ? 430 : 290) * maps.length, 380, 1300);

function drawHeatMaps(sheet, content) {
  const { width, look } = sheet;
  const order = content.channels.length;
  const channels = look.channels.length === order ? look.channels : content.channels;
  const [weakest, strongest] = d3.extent(content.maps.flatMap(({ scales }) => scales));
  const areCorrelations = content.maps.every(({ scales }) => scales.every((scale) => scale === 1));
  const isScaled = areCorrelations || sheet.choose(new Map([[false, "Entries"], [true, "Standardized"]]), strongest > MOST_SCALE_RATIO * weakest);
  if (isScaled && !areCorrelations) sheet.note("Each entry is divided by the standard deviations of its two channels.");
  const maps = content.maps.map((map) => ({ ...map, entry: matrixEntries(map, isScaled) }));
  const limits = d3.rollup(maps, (alike) => limitOf(alike, order), ({ change }) => change);

  const names = channels.map((name) => fitted(name, 70));
  const longest = d3.max(names, (name) => textWidth(name));
  const isUpright = names.some((name) => !/^\d+$/.test(name)) && order * (longest + 4) > 115;
  const left = longest + 22;
  const most = Math.max(1, Math.floor(width / (left + (width < 500 ? 115 : 170))));
  const columns = Math.ceil(maps.length / Math.ceil(maps.length / most));
  const below = (isUpright ? longest + 6 : 18) + 18;
  const side = Math.floor(Math.min(width / columns - left - 10, sheet.height - CELL_TITLE - below));
  const cell = [left + side + 10, CELL_TITLE + side + below + 4];
  sheet.height = Math.ceil(maps.length / columns) * cell[1];

  maps.forEach(({ label, change, entry }, m) => {
    const group = sheet.picture.append("g").attr("class", "heatmap")
      .attr("transform", translate([(m % columns) * cell[0] + left, Math.floor(m / columns) * cell[1] + CELL_TITLE].map(Math.round)));
    write(group, fitted(label, side + 16, TITLE_TEXT), [side / 2, -9], "title");
    paintMatrix(group, order, side, (i, j) => entry(i, j) / limits.get(change));
    nameChannels(group, names, side, isUpright);
    write(group, "Channel", [side / 2, side + below - 11], "tick");
    write(group, "Channel", [0, 0], "tick").attr("transform", `${translate([9 - left, side / 2])} rotate(-90)`);
    const quantity = change ? (isScaled && !areCorrelations ? "Standardized change" : "Change") : isScaled ? "Correlation" : "Entry";
    sheet.legend.heading(quantity);
    sheet.legend.ramp(-limits.get(change), limits.get(change), (value) => heatColour(value / limits.get(change)));
    group.append("rect").attr("class", "border").attr("width", side).attr("height", side).attr("pointer-events", "all")
      .on("pointermove", (event) => {
        const [j, i] = d3.pointer(event).map((at) => clamp(Math.floor((at * order) / side), 0, order - 1));
        showTooltip(event, [`${channels[i]}, ${channels[j]}`, `${quantity}: ${formatNumber(Number(entry(i, j).toPrecision(3)))}`]);
      })
      .on("pointerleave", (event) => showTooltip(event, []));
  });
}
