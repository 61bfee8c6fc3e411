/** Legends, axes and markers, drawn alike in the window and in saved pictures. */
@NullMarked
package dev.castwright.rendering.overlay;

import org.jspecify.annotations.NullMarked;
