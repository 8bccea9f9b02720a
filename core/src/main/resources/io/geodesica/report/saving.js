// Pictures as files that stand alone.

/** Pixels of a saved PNG for each on the screen, which makes 384 to the inch. */
const PRINT_SCALE = 4;
/** Browsers give up on larger canvases. */
const MOST_PIXELS = 16e6;
const INHERITED = {
  fill: "rgb(0, 0, 0)", "fill-opacity": "1", stroke: "none", "stroke-width": "1px", "stroke-opacity": "1",
  "stroke-dasharray": "none", "stroke-linecap": "butt", "stroke-linejoin": "miter", "paint-order": "normal",
  "font-family": "", "font-size": "", "font-weight": "400", "font-style": "normal",
};

/** A copy with its styles as attributes, since drawing programs read style sheets badly. */
function styledCopy(node, inherited) {
  if (node.nodeType === Node.TEXT_NODE) return node.cloneNode();
  const style = getComputedStyle(node);
  if (node.matches(".passing, [display=none], path:not([d])")) return "";
  const copy = node.cloneNode();
  for (const name of ["class", "style"]) copy.removeAttribute(name);
  const own = {};
  for (const name of Object.keys(INHERITED)) {
    own[name] = style.getPropertyValue(name).replace(/currentcolor/i, style.color).replace(/url\(".*#(.*)"\)/, "url(#$1)");
    if (own[name] !== inherited[name]) copy.setAttribute(name, own[name].replaceAll("px", ""));
  }
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  if (style.imageRendering === "pixelated") copy.setAttribute("style", "image-rendering:optimizeSpeed;image-rendering:pixelated");
  for (const child of node.childNodes) copy.append(styledCopy(child, own));
  return copy;
}

function addImage(group, canvas, width, height) {
  return group.append("image").attr("width", width).attr("height", height).attr("xlink:href", canvas.toDataURL());
}

function whiteSheet(width, height, title) {
  const svg = d3.create("svg").attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
  svg.append("title").text(title);
  svg.append("rect").attr("width", width).attr("height", height).attr("fill", "white");
  return svg;
}

const sizeOf = (svg) => ["width", "height"].map((name) => Number(svg.attr(name)));

function copyFrame(frame, group) {
  const canvas = frame.select("canvas").node();
  if (canvas) addImage(group, canvas, parseFloat(canvas.style.width), parseFloat(canvas.style.height));
  for (const child of frame.select("svg").node().children) group.node().append(styledCopy(child, INHERITED));
}

function panelSvg(frame, title) {
  const svg = whiteSheet(...sizeOf(frame.select("svg")), title);
  copyFrame(frame, svg);
  return svg;
}

/** All pictures under their headings, in the lines in which the page has them. */
function pageSvg(lines, title) {
  const heading = 24;
  const cells = [];
  let [width, top] = [1, 0];
  for (const line of lines.map((figures) => figures.filter(({ isHtml }) => !isHtml)).filter(({ length }) => length)) {
    const sizes = line.map(({ frame }) => sizeOf(frame.select("svg")));
    const ends = d3.cumsum(sizes, ([own]) => own + GUTTER);
    line.forEach((figure, i) => cells.push({ ...figure, width: sizes[i][0], place: [ends[i - 1] ?? 0, top + heading] }));
    width = Math.max(width, ends.at(-1) - GUTTER);
    top += heading + d3.max(sizes, ([, height]) => height) + GUTTER / 2;
  }
  const svg = whiteSheet(width, Math.max(1, top), title);
  for (const cell of cells) {
    const group = svg.append("g").attr("transform", translate(cell.place));
    group.append("text").attr("y", -8).attr("font-family", FONT).attr("font-size", 14).attr("font-weight", "bold")
      .text(fitted(cell.title, 0.9 * cell.width, 14));
    copyFrame(cell.frame, group);
  }
  return svg;
}

/** XML cannot hold the control characters that a label might. */
const svgText = (svg) => new XMLSerializer().serializeToString(svg.node()).replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, " ");

async function rastered(svg, scale) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svg))}`;
  await image.decode();
  const [width, height] = sizeOf(svg);
  const factor = Math.min(scale, Math.sqrt(MOST_PIXELS / width / height));
  const canvas = d3.create("canvas").attr("width", Math.round(factor * width)).attr("height", Math.round(factor * height)).node();
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

function download(blob, name) {
  const address = URL.createObjectURL(blob);
  d3.create("a").attr("href", address).attr("download", name).node().click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

function addSaveButtons(tools, frame, title) {
  const name = title.toLowerCase().match(/[\p{L}\d]+/gu)?.join("-") ?? "figure";
  const button = (format, save) => tools.append("button").attr("type", "button").attr("class", `save-${format.toLowerCase()}`)
    .attr("title", `Save this picture as ${format}`).text(format).on("click", () => save(panelSvg(frame, title)));
  button("SVG", (svg) => download(new Blob([svgText(svg)], { type: "image/svg+xml" }), `${name}.svg`));
  button("PNG", async (svg) => (await rastered(svg, PRINT_SCALE)).toBlob((blob) => download(blob, `${name}.png`)));
}
