// Numbers and labels. A report's words only ever reach the page through text(), so that they stay text.

const SMALL_TEXT = 11;
const LINE_HEIGHT = 14;
const RULER = document.createElement("canvas").getContext("2d");
const FONT = getComputedStyle(document.body).fontFamily;

const withMinus = (text) => text.replace("e-", "e−").replace("e+", "e");

function formatNumber(value) {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e15) return d3.format("d")(value);
  return withMinus(d3.format(size < 1e-4 || size >= 1e7 ? ".3~e" : size < 1e3 ? ".4~r" : ".1~f")(value));
}

const formatDegrees = (value) => `${d3.format(".6~f")(value)}°`;

/** A multiple of a twelfth of pi, as a fraction. */
function formatRadians(angle) {
  const twelfths = Math.round((12 * angle) / Math.PI);
  if (twelfths === 0) return "0";
  const below = [1, 2, 3, 4, 6, 12].find((each) => (twelfths * each) % 12 === 0);
  const above = (Math.abs(twelfths) * below) / 12;
  return `${twelfths < 0 ? "−" : ""}${above > 1 ? above : ""}π${below > 1 ? `/${below}` : ""}`;
}

function tickFormat(scale, count) {
  const size = d3.max(scale.domain(), Math.abs);
  if (size >= 1e-3 && size < 1e6) return scale.tickFormat(count, "f");
  return (value) => (value === 0 ? "0" : withMinus(d3.format(".9~e")(value)));
}

function textWidth(text, size = SMALL_TEXT) {
  RULER.font = `${size}px ${FONT}`;
  return RULER.measureText(text).width;
}

/** The text, without as much of its middle as does not fit. */
function fitted(text, width, size = SMALL_TEXT) {
  const letters = [...text];
  let shown = text;
  for (let kept = letters.length - 1; kept > 1 && textWidth(shown, size) > width; kept--) {
    shown = `${letters.slice(0, Math.ceil(kept / 2)).join("")}…${letters.slice(-Math.floor(kept / 2)).join("")}`;
  }
  return shown;
}

/** The text, broken at the space that is nearest to its middle. */
function inTwoLines(text) {
  const cut = d3.least([...text.matchAll(/ /g)], ({ index }) => Math.abs(index - text.length / 2))?.index;
  return cut === undefined ? [text] : [text.slice(0, cut), text.slice(cut + 1)];
}

const inLines = (text, width) => (textWidth(text) <= width ? [text] : inTwoLines(text).map((line) => fitted(line, width)));

/** Writes a text whose middle height is at the place. */
function write(group, text, place, style = "tick", anchor = "middle") {
  return group.append("text").attr("class", style).attr("text-anchor", anchor).attr("dy", "0.35em")
    .attr("transform", translate(place)).text(text);
}

/** Tells for one label after another whether it is clear of those that were admitted before it. */
function spacer() {
  const taken = [];
  return (text, [x, y]) => {
    const half = textWidth(text) / 2 + 2;
    const isClear = taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > SMALL_TEXT);
    if (isClear) taken.push({ x, y, half });
    return isClear;
  };
}
