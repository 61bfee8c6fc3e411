package dev.castwright.geometry.voxel;

/** One of the two sides of a solid's surface. */
public enum Side {
    INSIDE(1),
    OUTSIDE(-1);

    private final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    /** The sign of a {@link DistanceField} on this side. */
    public int sign() {
        return sign;
    }
}
