/** The only part of rendering that needs JavaFX. */
@NullMarked
package dev.castwright.rendering.fx;

import org.jspecify.annotations.NullMarked;
