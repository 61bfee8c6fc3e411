package dev.castwright.rendering.view;

/** What the 3D view draws. */
public enum Mode {
    /** The part in plain metal, with its edges. */
    SHADED,
    /** The part coloured by the result's surface field. */
    MAP,
    /** The result's cores inside a glassy skin. */
    VOLUME
}
