package io.geodesica.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium from the PATH. Where there is none, the test that asks for it is skipped. */
final class Browser implements AutoCloseable {
  static final int WIDE = 1400;
  static final int NARROW = 340;

  private final ChromeDriver driver;

  Browser() {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        browser.isPresent() && chromedriver.isPresent(),
        "No Chromium and chromedriver on the PATH");
    ChromeOptions options = new ChromeOptions().setBinary(browser.get());
    options.addArguments(
        "--headless",
        "--window-size=1400,1500",
        "--disable-lcd-text",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    // With both programs named, Selenium looks for none to download.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
  }

  /** Opens a page, which must load without a complaint or a request for anything else. */
  void open(Path page) {
    requests();
    String address = page.toUri().toString();
    driver.get(address);
    assertNoComplaint();
    assertThat(requests()).containsExactly(address);
  }

  void assertNoComplaint() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  WebElement first(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** How many elements of this kind have an extent on the screen. */
  long drawn(String selector) {
    return (Long)
        run(
            """
        return [...document.querySelectorAll(arguments[0])].map((mark) => mark.getBoundingClientRect())
          .filter((box) => box.width + box.height > 0).length
        """,
            selector);
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The tooltip's text while the pointer is on an element. */
  String hover(WebElement element) {
    new Actions(driver).moveToElement(element).perform();
    return first("#tooltip").getText();
  }

  void drag(WebElement element, int right, int down) {
    new Actions(driver).dragAndDropBy(element, right, down).perform();
    awaitDrawing();
  }

  void drag(double[] from, double[] to) {
    new Actions(driver)
        .moveToLocation((int) from[0], (int) from[1])
        .clickAndHold()
        .moveToLocation((int) to[0], (int) to[1])
        .release()
        .perform();
  }

  void click(WebElement element, Keys... held) {
    Actions actions = new Actions(driver);
    Stream.of(held).forEach(actions::keyDown);
    actions.click(element);
    Stream.of(held).forEach(actions::keyUp);
    actions.perform();
  }

  /** Clicks a button, and waits for the one file that it saves in a new folder. */
  Path download(WebElement button, Path folder) throws IOException {
    Files.createDirectory(folder);
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    click(button);
    Instant deadline = Instant.now().plusSeconds(60);
    while (Instant.now().isBefore(deadline)) {
      File[] saved = folder.toFile().listFiles(Browser::isWholePicture);
      if (saved.length > 0) {
        return saved[0].toPath();
      }
      awaitDrawing();
    }
    throw new AssertionError("The button saved nothing");
  }

  private static boolean isWholePicture(File file) {
    return file.getName().matches(".*\\.(svg|png)") && file.length() > 0;
  }

  /** The middle of an element in the window, in pixels that are not rounded. */
  double[] middle(WebElement element) {
    List<?> place =
        (List<?>)
            run(
                "const box = arguments[0].getBoundingClientRect();"
                    + "return [box.x + box.width / 2, box.y + box.height / 2]",
                element);
    return place.stream().mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  static double distance(double[] a, double[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1500, "deviceScaleFactor", 1, "mobile", false));
    // One wait for the page to learn its width, and one for it to draw.
    awaitDrawing();
    awaitDrawing();
  }

  BufferedImage picture(WebElement element) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(element.getScreenshotAs(OutputType.BYTES)));
  }

  void doubleClick(WebElement element) {
    new Actions(driver).doubleClick(element).perform();
    awaitDrawing();
  }

  /** Leaves a picture of the page in {@code target/screenshots}, for a person to look at. */
  void photograph(String name) throws IOException {
    Path file = Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png");
    Files.write(file, first("body").getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }

  private void awaitDrawing() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  /** The addresses asked for since the last call. */
  private List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(Browser::event)
        .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .filter(address -> !address.startsWith("data:"))
        .toList();
  }

  private static JsonObject event(LogEntry entry) {
    return JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
