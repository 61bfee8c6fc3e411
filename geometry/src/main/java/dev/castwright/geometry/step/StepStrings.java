package dev.castwright.geometry.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names as STEP files hold them: in the standard's escapes, or in raw bytes of UTF-8, GB18030 or Windows-1252. */
final class StepStrings {
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\X\\\\(\\p{XDigit}{2})|\\\\X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\S\\\\(.)|\\\\P[A-I]\\\\|\\\\\\\\");

    /** Chinese letters take two high bytes each and come in runs, while accents stand alone among plain letters. */
    private static final Pattern CHINESE = Pattern.compile("(?:[\\x00-\\x7F]|[\\x81-\\xFE][\\x80-\\xFE])*+");

    private static final Pattern CHINESE_RUN = Pattern.compile("[\\x80-\\xFE]{4}");

    private StepStrings() {}

    /** The raw string has one character for each byte, and a zero for each apostrophe. */
    static String decode(String raw) {
        return ESCAPE.matcher(letters(raw).replace('\0', '\''))
                .replaceAll(escape -> {
                    String letters = escape.group().equals("\\\\") ? "\\" : "";
                    if (escape.group(1) != null) {
                        letters = Character.toString(Integer.parseInt(escape.group(1), 16));
                    } else if (escape.group(2) != null && escape.group(3).length() % 2 == 0) {
                        letters = new String(
                                HexFormat.of().parseHex(escape.group(3)),
                                Charset.forName(escape.group(2).equals("2") ? "UTF-16BE" : "UTF-32BE"));
                    } else if (escape.group(4) != null) {
                        letters = Character.toString(escape.group(4).charAt(0) + 128);
                    }
                    return Matcher.quoteReplacement(letters);
                })
                .strip();
    }

    private static String letters(String raw) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            boolean chinese =
                    CHINESE_RUN.matcher(raw).find() && CHINESE.matcher(raw).matches();
            return new String(bytes, Charset.forName(chinese ? "GB18030" : "windows-1252"));
        }
    }
}
