package dev.castwright.app.workbench;

import javafx.scene.input.MouseEvent;

/** How the mouse turns, pans and zooms the view, as in the CAD program that the user knows. The left button turns the view in all of them. */
public enum MouseHabit {
    USUAL("Castwright"),
    SOLIDWORKS("SolidWorks"),
    FUSION("Fusion"),
    FREECAD("FreeCAD");

    private final String title;

    MouseHabit(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Otherwise the drag pans. */
    public boolean orbits(MouseEvent drag) {
        boolean middle = drag.isMiddleButtonDown();
        if (drag.isPrimaryButtonDown() && !middle) {
            return !drag.isShiftDown();
        }
        return switch (this) {
            case USUAL -> false;
            case SOLIDWORKS -> middle && !drag.isControlDown();
            case FUSION -> middle && drag.isShiftDown();
            case FREECAD -> middle ? drag.isPrimaryButtonDown() || drag.isSecondaryButtonDown() : drag.isShiftDown();
        };
    }

    /** It is 1 if rolling the wheel away zooms in, and otherwise -1. */
    public int wheelSense() {
        return this == SOLIDWORKS || this == FUSION ? -1 : 1;
    }
}
