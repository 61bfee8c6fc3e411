package dev.castwright.report.html;

import dev.castwright.analysis.result.PlanDrawing;
import dev.castwright.geometry.Lengths;
import dev.castwright.report.Summary;
import dev.castwright.report.viewer.WebView;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Builds HTML. Tags and classes are the program's own words, and all else is escaped, so users' text stays text. */
public final class Html {
    private final StringBuilder page = new StringBuilder();

    /** An element with what the body adds in it. The name may have classes after dots, as in "p.muted". */
    public Html element(String name, Runnable body) {
        List<String> words = List.of(name.split("\\.", -1));
        page.append('<').append(words.get(0));
        if (words.size() > 1) {
            page.append(" class=\"")
                    .append(String.join(" ", words.subList(1, words.size())))
                    .append('"');
        }
        page.append('>');
        body.run();
        page.append("</").append(words.get(0)).append(">\n");
        return this;
    }

    /** Nothing if there is no text. */
    public Html element(String name, String text) {
        return text.isEmpty() ? this : element(name, () -> text(text));
    }

    Html text(String text) {
        page.append(escaped(text));
        return this;
    }

    /** With no headings there is no row for them. */
    public Html table(List<String> headings, List<List<String>> rows) {
        return rows.isEmpty()
                ? this
                : element("table", () -> {
                    if (!headings.isEmpty()) {
                        element("thead", () -> row("th", headings));
                    }
                    element("tbody", () -> rows.forEach(cells -> row("td", cells)));
                });
    }

    public Html image(BufferedImage image, String description) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        page.append("<img alt=\"")
                .append(escaped(description))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                .append("\">\n");
        return this;
    }

    Html plan(PlanDrawing plan, Lengths lengths) {
        page.append(PlanSvg.of(plan, lengths));
        return this;
    }

    /** It needs the view's script and style in its page. */
    public Html view(WebView view) {
        page.append("<div class=\"viewer\" data-model=\"")
                .append(escaped(view.model()))
                .append("\" data-meshes=\"")
                .append(view.meshes())
                .append("\"></div>\n");
        return this;
    }

    public boolean isEmpty() {
        return page.isEmpty();
    }

    public Html add(Html other) {
        page.append(other.page);
        return this;
    }

    /** A link of a class. Its address is the program's own, or has been checked. */
    public Html link(String kind, String address, String text) {
        page.append("<a class=\"")
                .append(kind)
                .append("\" href=\"")
                .append(escaped(address))
                .append(kind.equals("save") ? "\" download>" : "\">")
                .append(escaped(text))
                .append("</a>\n");
        return this;
    }

    /** A whole page of it, which loads nothing and may run nothing but the script, if that is not empty. */
    public String page(String title, String style, String script) {
        return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'%s">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s%s</body>
        </html>
        """.formatted(
                        script.isEmpty() ? "" : "; script-src 'sha256-" + digest(script) + "'",
                        escaped(title),
                        style,
                        page,
                        script.isEmpty() ? "" : "<script>" + script + "</script>\n");
    }

    /** Browsers take the digest after making all line ends into line feeds. */
    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256")
                            .digest(script.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void row(String cell, List<String> texts) {
        element("tr", () -> texts.forEach(text -> element(cell, () -> text(text))));
    }

    static String escaped(String text) {
        return Summary.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
