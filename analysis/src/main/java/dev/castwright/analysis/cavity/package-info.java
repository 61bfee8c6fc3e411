/** A part's metal as voxels, which the analyses of filling and freezing share. */
@NullMarked
package dev.castwright.analysis.cavity;

import org.jspecify.annotations.NullMarked;
