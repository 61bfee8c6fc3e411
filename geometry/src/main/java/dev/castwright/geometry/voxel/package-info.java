/** Solids as voxels: filling, distance transforms, medial surfaces and watersheds. */
@NullMarked
package dev.castwright.geometry.voxel;

import org.jspecify.annotations.NullMarked;
