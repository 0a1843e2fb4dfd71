package org.wfalearn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.wfalearn.api.testing.Prerequisites;

/** Headless Chromium, for the tests of reports. */
final class Browser implements AutoCloseable {
  private static final Pattern REQUEST = Pattern.compile("\"url\":\"((?!data:)[^\"]*)\"");

  /** Selenium warns that it lacks the DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser() {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisites.program("chromium").toFile())
            .addArguments(
                "--headless", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1200,2000")
            .addArguments(
                "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    File program = Prerequisites.program("chromedriver").toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  /** Loads a page, and asserts that it logged no warning or error and fetched nothing. */
  void load(Path page) {
    driver.get("about:blank");
    log(LogType.PERFORMANCE);
    driver.get(page.toUri().toString());
    assertQuiet();
    List<String> requests =
        log(LogType.PERFORMANCE).stream()
            .map(LogEntry::getMessage)
            .filter(event -> event.contains("\"Network.requestWillBeSent\""))
            .flatMap(event -> REQUEST.matcher(event).results().map(found -> found.group(1)))
            .distinct()
            .toList();
    assertEquals(List.of(page.toUri().toString()), requests);
  }

  void assertQuiet() {
    assertEquals(
        List.of(),
        log(LogType.BROWSER).stream()
            .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
            .toList());
  }

  List<WebElement> find(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The text of all that a selector matches, a line each. */
  String text(String selector) {
    return (String)
        run(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('\\n')",
            selector);
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  private List<LogEntry> log(String type) {
    return driver.manage().logs().get(type).getAll();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
