/**
 * A part and its result, prepared once for drawing and picking.
 *
 * <p>Throughout rendering, a <i>core</i> is an isovolume: the voxels of a field that are past a threshold, such as the middle of a
 * heavy section. It has nothing to do with the cores of a die.
 */
@NullMarked
package dev.castwright.rendering.model;

import org.jspecify.annotations.NullMarked;
