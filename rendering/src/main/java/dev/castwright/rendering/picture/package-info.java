/** Saved pictures, made with no display. */
@NullMarked
package dev.castwright.rendering.picture;

import org.jspecify.annotations.NullMarked;
