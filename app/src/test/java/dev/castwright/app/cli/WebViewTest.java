package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.study.ScriptLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Drives the 3D view of a report and of a published page in Chromium. */
@Tag("slow")
class WebViewTest {
    /** The count of a canvas's pixels that are drawn on, and of those that are strongly coloured. */
    private static final String READ_PIXELS = """
    const canvas = document.querySelector('canvas');
    const data = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
    let [drawn, coloured] = [0, 0];
    for (let at = 0; at < data.length; at += 4) {
      const rgb = data.slice(at, at + 3);
      drawn += data[at + 3] > 0 ? 1 : 0;
      coloured += Math.max(...rgb) - Math.min(...rgb) > 40 ? 1 : 0;
    }
    return [drawn, coloured];""";

    private record Pixels(long drawn, long coloured) {}

    @TempDir
    Path folder;

    private ChromeDriver browser;

    @BeforeEach
    void startChromium() {
        browser = Chromium.start(folder);
    }

    @AfterEach
    void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void aReportsViewFliesToAFindingSwitchesMapsOpensTheDieAndPlaysTheFill() {
        Path part = Saved.write(
                folder,
                "lugged.stl",
                Saved.binaryStl(Shapes.joined(Shapes.box(120, 40, 3), Shapes.box(90, 9, 1, 106, 25, 18))));
        Path report = folder.resolve("report.html");
        Path script = Saved.write(folder, "report.groovy", """
    gate at: [0, 20, 1.5], diameter: 3
    rule('<b>Heavy') { flag part.thickness(heavy: 10).thickRegions; part.fill(); part.die(pull: 'z') }
    check builtIn: false
    """ + ScriptLine.of("report", report));
        assertThat(Run.of("run", script, part).err()).doesNotContain("error");
        open(report);
        Pixels whole = pixels();

        button("<b>Heavy").click();
        await(() -> pixels().coloured > 2 * whole.coloured);

        button("Fill order").click();
        new Actions(browser)
                .doubleClick(browser.findElement(By.tagName("canvas")))
                .perform();
        Pixels full = pixels();
        assertThat(full.coloured).isGreaterThan(full.drawn / 2);
        browser.findElement(By.tagName("input")).sendKeys(Keys.HOME);
        assertThat(pixels().coloured).isLessThan(full.coloured / 10);
        button("Play the fill").click();
        await(() -> pixels().coloured == full.coloured);

        button("Die").click();
        Pixels open = pixels();
        browser.findElement(By.tagName("input")).sendKeys(Keys.HOME);
        assertThat(pixels().drawn).isLessThan(open.drawn * 3 / 4);
    }

    @Test
    void aPublishedPartTurnsUnderTheMouseInPlaceOfItsPicture() throws IOException {
        Path site = Files.createDirectory(folder.resolve("site"));
        Saved.write(site, "plate.stl", Saved.binaryStl(Shapes.box(100, 100, 2)));
        Run.of("publish", site);
        open(site.resolve("index.html"));
        assertThat(browser.findElement(By.tagName("img")).isDisplayed()).isFalse();
        Pixels fromAbove = pixels();

        new Actions(browser)
                .dragAndDropBy(browser.findElement(By.tagName("canvas")), 0, -87)
                .perform();

        assertThat(pixels().drawn).as("the plate, edge on").isPositive().isLessThan(fromAbove.drawn / 8);
    }

    private void open(Path page) {
        browser.get(page.toUri().toString());
        await(() -> !browser.findElements(By.tagName("canvas")).isEmpty() && pixels().drawn > 0);
    }

    private WebElement button(String start) {
        return browser.findElements(By.tagName("button")).stream()
                .filter(button -> button.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private Pixels pixels() {
        List<?> counts = (List<?>) browser.executeScript(READ_PIXELS);
        return new Pixels((Long) counts.get(0), (Long) counts.get(1));
    }

    private void await(BooleanSupplier condition) {
        new WebDriverWait(browser, Duration.ofSeconds(60)).until(any -> condition.getAsBoolean());
    }
}
