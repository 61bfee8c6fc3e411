package dev.castwright.study;

import dev.castwright.geometry.Progress;
import dev.castwright.study.source.FileCopy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to make a {@link StudiedPart} again: what is opened, and what is then asked of it under which decisions. */
public record ResultRequest(Open source, @Nullable ResultCommand resultCommand, Decisions decisions) {
    /** The kept files that it holds on to. */
    Stream<FileCopy> copies() {
        return Stream.concat(source.copies().stream(), decisions.copies().values().stream());
    }

    /**
     * Takes the studied part from those at hand if it is there. Otherwise it is worked out, and its files are read unless one of them
     * has its part.
     */
    StudiedPart make(List<StudiedPart> atHand, Progress progress) {
        Optional<StudiedPart> same = atHand.stream()
                .filter(studiedPart -> studiedPart.request().equals(this))
                .findFirst();
        if (same.isPresent()) {
            return same.get();
        }
        StudiedPart bare = atHand.stream()
                .filter(studiedPart -> studiedPart.source().withSolid(null).equals(source.withSolid(null)))
                .findFirst()
                .map(studiedPart -> studiedPart.picking(source.solid()))
                .orElseGet(() -> source.read(progress.between(0, 0.3)));
        return resultCommand == null ? bare : bare.askedAgain(resultCommand, decisions, progress.between(0.3, 1));
    }
}
