package dev.castwright.app.viewport;

/** Something in the 3D view while it is held by the mouse. Places are in the view's pixels. */
interface Handle {
    void moveTo(double x, double y);

    void drop(double x, double y);

    /** Lets go of it, and leaves it where it was. */
    void abandon();
}
