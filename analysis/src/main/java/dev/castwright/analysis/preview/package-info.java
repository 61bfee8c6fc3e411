/** Rough answers that are quick enough to follow the hand, while a gate or the pull is dragged. */
@NullMarked
package dev.castwright.analysis.preview;

import org.jspecify.annotations.NullMarked;
