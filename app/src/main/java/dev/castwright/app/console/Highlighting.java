package dev.castwright.app.console;

import dev.castwright.scripting.groovy.Completion;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;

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
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        Matcher token = TOKEN.matcher(area.getText(from, area.getLength()));
        int end = 0;
        while (token.find()) {
            String style = STYLES.stream()
                    .filter(name -> token.group(name) != null)
                    .findFirst()
                    .orElseThrow();
            spans.add(List.of(), token.start() - end).add(List.of(style), token.end() - token.start());
            end = token.end();
        }
        area.setStyleSpans(
                from, spans.add(List.of(), area.getLength() - from - end).create());
    }
}
