package dev.castwright.scripting.study;

import dev.castwright.rendering.view.View;
import org.jspecify.annotations.Nullable;

/** A study's state without its parts and results, which can be made again. This is what is saved, and what is undone to. */
public record Moment(
        @Nullable Recipe subject,
        View view,
        Decisions decisions,
        @Nullable Recipe kept) {}
