package dev.castwright.rendering.view;

/** What the 3D view draws. */
public enum Mode {
    /** The part in plain metal, with its edges. */
    SHADED,
    /** The part coloured by the result's surface field, or one of the result's scenes. */
    MAP,
    /** The result's cores inside a glassy skin. */
    VOLUME
}
