package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.text.GuessedEncoding;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The entities of a STEP file by number. Each is parsed when it is asked for, so annotation and parameter curves, often
 * half of a file, cost nothing. It may be shared between threads.
 */
final class StepFile {
    final Path path;
    private final StepText text;
    private final Lazy<GuessedEncoding> encoding;

    /** Each statement's entity number. */
    private final long[] ids;

    /** Where each statement's text starts after its number, or 0 if it is no entity. */
    private final int[] bodies;

    /** An open-addressed table of statement numbers plus one. */
    private final int[] slots;

    StepFile(Path path, byte[] bytes) {
        this.path = path;
        text = new StepText(bytes);
        encoding = new Lazy<>(progress -> GuessedEncoding.of(text.legacyStrings.toByteArray()));
        int count = text.ends.size();
        ids = new long[count];
        bodies = new int[count];
        slots = new int[4 * Integer.highestOneBit(Math.max(1, count))];
        boolean inData = false;
        boolean closed = false;
        for (int statement = 0; statement < count; statement++) {
            int start = text.start(statement);
            if (text.bytes[start] == '#') {
                index(statement);
            } else if (text.startsWith(start, "DATA") || text.startsWith(start, "ENDSEC")) {
                closed = inData;
                inData = text.startsWith(start, "DATA");
            } else if (inData && start < text.ends.get(statement)) {
                throw InputException.in(
                        path, "line " + text.lineAt(start) + ": expected an entity, which starts with '#'");
            }
        }
        if (!closed) {
            String after = count > 0 && bodies[count - 1] > 0 ? ", after #" + ids[count - 1] : "";
            throw InputException.in(path, "line " + text.lastLine() + after + ": the file is cut short");
        }
    }

    /** The entity that another refers to. */
    Entity get(long id, Entity referrer) {
        int statement = slots[slotOf(id)] - 1;
        if (statement < 0) {
            throw referrer.fault("it refers to #" + id + ", which is not in the file");
        }
        return parse(statement, referrer.depth() + 1);
    }

    /** The entities, in the file's order, whose type is one of these. Of a complex entity, any type may be. */
    List<Entity> all(String... types) {
        List<Entity> found = new ArrayList<>();
        for (int statement = 0; statement < bodies.length; statement++) {
            for (int type = 0; type < types.length && bodies[statement] > 0; type++) {
                if (mayBe(statement, types[type])) {
                    Entity entity = parse(statement, 0);
                    if (entity.is(types[type])) {
                        found.add(entity);
                        break;
                    }
                }
            }
        }
        return found;
    }

    /** The encoding of its strings that are not UTF-8, judged by all of them together. */
    Charset codePage() {
        return encoding.get(Progress.silent()).charset();
    }

    /** Why the strings that have been read may be misspelt. */
    Optional<String> nameDoubt() {
        return encoding.ifReady().flatMap(GuessedEncoding::doubt);
    }

    InputException fault(long id, String type, String cause) {
        int statement = slots[slotOf(id)] - 1;
        return InputException.in(
                path,
                "line " + text.lineAt(text.start(statement)) + ", #" + id + (type.isEmpty() ? "" : " " + type) + ": "
                        + cause);
    }

    /** The only complex entities that are looked for are solids, so the thousands of others are not parsed. */
    private boolean mayBe(int statement, String type) {
        int start = bodies[statement];
        return text.bytes[start] == '('
                ? text.startsWith(start + 1, "BREP") || text.startsWith(start + 1, "FACETED")
                : text.startsWith(start, type);
    }

    private Entity parse(int statement, int depth) {
        long id = ids[statement];
        return new Entity(
                this,
                id,
                new EntityParser(text.bytes, bodies[statement], text.ends.get(statement), cause -> fault(id, "", cause))
                        .parts(),
                depth);
    }

    private void index(int statement) {
        int start = text.start(statement);
        int at = start + 1;
        long id = 0;
        for (; text.bytes[at] >= '0' && text.bytes[at] <= '9' && at < start + 16; at++) {
            id = 10 * id + text.bytes[at] - '0';
        }
        if (at == start + 1 || text.bytes[at] != '=') {
            throw InputException.in(path, "line " + text.lineAt(start) + ": expected an entity's number and '='");
        }
        int slot = slotOf(id);
        if (slots[slot] != 0) {
            throw fault(id, "", "it is defined again on line " + text.lineAt(start));
        }
        ids[statement] = id;
        bodies[statement] = at + 1;
        slots[slot] = statement + 1;
    }

    private int slotOf(long id) {
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
