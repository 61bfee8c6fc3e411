package dev.castwright.geometry.file;

import dev.castwright.geometry.collection.IntList;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Reads the vertices, faces and names of an OBJ file. Materials are never opened. */
final class WavefrontObj {
    /** Statements that add nothing to a solid, and so are passed over without a warning. */
    private static final Set<String> HARMLESS = Set.of(
            "vn",
            "vt",
            "vp",
            "s",
            "l",
            "p",
            "mtllib",
            "usemtl",
            "maplib",
            "usemap",
            "mg",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "shadow_obj",
            "trace_obj");

    /** The warning about lines that were ignored names so many keywords, and so many characters of each. */
    private static final int MOST_NAMED_KEYWORDS = 5;

    private static final int LONGEST_QUOTE = 20;

    private final Tokenizer words;
    private final FileTriangles found;
    private final IntList vertices = new IntList();
    private final Set<String> ignored = new TreeSet<>();
    private boolean hasObjects;

    private WavefrontObj(Tokenizer words, FileTriangles found) {
        this.words = words;
        this.found = found;
    }

    static void read(Tokenizer words, FileTriangles found) throws IOException {
        WavefrontObj reader = new WavefrontObj(words, found);
        while (words.hasNext()) {
            reader.statement(words.next().toLowerCase(Locale.ROOT));
            words.skipLine();
        }
        if (!reader.ignored.isEmpty()) {
            found.warnings.add("Only flat faces are read. Ignored lines that start with "
                    + String.join(", ", reader.ignored) + ".");
        }
    }

    private void statement(String keyword) throws IOException {
        switch (keyword) {
            case "v" -> {
                found.requireRoomFor(vertices.size() / 3);
                vertices.add(found.mesh.vertex(coordinate(), coordinate(), coordinate()));
            }
            case "f" -> face();
            case "o", "g" -> {
                hasObjects |= keyword.equals("o");
                if (keyword.equals("o") || !hasObjects) {
                    found.startGroup(words.name(word -> false));
                }
            }
            default -> {
                if (!keyword.startsWith("#") && !HARMLESS.contains(keyword) && ignored.size() < MOST_NAMED_KEYWORDS) {
                    ignored.add("'" + keyword.substring(0, Math.min(keyword.length(), LONGEST_QUOTE)) + "'");
                }
            }
        }
    }

    private double coordinate() throws IOException {
        if (!words.hasNextOnLine()) {
            throw words.fault("a vertex needs three coordinates" + endHint());
        }
        return words.coordinate();
    }

    private void face() throws IOException {
        IntList corners = new IntList();
        while (words.hasNextOnLine() && !words.peek().startsWith("#")) {
            corners.add(vertex(words.next()));
        }
        if (corners.size() < 3) {
            throw words.fault("a face needs three vertices, and this one has " + corners.size() + endHint());
        }
        found.polygon(corners);
    }

    /** A reference counts from 1, or backwards from the latest vertex, and may go on with a texture and a normal. */
    private int vertex(String reference) {
        int slash = reference.indexOf('/');
        try {
            int number = Integer.parseInt(slash < 0 ? reference : reference.substring(0, slash));
            int index = number < 0 ? vertices.size() + number : number - 1;
            if (index < 0 || index >= vertices.size()) {
                throw words.fault(
                        "the face uses vertex " + number + ", but " + vertices.size() + " are defined so far");
            }
            return vertices.get(index);
        } catch (NumberFormatException notANumber) {
            throw words.unexpected("a vertex number", reference);
        }
    }

    private String endHint() {
        return words.hasNext() ? "" : "; the file may be cut short";
    }
}
