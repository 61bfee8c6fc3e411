package dev.castwright.app.console;

import dev.castwright.scripting.groovy.Completion;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxmisc.richtext.StyleClassedTextArea;

/** Colours Groovy by its words, strings, numbers and comments. */
final class Highlighting {
    private static final String KEYWORDS =
            "as|assert|break|case|catch|class|continue|def|else|false|finally|for|if|import|in|new|null|return|switch|throw|true|try|var|while";
    private static final List<String> STYLES = List.of("comment", "string", "number", "option", "keyword", "command");
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?<comment>//.*|/\\*[\\s\\S]*?\\*/)",
            "(?<string>'(?:[^'\\\\\\n]++|\\\\.)*+'|\"(?:[^\"\\\\\\n]++|\\\\.)*+\")",
            "(?<number>\\b\\d+(?:\\.\\d+)?\\b)",
            "(?<option>\\b\\w+:)",
            "(?<keyword>\\b(?:" + KEYWORDS + ")\\b)",
            "(?<command>(?<!\\.)\\b(?:" + String.join("|", Completion.commands()) + ")\\b)"));

    private Highlighting() {}

    /** Styles the area's text from a position to its end. */
    static void apply(StyleClassedTextArea area, int from) {
        area.clearStyle(from, area.getLength());
        Matcher token = TOKEN.matcher(area.getText(from, area.getLength()));
        while (token.find()) {
            String style = STYLES.stream()
                    .filter(name -> token.group(name) != null)
                    .findFirst()
                    .orElseThrow();
            area.setStyleClass(from + token.start(), from + token.end(), style);
        }
    }
}
