package dev.castwright.rendering.colour;

import dev.castwright.geometry.mesh.Axis;

/** The colours of everything that is not data. */
public enum Theme {
    LIGHT(0xFBFCFE, 0xD9DFE8, 0x1F2630, 0xFFFFFF, 0x5B6B82),
    DARK(0x2B333F, 0x12161C, 0xE6EBF2, 0x0D1117, 0xB4C4DA);

    public static final int METAL = 0xB9C2CE;
    public static final int EDGE = 0x1B2129;
    public static final int SECTION = 0xE3A857;
    public static final int ACCENT = 0x2F81F7;
    public static final int HIGHLIGHT = 0x3D9BFF;
    public static final int LIT = 0xFFE119;

    public static final int SHEET = 0xD98BD0;

    /** Round a swatch, so that a dark one shows on a dark ground and a pale one on a pale ground. */
    public static final int RIM = 0x8B949E;

    private final int top;
    private final int bottom;
    private final int text;
    private final int panel;
    private final int glass;

    Theme(int top, int bottom, int text, int panel, int glass) {
        this.top = top;
        this.bottom = bottom;
        this.text = text;
        this.panel = panel;
        this.glass = glass;
    }

    public static int of(Axis axis) {
        return switch (axis) {
            case X -> 0xE5534B;
            case Y -> 0x46A758;
            case Z -> 0x4C8DF6;
        };
    }

    /** The background at a fraction of the way down. */
    public int background(double down) {
        return Rgb.mix(top, bottom, down);
    }

    public int text() {
        return text;
    }

    public int panel() {
        return panel;
    }

    public int glass() {
        return glass;
    }
}
