package dev.castwright.analysis.result;

import dev.castwright.geometry.mesh.DicedMesh;
import java.util.function.IntToDoubleFunction;

/** A value at each vertex of a part's surface. NaN is where the analysis did not look. */
public record SurfaceField(Scale scale, DicedMesh surface, IntToDoubleFunction values) implements Layer {}
