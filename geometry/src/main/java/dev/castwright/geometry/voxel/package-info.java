/** Solids as voxels: filling, distance transforms and medial surfaces. */
@NullMarked
package dev.castwright.geometry.voxel;

import org.jspecify.annotations.NullMarked;
