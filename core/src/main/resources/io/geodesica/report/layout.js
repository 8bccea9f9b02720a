// Breaks the figures into lines that fill the page's width, as a typesetter breaks a paragraph.

const GUTTER = 24;
/** The height of a picture that has just the width it needs. */
const USUAL_HEIGHT = 380;
const LEAST_STRETCH = 0.8;
const MOST_STRETCH = 1.6;

/** By how much the pictures of a line must grow to fill it. Tables keep their size. */
function stretchOf(line, width) {
  const needs = (isHtml) => d3.sum(line, (figure) => (Boolean(figure.isHtml) === isHtml ? figure.need : 0));
  const room = width - GUTTER * (line.length - 1);
  return needs(false) ? (room - needs(true)) / needs(false) : room / needs(true);
}

/** A follower belongs beside the figure before it. */
function badness(line, width) {
  const stretch = stretchOf(line, width);
  const isText = line.every(({ isHtml }) => isHtml);
  if (line.length > 1 && stretch < (isText ? 1 : LEAST_STRETCH)) return Infinity;
  return (isText ? 0.15 : Math.log(stretch) ** 2) + (line[0].isFollower ? 1 : 0);
}

/** The lines, in the figures' order, whose stretches are nearest to 1. */
function breakLines(figures, width) {
  const best = [{ cost: 0, lines: [] }];
  for (let end = 1; end <= figures.length; end++) {
    const ways = best.map(({ cost, lines }, start) => {
      const line = figures.slice(start, end);
      return { cost: cost + badness(line, width), lines: [...lines, line] };
    });
    best.push(d3.least(ways, ({ cost }) => cost));
  }
  return best.at(-1).lines;
}

/** Draws all figures for a width, and returns their lines. */
function layOut(figures, width) {
  const lines = breakLines(figures, width);
  for (const line of lines) {
    const stretch = Math.min(MOST_STRETCH, stretchOf(line, width));
    const isAlone = line.filter(({ isHtml }) => !isHtml).length === 1;
    const height = Math.round(USUAL_HEIGHT * clamp(stretch, 0.85, figures.length === 1 ? MOST_STRETCH : 1.2));
    const widths = line.map(({ isHtml, need }) => Math.floor(isHtml ? Math.min(width, need) : need * stretch));
    line.forEach((figure, i) => {
      // The last figure's margin takes the rest of its line.
      const rest = i < line.length - 1 ? GUTTER : width - d3.sum(widths) - GUTTER * i;
      figure.element.style("width", `${widths[i]}px`).style("margin-right", `${rest}px`);
      figure.draw(widths[i], height, isAlone);
    });
  }
  return lines;
}
