package dev.castwright.study;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.DieDesign;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Where a study was last saved or opened from, and what it held then. */
record SavedAs(Path file, StudyState studyState) {
    /** Whether a state is of the part that was saved. */
    boolean isOf(StudyState now) {
        return files(now).equals(files(studyState));
    }

    /** Whether a state has decisions or marks that this lacks. Turning the view or showing another result is no work. */
    boolean lacks(StudyState now) {
        return !work(now).equals(work(studyState));
    }

    /** Whether a state has more than opening a part and choosing a built-in alloy would give again. */
    static boolean isWork(StudyState now) {
        Decisions decisions = now.decisions();
        return now.studiedPart() != null
                && (!decisions
                                .design()
                                .withAlloy(Alloy.DEFAULT)
                                .withSwitchedOff(Set.of())
                                .equals(DieDesign.UNDECIDED)
                        || !decisions.options().isEmpty()
                        || !now.view().marks().isEmpty()
                        || !decisions.alloy().changes().isEmpty());
    }

    private static Optional<List<Path>> files(StudyState studyState) {
        return Optional.ofNullable(studyState.studiedPart())
                .map(request -> request.source().files());
    }

    private static List<Object> work(StudyState studyState) {
        return List.of(
                studyState.decisions(),
                studyState.view().marks(),
                Optional.ofNullable(studyState.studiedPart()).map(ResultRequest::source),
                Optional.ofNullable(studyState.kept()).map(ResultRequest::source));
    }
}
