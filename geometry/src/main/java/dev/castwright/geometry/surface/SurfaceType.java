package dev.castwright.geometry.surface;

/** What kind of surface a face lies on. */
public enum SurfaceType {
    PLANE,
    CYLINDER,
    CONE,
    SPHERE,
    TORUS,
    FREE_FORM
}
