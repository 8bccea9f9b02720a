// The sphere as a ball that turns.

/** A view that has the data in front and, unless they are places, large enough to be seen. */
function globeView({ middle, reach, frame, layers }) {
  if (!ofStyle(layers, "rows").length) return { azimuth: 0.3, elevation: 0.4 };
  const { azimuth, elevation } = viewFrom(middle);
  // A body that spins about one axis would have the other two on the rim.
  if (frame === FRAMES.body && reach > 1.5) return { azimuth: azimuth + 0.6, elevation: elevation + (elevation > 0.7 ? -0.5 : 0.4) };
  return { azimuth, elevation, zoom: frame === FRAMES.earth || reach > 0.4 ? 1 : 0.8 / Math.sin(reach) };
}

function shadedBall(sheet, group) {
  const shading = sheet.define("radialGradient").attr("fx", 0.35).attr("fy", 0.3);
  shading.selectAll().data([[0, "#ffffff"], [0.7, "#f1f5f9"], [1, "#dbe3ec"]]).join("stop")
    .attr("offset", ([offset]) => offset).attr("stop-color", ([, colour]) => colour);
  return group.append("circle").attr("fill", `url(#${shading.attr("id")})`);
}

/** Names the lines along the two of them that pass nearest to the lower left of the middle. */
function nameGraticule(group, { meridians, parallels, steps }, [lon, lat], frame, project) {
  const isClear = spacer();
  const name = (text, lonLat) => {
    const place = project(fromLonLat(lonLat));
    if (place[3] > 0.35 && isClear(text, place)) write(group, text, place, "tick faint over");
  };
  const meridian = steps[0] * (Math.round(lon / steps[0]) - 1.5);
  const parallel = steps[1] * (Math.round(clamp(lat, -60, 60) / steps[1]) + (lat < -20 ? 0.5 : -0.5));
  for (const { value } of parallels) name(frame.lat(value), [meridian, value]);
  for (const { value } of meridians) name(frame.lon(value), [value, parallel]);
}

function drawPoles(group, { frame, poles }, project) {
  UNIT_AXES.forEach((axis, i) => {
    const [foot, tip, label] = [1, 1.1, 1.17].map((length) => project(times(length * frame.signs[i], axis)));
    const side = foot[3] < -0.25 ? "hidden" : "";
    group.append("path").attr("class", `pole ${side}`).attr("d", polyline([foot, tip]));
    const isEndOn = Math.abs(foot[3]) > 0.9;
    write(group, fitted(poles[i], 70, TITLE_TEXT), isEndOn ? plus(tip, [0, -10, 0, 0]) : label, `title over ${side}`);
  });
}

function drawGlobe(sheet, sphere) {
  const { frame, land } = sphere;
  const { width } = sheet;
  const height = (sheet.height = Math.min(sheet.height, width));
  const centre = [width / 2, height / 2];
  const radius = frame.isCharted ? height / 2 - 4 : (height / 2 - 8) / 1.17;
  const screen = [[0, 0], [width, height]];
  const group = sheet.clipped(screen);
  const ball = shadedBall(sheet, group).attr("transform", translate(centre));
  const coast = group.append("path").attr("class", "land");
  const grid = group.append("path").attr("class", "graticule");
  const rim = group.append("circle").attr("class", "border").attr("transform", translate(centre));
  const names = group.append("g");
  const place = drawLayers(sheet, group.append("g"), sphere);
  const turnCompass = drawCompass(sheet, sphere.poles);
  const rows = pointsOf(ofStyle(sphere.layers, "rows"));
  if (rows.length && !land && !sphere.axial) sheet.note("What lies on the far side is faint.");
  if (sphere.axial) sheet.note("Each axis is drawn at its nearer end.");

  makeTurnable(sheet, globeView(sphere), (basis, { zoom }) => {
    const facing = toLonLat(basis[2]);
    const scale = zoom * radius;
    const project = (point) => {
      const [x, y, depth] = seenIn(basis, point);
      return [centre[0] + scale * x, centre[1] - scale * y, depth < 0 ? "hidden" : undefined, depth];
    };
    const path = d3.geoPath(d3.geoOrthographic().rotate(times(-1, facing)).scale(scale).translate(centre).clipExtent(screen)).digits(1);
    const graticule = graticuleAround(facing, Math.asin(Math.min(1, norm(centre) / scale)) / DEGREE);
    for (const circle of [ball, rim]) circle.attr("r", scale);
    coast.attr("d", land && path(land));
    grid.attr("d", path(graticuleShape(graticule)));
    names.selectChildren().remove();
    const isClose = !frame.isCharted && zoom > 1.2;
    if (frame.isCharted) nameGraticule(names, graticule, facing, frame, project);
    else if (!isClose) drawPoles(names, sphere, project);
    turnCompass(isClose ? UNIT_AXES.map((axis, i) => seenIn(basis, times(frame.signs[i], axis))) : []);

    // Marks that showed through would seem to be on the wrong continent.
    const unseen = land ? rows.filter((point) => dot(point, basis[2]) < 0).length : 0;
    const remark = unseen ? `${d3.format(",")(unseen)} more behind` : isClose ? `Grid: ${graticule.steps.map(formatDegrees).join(" by ")}` : "";
    if (remark) write(names, remark, [width - 3, height - 9], "tick over", "end");
    place((point) => {
      if (dot(point, basis[2]) >= 0) return project(point);
      return sphere.axial ? project(times(-1, point)) : land ? null : project(point);
    }, scale);
  });
}
