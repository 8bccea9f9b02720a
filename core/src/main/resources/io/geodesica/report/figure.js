// A panel's heading, buttons and caption, and the sheet on which its picture is drawn.

/**
 * `kind.draw(sheet, content)` draws within the sheet's width, and may change its height. It is called
 * anew for each size, and finds what the user has turned or chosen in the sheet's state. A sheet `isAlone`
 * if no other picture stands beside it.
 */
function makeFigure({ title, caption, content }, kind, page, id) {
  const element = d3.select("main").append("figure");
  const head = element.append("div").attr("class", "head");
  head.append("h2").text(title);
  const tools = head.append("div").attr("class", "tools");
  const choices = tools.append("div").attr("class", "choices");
  const frame = element.append("div").attr("class", "frame");
  const figcaption = element.append("figcaption").text(caption);
  if (kind.isHtml) {
    kind.draw(frame, content);
    return { element, title, need: Math.max(200, frame.node().firstChild.offsetWidth + 1), isHtml: true, draw() {} };
  }
  addSaveButtons(tools.append("div"), frame, title);
  const state = {};

  function draw(width, height, isAlone) {
    frame.selectChildren().remove();
    const svg = frame.append("svg").attr("role", "img").attr("aria-label", title);
    const notes = [caption];
    let definitions = 0;
    const define = (tag) => svg.insert("defs", ".picture").append(tag).attr("id", `${id}-${++definitions}`);
    const sheet = {
      ...page, frame, svg, width, height, isAlone, state, define,
      picture: svg.append("g").attr("class", "picture"),
      legend: makeLegend(),
      // Captions of format 1 have some of the notes already.
      note: (text) => caption.includes(text.slice(0, -1)) || notes.push(text),
      on: (type, listener) => page.events.on(`${type}.${id}`, listener),
      /** A new group that shows nothing outside a box. */
      clipped([[left, top], [right, bottom]]) {
        const clip = define("clipPath");
        clip.append("path").attr("d", `M${left},${top}H${right}V${bottom}H${left}Z`);
        return sheet.picture.append("g").attr("clip-path", `url(#${clip.attr("id")})`);
      },
      /** Offers buttons for a map from values to their names, and returns the value in force. */
      choose(options, first) {
        state.choice ??= first;
        choices.selectAll("button").data([...options]).join("button").attr("type", "button").text(([, name]) => name)
          .attr("aria-pressed", ([value]) => value === state.choice)
          .on("click", (_, [value]) => {
            state.choice = value;
            draw(width, height, isAlone);
          });
        return state.choice;
      },
    };
    kind.draw(sheet, content);
    const legend = svg.append("g").attr("class", "legend").attr("transform", translate([0, sheet.height]));
    const whole = Math.ceil(sheet.height + sheet.legend.draw(legend, width));
    svg.attr("width", width).attr("height", whole).attr("viewBox", [0, 0, width, whole]);
    figcaption.text(notes.filter(Boolean).join(" "));
  }

  return { element, title, frame, need: kind.need(content, page.look), draw };
}
