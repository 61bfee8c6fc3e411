/** Cutting and joining meshes so that they stay closed: along lines, across loops, and by each other. */
@NullMarked
package dev.castwright.geometry.cut;

import org.jspecify.annotations.NullMarked;
