package dev.castwright.geometry.face;

/** How two faces meet, seen from outside the metal. */
public enum Convexity {
    /** An outside corner. */
    CONVEX,
    /** An inside corner. */
    CONCAVE,
    /** At a tangent. */
    SMOOTH
}
