package dev.castwright.rendering.exhibit;

import java.util.function.IntUnaryOperator;

/** The triangles that a view shows, and each one's colour. */
public record Painted(ShadedMesh shaded, IntUnaryOperator colours) {}
