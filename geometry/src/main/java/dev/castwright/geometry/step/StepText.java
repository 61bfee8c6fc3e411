package dev.castwright.geometry.step;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.text.GuessedEncoding;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * A STEP file with its line breaks, comments and spare space removed, cut into statements. Lines may break anywhere,
 * even within a number, so this comes before any parsing.
 */
final class StepText {
    final byte[] bytes;

    /** Where each statement ends, at its semicolon. */
    final IntList ends = new IntList();

    /** The strings that are not UTF-8, a line for each. */
    final ByteArrayOutputStream legacyStrings = new ByteArrayOutputStream();

    /** Where each line after the first starts. */
    private final IntList lineStarts = new IntList();

    private int length;

    /** Takes over the bytes, and packs them in place. */
    StepText(byte[] bytes) {
        this.bytes = bytes;
        int at = 0;
        while (at < bytes.length) {
            byte character = bytes[at];
            if (character == '\'') {
                int start = length + 1;
                at = copyString(at);
                noteIfLegacy(start, length - 1);
            } else if (character == '/' && at + 1 < bytes.length && bytes[at + 1] == '*') {
                at = skipComment(at);
            } else {
                if (character == ';') {
                    ends.add(length);
                }
                if (character > ' ') {
                    bytes[length++] = character >= 'a' && character <= 'z' ? (byte) (character - 'a' + 'A') : character;
                } else {
                    countLine(at);
                }
                at++;
            }
        }
    }

    int start(int statement) {
        return statement == 0 ? 0 : ends.get(statement - 1) + 1;
    }

    boolean startsWith(int offset, String text) {
        for (int at = 0; at < text.length(); at++) {
            if (offset + at >= length || bytes[offset + at] != text.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    /** The line of the file from which the packed text at an offset came. */
    int lineAt(int offset) {
        int low = 0;
        int high = lineStarts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lineStarts.get(middle) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low + 1;
    }

    int lastLine() {
        return lineAt(length - 1);
    }

    private void countLine(int at) {
        if (bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'))) {
            lineStarts.add(length);
        }
    }

    /**
     * Copies a string with each apostrophe in it as a zero byte. Writers forget to double apostrophes in names, so one
     * ends the string only where a parameter could end.
     */
    private int copyString(int opening) {
        bytes[length++] = '\'';
        for (int at = opening + 1; at < bytes.length; at++) {
            byte character = bytes[at];
            if (character == '\'') {
                if (at + 1 < bytes.length && bytes[at + 1] == '\'') {
                    at++;
                } else if (endsParameter(at + 1)) {
                    bytes[length++] = '\'';
                    return at + 1;
                }
                bytes[length++] = 0;
            } else if (character == '\n' || character == '\r') {
                countLine(at);
            } else {
                bytes[length++] = character;
            }
        }
        return bytes.length;
    }

    private void noteIfLegacy(int start, int end) {
        int at = start;
        while (at < end && bytes[at] >= 0) {
            at++;
        }
        if (at < end && !GuessedEncoding.isUtf8(Arrays.copyOfRange(bytes, start, end))) {
            legacyStrings.write(bytes, start, end - start);
            legacyStrings.write('\n');
        }
    }

    private boolean endsParameter(int from) {
        int at = from;
        while (at < bytes.length && bytes[at] >= 0 && bytes[at] <= ' ') {
            at++;
        }
        return at == bytes.length
                || bytes[at] == ','
                || bytes[at] == ')'
                || (bytes[at] == '/' && at + 1 < bytes.length && bytes[at + 1] == '*');
    }

    private int skipComment(int opening) {
        for (int at = opening + 2; at + 1 < bytes.length; at++) {
            if (bytes[at] == '*' && bytes[at + 1] == '/') {
                return at + 2;
            }
            countLine(at);
        }
        return bytes.length;
    }
}
