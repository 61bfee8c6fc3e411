package dev.castwright.analysis.result;

import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** The only region that was analysed. */
public record CropBox(Bounds3D box) implements Layer {}
