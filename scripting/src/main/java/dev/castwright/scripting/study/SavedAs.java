package dev.castwright.scripting.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a study was last saved or opened from, and what it held then. */
record SavedAs(Path file, Moment moment) {
    /** Whether a moment is of the part that was saved. */
    boolean isOf(Moment now) {
        return files(now).equals(files(moment));
    }

    /** Whether a moment has decisions that this lacks. Turning the view or showing another result is no work. */
    boolean lacks(Moment now) {
        return !work(now).equals(work(moment));
    }

    /** Whether a moment has more than opening a part and choosing a built-in alloy would give again. */
    static boolean isWork(Moment now) {
        Decisions decisions = now.decisions();
        return now.subject() != null
                && (!decisions.gates().isEmpty()
                        || !decisions.options().isEmpty()
                        || !decisions.alloy().changes().isEmpty());
    }

    private static Optional<List<Path>> files(Moment moment) {
        return Optional.ofNullable(moment.subject())
                .map(recipe -> recipe.source().files());
    }

    private static List<Object> work(Moment moment) {
        return List.of(
                moment.decisions(),
                Optional.ofNullable(moment.subject()).map(Recipe::source),
                Optional.ofNullable(moment.kept()).map(Recipe::source));
    }
}
