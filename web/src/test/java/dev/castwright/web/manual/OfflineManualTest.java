package dev.castwright.web.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.io.FileNames;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfflineManualTest {
    private static final Path DOCS = Shapes.ROOT.resolve("docs");
    private static final Pattern ADDRESS = Pattern.compile("(?:href|src)=\"([^\"]+)\"");

    @TempDir
    Path folder;

    @Test
    void everyLinkAndPictureOfTheManualLeadsToAFileAndItsHeading() throws IOException {
        new OfflineManual(DOCS, folder).write(OfflineManual.CONTENTS);
        List<String> broken = new ArrayList<>();
        for (Path page : FileNames.inFolder(folder, "html")) {
            for (URI link : links(page)) {
                Path target = fileOf(link);
                if (!Files.exists(target)
                        || (link.getFragment() != null
                                && !Files.readString(target).contains("id=\"" + link.getFragment() + "\""))) {
                    broken.add(page.getFileName() + " to " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsNameEveryPageAndEveryPictureIsShown() throws IOException {
        Path contents = new OfflineManual(DOCS, folder).write(OfflineManual.CONTENTS);
        List<Path> pages = FileNames.inFolder(folder, "html");
        assertThat(links(contents)).map(OfflineManualTest::fileOf).containsAll(pages);

        List<Path> shown = new ArrayList<>();
        for (Path page : pages) {
            links(page).forEach(link -> shown.add(fileOf(link).getFileName()));
        }
        assertThat(FileNames.inFolder(DOCS, "png"))
                .isNotEmpty()
                .map(Path::getFileName)
                .isSubsetOf(shown);
    }

    @Test
    void markupInAPageStaysText(@TempDir Path docs) throws IOException {
        Files.writeString(docs.resolve("a.md"), "# A <b>title</b>\n\n<script>alert(1)</script>\n");
        assertThat(Files.readString(new OfflineManual(docs, folder).write("a")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<b>");
    }

    @Test
    void aMissingPageIsNamed() {
        assertThatThrownBy(() -> new OfflineManual(folder, folder).write("glossary"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("glossary.md");
    }

    /** Those that need no network. */
    private static List<URI> links(Path page) throws IOException {
        return ADDRESS.matcher(Files.readString(page))
                .results()
                .map(found -> page.toUri().resolve(found.group(1)))
                .filter(link -> link.getScheme().equals("file"))
                .toList();
    }

    private static Path fileOf(URI link) {
        return Path.of(URI.create(link.toString().replaceFirst("#.*", "")));
    }
}
