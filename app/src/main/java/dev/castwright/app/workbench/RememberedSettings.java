package dev.castwright.app.workbench;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.View;
import dev.castwright.study.Open;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;

/** What is remembered from one start to the next: the recent files, the theme, the unit of lengths and the habit of the mouse. */
public final class RememberedSettings {
    private static final int MOST_RECENT = 8;

    private final Preferences store;

    public RememberedSettings(Preferences store) {
        this.store = store;
    }

    /** The parts opened lately that are still there, newest first, each with the unit that it was given. */
    public List<Open> recent() {
        List<Open> recent = new ArrayList<>();
        for (int place = 0; place < MOST_RECENT; place++) {
            File file = new File(store.get("file" + place, ""));
            if (file.isFile()) {
                recent.add(new Open(
                        file.toPath(),
                        named(LengthUnit.values(), "unit" + place).orElse(null),
                        null,
                        null));
            }
        }
        return recent;
    }

    /** A set of several files is not remembered. */
    public void opened(Open open) {
        if (!open.more().isEmpty()) {
            return;
        }
        Path file = open.file().toAbsolutePath().normalize();
        List<Open> recent = recent();
        recent.removeIf(earlier -> earlier.file().equals(file));
        recent.add(0, new Open(file, open.unit(), null, null));
        for (int place = 0; place < MOST_RECENT; place++) {
            store.put(
                    "file" + place,
                    place < recent.size() ? recent.get(place).file().toString() : "");
            store.put(
                    "unit" + place,
                    place < recent.size() ? String.valueOf(recent.get(place).unit()) : "");
        }
    }

    /** The view to start in. */
    public View view() {
        return new View()
                .withTheme(named(Theme.values(), "theme").orElse(Theme.LIGHT))
                .withLengths(named(Lengths.values(), "lengths").orElse(Lengths.MM));
    }

    public MouseHabit mouseHabit() {
        return named(MouseHabit.values(), "mouse").orElse(MouseHabit.USUAL);
    }

    public void chose(MouseHabit habit) {
        store.put("mouse", habit.name());
    }

    public void chose(View view) {
        store.put("theme", view.theme().name());
        store.put("lengths", view.lengths().name());
    }

    private <E extends Enum<E>> Optional<E> named(E[] constants, String key) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equals(store.get(key, "")))
                .findFirst();
    }
}
