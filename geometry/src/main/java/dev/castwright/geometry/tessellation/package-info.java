/** Turns exact faces into triangles that meet along their shared edges. */
@NullMarked
package dev.castwright.geometry.tessellation;

import org.jspecify.annotations.NullMarked;
