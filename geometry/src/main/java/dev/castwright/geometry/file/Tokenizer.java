package dev.castwright.geometry.file;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.Decimals;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** A text file as a stream of words that know their line, with any encoding, line ending and decimal mark. */
final class Tokenizer implements AutoCloseable {
    private static final int LONGEST_WORD = 10_000;

    /** An error quotes no more characters of a word than this. */
    private static final int LONGEST_QUOTE = 40;

    private final Path file;
    private final TextEncoding encoding;
    private final Reader reader;
    private final Progress progress;
    private final double expectedCharacters;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int filled;
    private long consumed;
    private int character = ' ';
    private int scannedLine = 1;

    private String upcoming = "";
    private int upcomingLine;
    private boolean upcomingStartsLine;
    private int takenLine;
    private Optional<String> nameDoubt = Optional.empty();

    Tokenizer(Path file, TextEncoding encoding, Progress progress) throws IOException {
        this.file = file;
        this.encoding = encoding;
        this.progress = progress;
        expectedCharacters = Files.size(file) / (double) encoding.bytesPerCharacter();
        InputStream bytes = Files.newInputStream(file);
        reader = new InputStreamReader(bytes, encoding.charset());
        bytes.skipNBytes(encoding.markLength());
    }

    /** Moves to the first word. */
    Tokenizer start() throws IOException {
        scan();
        return this;
    }

    boolean hasNext() {
        return !upcoming.isEmpty();
    }

    boolean hasNextOnLine() {
        return hasNext() && !upcomingStartsLine;
    }

    /** The next word, without taking it; empty at the end of the file. */
    String peek() {
        return upcoming;
    }

    String next() throws IOException {
        if (!hasNext()) {
            throw fault("the file is cut short");
        }
        String taken = upcoming;
        takenLine = upcomingLine;
        scan();
        return taken;
    }

    /** Takes the next word if it is this keyword, in any letter case. */
    boolean take(String keyword) throws IOException {
        boolean found = upcoming.equalsIgnoreCase(keyword);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String keyword) throws IOException {
        String found = next();
        if (!found.equalsIgnoreCase(keyword)) {
            throw unexpected("'" + keyword + "'", found);
        }
    }

    /** Takes the words that are left on the line, or up to one that passes the test, as a name. */
    String name(Predicate<String> ends) throws IOException {
        StringJoiner name = new StringJoiner(" ");
        while (hasNextOnLine() && !ends.test(upcoming)) {
            String part = next();
            if (name.length() < LONGEST_WORD) {
                name.add(part);
            }
        }
        return encoding.redecode(name.toString(), doubt -> nameDoubt = Optional.of(doubt));
    }

    /** Why the names taken so far may be misspelt. */
    Optional<String> nameDoubt() {
        return nameDoubt;
    }

    void skipLine() throws IOException {
        while (hasNextOnLine()) {
            next();
        }
    }

    double coordinate() throws IOException {
        String text = next();
        double value = Decimals.parse(text);
        if (!FileTriangles.isCoordinate(value)) {
            throw unexpected("a coordinate", text);
        }
        return value;
    }

    InputException unexpected(String wanted, String found) {
        String shown =
                encoding.redecode(found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found);
        return fault(
                "expected " + wanted + " but found '" + shown + "'" + (hasNext() ? "" : "; the file may be cut short"));
    }

    /** A fault on the line of the word taken last. */
    InputException fault(String cause) {
        return InputException.in(file, "line " + takenLine + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** A backslash at the end of a line joins the next line to it. */
    private void scan() throws IOException {
        int lineBefore = upcomingLine;
        readWord();
        while (upcoming.equals("\\")) {
            lineBefore = upcomingLine + 1;
            readWord();
        }
        upcomingStartsLine = upcomingLine > lineBefore;
    }

    private void readWord() throws IOException {
        while (character >= 0 && isSpace(character)) {
            int before = character;
            character = read();
            if (before == '\n' || (before == '\r' && character != '\n')) {
                scannedLine++;
            }
        }
        word.setLength(0);
        while (character >= 0 && !isSpace(character)) {
            if (word.length() < LONGEST_WORD) {
                word.append((char) character);
            }
            character = read();
        }
        upcoming = word.toString();
        upcomingLine = scannedLine;
    }

    /** Control characters count as space, since DOS ends a file with one and some writers pad with zeros. */
    private static boolean isSpace(int character) {
        return character <= ' ' || character == 0xFEFF;
    }

    private int read() throws IOException {
        if (position == filled) {
            progress.report(Math.min(1, consumed / expectedCharacters));
            position = 0;
            filled = Math.max(0, reader.read(buffer));
            consumed += filled;
        }
        if (filled == 0) {
            return -1;
        }
        // Text pasted from a page has no-break spaces: A0 alone, or C2 A0 in UTF-8. After other bytes A0 is a letter's.
        char next = buffer[position++];
        boolean leads = next == 0xC2 && position < filled && buffer[position] == 0xA0;
        return leads || (next == 0xA0 && character < 0x80) ? ' ' : next;
    }
}
