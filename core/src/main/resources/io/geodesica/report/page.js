// Draws a report, and offers a host the hooks in window.geodesica.

const DEFAULT_LOOK = { picture: "automatic", groups: "hulls", magnification: 1, channels: [] };
/** For a page that is drawn while it is hidden. */
const UNKNOWN_WIDTH = 900;

function drawPlot(sheet, plot) {
  (plot.axes.length === 2 ? drawPlane : plot.surface ? drawSurface : drawInBox)(sheet, plot);
}

function plotNeed({ axes, layers }) {
  return axes.length === 3 ? 480 : isHistogram(layers) ? 330 : 440;
}

/** How each kind of panel is drawn, and the width in pixels at which it looks its best. */
const KINDS = {
  plot: { draw: drawPlot, need: plotNeed },
  sphere: { draw: drawSphere, need: sphereNeed },
  rose: { draw: drawRose, need: () => 440 },
  bars: { draw: drawBars, need: ({ categories, series }) => clamp(200 + 32 * categories.length * series.length, 300, 480) },
  crowd: { draw: drawCrowd, need: ({ middle }) => shapeNeed(middle, 480) },
  deformations: { draw: drawDeformations, need: deformationsNeed },
  probe: { draw: drawProbe, need: ({ base }) => shapeNeed(base, 400) },
  gallery: { draw: drawGallery, need: galleryNeed },
  heatmaps: { draw: drawHeatMaps, need: heatMapsNeed },
  table: { draw: drawTable, isHtml: true },
};

function drawReport(report, topology) {
  document.title = report.title;
  const header = d3.select("header");
  header.append("h1").text(report.title);
  header.selectAll().data(report.notes).join("p").text(String);
  header.selectAll().data(report.warnings).join("p").attr("class", "warning").text(String);

  const events = d3.dispatch("hover", "select", "scores");
  const rows = shownRows(report, events);
  const page = {
    events,
    rows,
    look: { ...DEFAULT_LOOK, ...report.look },
    outliers: new Set(report.outliers),
    land: topology && readLand(topology),
  };
  const figures = report.panels.map((panel, i) => ({
    ...makeFigure(panel, KINDS[panel.kind], page, `figure${i + 1}`),
    isFollower: panel.kind === "probe" || (panel.kind === "table" && report.panels[i - 1]?.kind === "table"),
  }));

  const main = document.querySelector("main");
  let [width, lines] = [0, []];
  function fit() {
    const now = Math.floor(main.getBoundingClientRect().width) || width || UNKNOWN_WIDTH;
    if (now !== width) lines = layOut(figures, (width = now));
  }
  fit();
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(main);

  const { ids, select, selection, onSelect } = rows;
  return {
    ids, select, selection, onSelect,
    svg: () => svgText(pageSvg(lines, report.title)),
    png: async (scale = 2) => (await rastered(pageSvg(lines, report.title), scale)).toDataURL(),
  };
}

window.geodesica = drawReport(...["report", "land"].map((id) => JSON.parse(document.getElementById(id).textContent)));
