package dev.castwright.geometry.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** How a text file is encoded, as far as its first bytes tell. */
record TextEncoding(Charset charset, int markLength) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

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

    /** The text in these bytes: as their mark says, or else UTF-8 if that is valid, or else Windows-1252. */
    static String decode(byte[] bytes) {
        TextEncoding encoding = of(bytes);
        return encoding.redecode(
                new String(bytes, encoding.markLength, bytes.length - encoding.markLength, encoding.charset));
    }

    /** Settles the letters of text that was read in this encoding. */
    String redecode(String text) {
        if (!charset.equals(StandardCharsets.ISO_8859_1)) {
            return text;
        }
        byte[] bytes = text.getBytes(charset);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS);
        }
    }
}
