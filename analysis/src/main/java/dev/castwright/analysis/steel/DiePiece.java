package dev.castwright.analysis.steel;

import dev.castwright.geometry.mesh.TriangleMesh;

/** One closed solid of a die, in the part's axes. */
public record DiePiece(String name, Kind kind, TriangleMesh mesh) {
    /** What a piece is. There is one each of the first three, which is named for its kind. */
    public enum Kind {
        CASTING,
        CORE,
        CAVITY,
        SLIDE,
        LIFTER,
        /** The pins with their plate. */
        EJECTORS
    }
}
