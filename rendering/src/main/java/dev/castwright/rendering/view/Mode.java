package dev.castwright.rendering.view;

/** What the 3D view draws. */
public enum Mode {
    /** The part in metal or in its file's colours, with its edges. */
    SHADED,
    /** The part coloured by the result's surface field, or one of the result's scenes. */
    MAP,
    /** The result's isovolumes inside a glassy skin. */
    VOLUME
}
