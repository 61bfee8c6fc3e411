/** Flat slices through voxel fields. */
@NullMarked
package dev.castwright.rendering.slice;

import org.jspecify.annotations.NullMarked;
