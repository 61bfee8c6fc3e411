package dev.castwright.analysis.machine;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A rule of die design that a die does not keep.
 *
 * @param place in the die's axes, or null if it has none
 */
public record BrokenRule(
        String title, String words, @Nullable Vector3D place) {}
