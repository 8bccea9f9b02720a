// The colours and symbols of rows. Groups differ in both, so that they can be told apart in grey too.

const ROW_COLOUR = "#2b6ca3";
const NO_COLOUR = "#b4bac1";
// From the colour-blind-safe sets of Okabe and Ito, and of Tol. Red is kept for the geodesics.
const PALETTE = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#332288", "#999933", "#882255", "#3d3d3d"];
const AXIS_COLOURS = ["#d55e00", "#009e73", "#0072b2"];
const AXIS_NAMES = ["x", "y", "z"];
const MOST_OWN_COLOURS = 30;

/** A regular polygon with the area of a circle, whose first corner is so many turns from the top. */
function polygonSymbol(corners, turns) {
  const stretch = Math.sqrt((2 * Math.PI) / corners / Math.sin((2 * Math.PI) / corners));
  const angles = d3.range(corners).map((i) => 2 * Math.PI * (turns + i / corners));
  return (radius) => `${d3.lineRadial().digits(2)(angles.map((angle) => [angle, 0.95 * stretch * radius]))}Z`;
}

const d3Symbol = (type) => (radius) => d3.symbol(type, Math.PI * radius * radius).digits(2)();
const CIRCLE = d3Symbol(d3.symbolCircle);
const DIAMOND = polygonSymbol(4, 0);
const SYMBOLS = [
  CIRCLE, polygonSymbol(3, 0), polygonSymbol(4, 1 / 8), polygonSymbol(3, 1 / 2), d3Symbol(d3.symbolCross),
  polygonSymbol(3, 1 / 4), d3Symbol(d3.symbolStar), polygonSymbol(3, 3 / 4), d3Symbol(d3.symbolWye),
];

const PLAIN_COLOURS = {
  isPlain: true,
  groups: [],
  of: () => ROW_COLOUR,
  symbol: () => CIRCLE,
  ofGroup: () => null,
  describe: () => [],
  explain() {},
};

function categoryColours({ name, categories, values, colours }) {
  const members = d3.group(d3.range(values.length), (row) => values[row]);
  const groups = categories.slice(0, colours ? MOST_OWN_COLOURS : PALETTE.length).map((label, index) => ({
    label,
    rows: members.get(index) ?? [],
    colour: colours?.[members.get(index)?.[0]] ?? PALETTE[index],
    symbol: SYMBOLS[index] ?? CIRCLE,
  }));
  return {
    groups,
    of: (row) => colours?.[row] ?? groups[values[row]]?.colour ?? NO_COLOUR,
    symbol: (row) => groups[values[row]]?.symbol ?? CIRCLE,
    ofGroup: ({ by, label }) => (by === name ? groups.find((group) => group.label === label)?.colour : null),
    describe: (row) => (name ? [`${name}: ${categories[values[row]] ?? "missing"}`] : []),
    explain(legend, withSymbols = true) {
      if (!name) return;
      legend.heading(name);
      for (const { label, colour, symbol } of groups) legend.symbol(label, "rows", withSymbols ? symbol : CIRCLE, colour);
      const rest = [categories.length > groups.length && "others", members.has(null) && "missing"].filter(Boolean);
      if (rest.length && !colours) legend.symbol(rest.join(", "), "rows", CIRCLE, NO_COLOUR);
    },
  };
}

function numberColours({ name, values, colours }) {
  const [least, most] = d3.extent(values);
  const known = d3.sort(d3.range(values.length).filter((row) => values[row] !== null), (row) => values[row]);
  const scale = colours
    ? d3.scaleLinear(known.map((row) => values[row]), known.map((row) => colours[row]))
    : d3.scaleSequential([least, most], (t) => d3.interpolateViridis(0.92 * t));
  return {
    ...PLAIN_COLOURS,
    isPlain: false,
    of: (row) => colours?.[row] ?? (values[row] === null ? NO_COLOUR : scale(values[row])),
    describe: (row) => [`${name}: ${values[row] === null ? "missing" : formatNumber(values[row])}`],
    explain(legend) {
      if (least === undefined) return;
      legend.heading(name);
      if (least === most) legend.text(`${formatNumber(least)} in every row shown`);
      else legend.ramp(least, most, scale);
      if (known.length < values.length && !colours) legend.symbol("missing", "rows", CIRCLE, NO_COLOUR);
    },
  };
}

function rowColours(colouring) {
  if (!colouring) return PLAIN_COLOURS;
  return colouring.categories ? categoryColours(colouring) : numberColours(colouring);
}
