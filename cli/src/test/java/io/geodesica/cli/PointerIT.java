package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What the pointer does on a page, and what a host hears of it. */
class PointerIT extends PageCheck {
  private static final String CORNERS = "a,b\n0,0\n4,0\n4,3\n0,3\n";

  @Test
  void hoveringNamesTheRowAndRingsItInEveryPlot() {
    show("exact-pga --manifold globe --input @drifters.csv --colour batch");

    assertThat(browser.hover(browser.first("figure:nth-child(2) .rows")))
        .contains("Line 2", "batch: south", "PG1: ");
    assertThat(browser.drawn(".halo")).isEqualTo(2);
    assertThat(browser.hover(browser.first("figure .rows"))).contains("Line 2", "latitude: ");
    assertThat(browser.hover(browser.first("h1"))).isEmpty();
  }

  @Test
  void draggingTurnsTheSurfaceWithItsPointsAndADoubleClickTurnsItBack() {
    show("exact-pga @torus");
    WebElement scene = browser.first(".turnable");
    String picture = "return document.querySelector('canvas').toDataURL()";
    Object surface = browser.run(picture);
    String place = browser.first(".picture .rows").getDomAttribute("transform");
    long hidden = browser.drawn(".rows.hidden");

    browser.drag(scene, 40, -250);

    assertThat(browser.run(picture).equals(surface)).isFalse();
    assertThat(browser.first(".picture .rows").getDomAttribute("transform")).isNotEqualTo(place);
    assertThat(browser.drawn(".rows.hidden")).as("seen from below").isGreaterThan(hidden + 20);

    browser.doubleClick(scene);

    assertThat(browser.first(".picture .rows").getDomAttribute("transform")).isEqualTo(place);
    browser.assertNoComplaint();
  }

  @Test
  void aHostsSelectionShowsInEveryPlotAndIsNotToldBack() {
    show("exact-pga --manifold globe --input @drifters.csv");
    listen();

    browser.run("geodesica.select([geodesica.ids[0], geodesica.ids[5], 'not drawn'])");
    browser.resize(Browser.NARROW);

    assertThat(browser.drawn(".rows.selected")).isEqualTo(4);
    assertThat(browser.drawn(".rows.unselected")).isEqualTo(116);
    assertThat(browser.run("return geodesica.selection()[2]")).isEqualTo("not drawn");
    assertThat(heard()).isEqualTo(List.of());
  }

  @Test
  void aClickSelectsARowAndWithControlAddsOrRemovesOne() throws IOException {
    showOn(CORNERS, "view --manifold euclidean(2)");
    listen();
    List<WebElement> rows = browser.all(".rows");

    browser.click(rows.get(0));
    browser.click(rows.get(2), Keys.CONTROL);
    browser.click(rows.get(0), Keys.CONTROL);
    browser.click(browser.first(".frame svg"));

    assertThat(heard()).isEqualTo(List.of("0 +0 -", "0,2 +2 -", "2 + -0", " + -2"));
  }

  @Test
  void aDraggedBoxSelectsTheRowsInIt() throws IOException {
    showOn(CORNERS + "1,1\n2,2\n", "view --manifold euclidean(2)");
    listen();
    double[] from = browser.middle(browser.all(".rows").get(4));
    double[] to = browser.middle(browser.all(".rows").get(5));

    browser.drag(new double[] {from[0] - 9, from[1] + 9}, new double[] {to[0] + 9, to[1] - 9});

    assertThat(heard()).isEqualTo(List.of("4,5 +4,5 -"));
  }

  /** Two components span all triangles, so a row's scores give its own shape. */
  @Test
  void pointingAtAScoreShowsTheShapeThere() throws IOException {
    showOn(
        "x1,y1,x2,y2,x3,y3\n0,0,4,0,0,3\n0,0,4,0,2,1\n0,0,4,0,4,4\n",
        "exact-pga --manifold planar-shapes(3)");

    browser.hover(browser.first(".picture .rows"));

    List<double[]> corners =
        browser.all(".probe .wireframe .landmark").stream().map(browser::middle).toList();
    double base = Browser.distance(corners.get(0), corners.get(1));
    assertThat(Browser.distance(corners.get(0), corners.get(2)) / base)
        .isCloseTo(0.75, within(0.02));
    assertThat(Browser.distance(corners.get(1), corners.get(2)) / base)
        .isCloseTo(1.25, within(0.02));
  }

  @Test
  void shapesInSpaceTurn() {
    show("mean --manifold shapes-3d(29) --input @studies/skulls.txt");
    String before = browser.first(".links.central").getDomAttribute("d");

    browser.drag(browser.first(".turnable"), 60, 40);

    assertThat(browser.first(".links.central").getDomAttribute("d")).isNotEqualTo(before);
    browser.assertNoComplaint();
  }

  /** Notes each selection, and what it adds and removes, by the rows' places. */
  private static void listen() {
    browser.run(
        """
        window.heard = [];
        const places = (ids) => ids.map((id) => geodesica.ids.indexOf(id));
        geodesica.onSelect((ids, { added, removed }) => heard.push(`${places(ids)} +${places(added)} -${places(removed)}`));
        """);
  }

  private static Object heard() {
    return browser.run("return heard");
  }
}
