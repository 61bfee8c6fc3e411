/** The 3D view and the slices. */
@NullMarked
package dev.castwright.app.viewport;

import org.jspecify.annotations.NullMarked;
