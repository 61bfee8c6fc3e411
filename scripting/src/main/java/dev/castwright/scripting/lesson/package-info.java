/** Guided lessons, which are plain files and hold no code. */
@NullMarked
package dev.castwright.scripting.lesson;

import org.jspecify.annotations.NullMarked;
