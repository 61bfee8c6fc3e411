package dev.castwright.web.manual;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * Turns the manual's Markdown into web pages in another folder. Their pictures and the examples stay where they are.
 *
 * @param docs the folder of that name
 */
public record OfflineManual(Path docs, Path target) {
    /** The page that lists the others. */
    public static final String CONTENTS = "README";

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern OWN_PAGE = Pattern.compile("([\\w-]+)\\.md(#.*)?");
    private static final String FRAME = """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Castwright: %s</title>
        <style>
        %s</style>
        <nav><a href="README.html">Contents</a> <a href="tutorial.html">Tutorial</a> <a href="glossary.html">Glossary</a></nav>
        <main>
        %s</main>
        </html>
        """;

    /** Writes every page, and returns the one with a name. Throws {@link InputException} if the manual is not there. */
    public Path write(String name) {
        if (!Files.isRegularFile(docs.resolve(name + ".md"))) {
            throw InputException.in(
                    docs.resolve(name + ".md"), "this page of the manual is missing. Install Castwright again");
        }
        Parser parser = Parser.builder().extensions(EXTENSIONS).build();
        HtmlRenderer renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> Stream.of("href", "src")
                        .forEach(key -> attributes.computeIfPresent(key, (any, address) -> offline(address))))
                .build();
        for (Path source : FileNames.inFolder(docs, "md")) {
            Node page = parser.parse(TextFile.read(source));
            String title = renderer.render(page.getFirstChild())
                    .replaceAll("<[^>]*>", "")
                    .strip();
            Path file = target.resolve(FileNames.stem(source) + ".html");
            try {
                Files.writeString(
                        file,
                        FRAME.formatted(
                                title, Resources.text(OfflineManual.class, "manual.css"), renderer.render(page)));
            } catch (IOException failure) {
                throw InputException.in(file, failure);
            }
        }
        return target.resolve(name + ".html");
    }

    /** A link to another page leads to its HTML, and any other to what it names in or beside the docs. */
    private String offline(String address) {
        Matcher page = OWN_PAGE.matcher(address);
        if (page.matches()) {
            return page.replaceFirst("$1.html$2");
        }
        if (address.startsWith("#")) {
            return address;
        }
        return docs.toAbsolutePath().normalize().toUri().resolve(address).toString();
    }
}
