/** Draws and picks the 3D view on the processor alone, with no display. */
@NullMarked
package dev.castwright.rendering.cpu;

import org.jspecify.annotations.NullMarked;
