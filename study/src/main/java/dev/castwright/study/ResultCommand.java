package dev.castwright.study;

import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import java.nio.file.Path;
import java.util.List;

/** A command that asks something of the open part and shows the answer. It can be asked again, or of another part. */
public interface ResultCommand extends Command {
    /** One lower-case word. */
    String name();

    Options options();

    /** The files of further parts that it may read. */
    default List<Path> files(Decisions decisions) {
        return options().files();
    }

    /** Whether a study can hold it. One that only a script can ask again is left out. */
    default boolean isSaved() {
        return true;
    }

    /** Whether its answer's first scene shows the casting and nothing else, so that a camera can be fitted before any layer is made. */
    default boolean opensOnTheCasting() {
        return false;
    }

    /** Touches no study. */
    Result answer(StudiedPart studiedPart, Decisions decisions, Progress progress);

    @Override
    default void run(Study study, Progress progress) {
        study.show(
                study.studiedPart().asked(this, study.decisions(), progress.between(0, 0.6)), progress.between(0.6, 1));
    }
}
