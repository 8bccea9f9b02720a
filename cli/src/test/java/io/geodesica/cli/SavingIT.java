package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that a panel's buttons save. */
class SavingIT extends PageCheck {
  /** Of 255. Edges are smoothed a little differently. */
  private static final int SAME_SHADE = 48;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          surface | exact-pga @torus --colour u
          map | exact-pga --manifold globe --input @drifters.csv --colour batch
          globe | mean --manifold globe --input @drifters.csv --picture globe
          net | mean --manifold globe --input @drifters.csv --picture net --group batch --confidence 0.95
          skulls | mean --manifold shapes-3d(29) --input @studies/skulls.txt --group family
          grids | regression --manifold planar-shapes(14) --input @leaves.csv --predictor week
          """)
  void aSavedSvgOpensAloneAndLooksLikeItsPanel(String name, String command) throws IOException {
    show(command);
    browser.run("geodesica.select(geodesica.ids.slice(0, 9))");
    BufferedImage panel = browser.picture(browser.first(".frame > svg"));

    Path file = browser.download(browser.first(".save-svg"), out.resolve(name));
    browser.open(file);

    assertThat(Files.readString(file))
        .contains("<text")
        .doesNotContain("class=", "var(", "<script");
    assertThat(unlike(panel, browser.picture(browser.first("svg")))).isLessThan(0.01);
  }

  @Test
  void aSavedPngIsThePanelAtFourTimesItsSize() throws IOException {
    show("exact-pga @torus");
    browser.drag(browser.first(".turnable"), 40, -100);
    BufferedImage panel = browser.picture(browser.first(".frame > svg"));

    Path file = browser.download(browser.first(".save-png"), out.resolve("saved"));

    BufferedImage saved = ImageIO.read(file.toFile());
    assertThat(file).hasFileName("the-data-and-their-principal-geodesics.png");
    assertThat(saved.getWidth()).isCloseTo(4 * panel.getWidth(), within(4));
    assertThat(darkness(saved)).isCloseTo(darkness(panel), within(0.05 * darkness(panel)));
    browser.assertNoComplaint();
  }

  @Test
  void aHostGetsAllPicturesAsOne() throws IOException {
    show("exact-pga --manifold planar-shapes(14) --input @leaves.csv --colour side");

    assertThat((String) browser.run("return geodesica.png()")).startsWith("data:image/png;base64,");
    browser.open(
        Files.writeString(out.resolve("page.svg"), (String) browser.run("return geodesica.svg()")));

    assertThat(browser.first("svg").getDomProperty("textContent"))
        .contains("The aligned landmarks", "Scores", "Modes of variation", "Convex hull");
  }

  /** Of the pixels that are not white in one picture or the other, the part that differs. */
  private static double unlike(BufferedImage a, BufferedImage b) {
    assertThat(b.getWidth()).isCloseTo(a.getWidth(), within(1));
    assertThat(b.getHeight()).isCloseTo(a.getHeight(), within(1));
    int inked = 0;
    int different = 0;
    for (int x = 0; x < Math.min(a.getWidth(), b.getWidth()); x++) {
      for (int y = 0; y < Math.min(a.getHeight(), b.getHeight()); y++) {
        inked += (a.getRGB(x, y) & b.getRGB(x, y)) == -1 ? 0 : 1;
        different += gap(a.getRGB(x, y), b.getRGB(x, y)) > SAME_SHADE ? 1 : 0;
      }
    }
    return (double) different / inked;
  }

  private static double darkness(BufferedImage image) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.of(pixels).map(pixel -> gap(pixel, -1)).average().orElseThrow();
  }

  private static int gap(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)))
        .max()
        .orElseThrow();
  }
}
