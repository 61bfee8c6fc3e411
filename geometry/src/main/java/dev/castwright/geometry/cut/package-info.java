/** Building and cutting meshes so that they stay closed: cuts along lines, patches across loops, sweeps, lofts and offsets. */
@NullMarked
package dev.castwright.geometry.cut;

import org.jspecify.annotations.NullMarked;
