package dev.castwright.study;

import dev.castwright.study.source.FileCopy;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The states to which a study can be undone and redone. Only the latest few keep their results at hand. */
final class UndoHistory {
    private static final int MOST_STEPS = 500;
    private static final int MOST_AT_HAND = 3;

    /** The memory that the copies of parts' files may take. Each step keeps those that it was made with. */
    private static final long MOST_KEPT_BYTES = Runtime.getRuntime().maxMemory() / 10;

    /** The result that is shown straight after one of these commands is part of the same step. */
    private static final Set<String> PREPARING = Set.of("open", "gate", "removeGate", "adopt", "alloy");

    private final Deque<StudyState> before = new ArrayDeque<>();
    private final Deque<StudyState> after = new ArrayDeque<>();
    private final Deque<SoftReference<StudiedPart>> atHand = new ArrayDeque<>();
    private @Nullable ScriptLine last;

    /** Notes the state that a command is about to leave. */
    void leave(Study.Snapshot state, ScriptLine command) {
        boolean continues = last != null && command.method().equals("show") && PREPARING.contains(last.method());
        if (!continues) {
            before.push(state.studyState());
        }
        while (before.size() > MOST_STEPS || (before.size() > 1 && keptBytes() > MOST_KEPT_BYTES)) {
            before.removeLast();
        }
        after.clear();
        last = command;
        hold(state.studiedPart());
    }

    Optional<StudyState> peek(boolean back) {
        return Optional.ofNullable((back ? before : after).peek());
    }

    /** Takes the step that {@link #peek} told of, from this state. */
    void step(boolean back, Study.Snapshot state) {
        (back ? before : after).poll();
        (back ? after : before).push(state.studyState());
        last = null;
        hold(state.studiedPart());
    }

    List<StudiedPart> atHand() {
        return atHand.stream().flatMap(held -> Stream.ofNullable(held.get())).toList();
    }

    private long keptBytes() {
        return before.stream()
                .flatMap(studyState ->
                        Stream.of(studyState.studiedPart(), studyState.kept()).filter(Objects::nonNull))
                .flatMap(ResultRequest::copies)
                .distinct()
                .mapToLong(FileCopy::packedSize)
                .sum();
    }

    private void hold(@Nullable StudiedPart studiedPart) {
        if (studiedPart != null) {
            atHand.removeIf(held -> studiedPart.equals(held.get()));
            atHand.push(new SoftReference<>(studiedPart));
            if (atHand.size() > MOST_AT_HAND) {
                atHand.removeLast();
            }
        }
    }
}
