package dev.castwright.geometry.file;

import dev.castwright.geometry.text.GuessedEncoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * How a text file is encoded, as far as its first bytes tell.
 *
 * @param markLength the bytes of its byte-order mark, or zero if it has none
 */
record TextEncoding(Charset charset, int markLength) {

    /** Eight-bit text with no mark is given as ISO 8859-1, which keeps every byte for {@link #redecode}. */
    static TextEncoding of(byte[] head) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new TextEncoding(Charset.forName(name), mark.length);
            }
        }
        if (head.length >= 4 && head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
            return new TextEncoding(StandardCharsets.UTF_16LE, 0);
        }
        if (head.length >= 4 && head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) {
            return new TextEncoding(StandardCharsets.UTF_16BE, 0);
        }
        return new TextEncoding(StandardCharsets.ISO_8859_1, 0);
    }

    /** The text in these bytes: as their mark says, or else in the encoding that they seem to be in. */
    static String decode(byte[] bytes) {
        return of(bytes).redecode(keywords(bytes));
    }

    /** How many bytes it takes for an ASCII character. */
    int bytesPerCharacter() {
        return " ".getBytes(charset).length;
    }

    /** Text that was read in this encoding, with its true letters. Eight-bit text is decoded again, in the encoding that it seems to be in. */
    String redecode(String text) {
        return redecode(text, doubt -> {});
    }

    /** The same, telling of any doubt about its code page. */
    String redecode(String text, Consumer<String> doubts) {
        if (!charset.equals(StandardCharsets.ISO_8859_1)) {
            return text;
        }
        byte[] bytes = text.getBytes(charset);
        GuessedEncoding guess = GuessedEncoding.of(bytes);
        guess.doubt().ifPresent(doubts);
        return new String(bytes, guess.charset());
    }

    /** The start of a file as text in which to look for keywords. It may be binary, so no code page is guessed. */
    static String keywords(byte[] head) {
        TextEncoding encoding = of(head);
        return new String(head, encoding.markLength, head.length - encoding.markLength, encoding.charset);
    }
}
