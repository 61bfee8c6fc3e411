package dev.castwright.rendering.colour;

import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Two lamps that move with the camera. Directions are the screen's: x to the right, y down, z away from the eye. */
public final class Lighting {
    public static final double AMBIENT = 0.42;

    /** A lamp, and the unit direction towards it. */
    public record Lamp(Vector3D towards, double strength) {}

    public static final Lamp KEY = new Lamp(Vector3D.of(-0.4, -0.62, -0.68).normalize(), 0.48);
    public static final Lamp FILL = new Lamp(Vector3D.of(0.55, 0.15, -0.82).normalize(), 0.3);

    private static final Vector3D HALFWAY =
            KEY.towards.add(Vector3D.of(0, 0, -1)).normalize();
    private static final double GLOSS = 0.14;

    private Lighting() {}

    /** The colour of a surface with this normal of any length, lit on whichever side faces the eye. */
    public static int shade(int colour, double x, double y, double z) {
        double scale = (z > 0 ? -1 : 1) / Math.sqrt(x * x + y * y + z * z + 1e-30);
        double brightness = AMBIENT
                + KEY.strength * facing(KEY.towards, x, y, z, scale)
                + FILL.strength * facing(FILL.towards, x, y, z, scale);
        double highlight = facing(HALFWAY, x, y, z, scale);
        for (int squaring = 0; squaring < 5; squaring++) {
            highlight *= highlight;
        }
        return Rgb.lit(colour, brightness, GLOSS * highlight);
    }

    private static double facing(Vector3D direction, double x, double y, double z, double scale) {
        double cosine = (direction.getX() * x + direction.getY() * y + direction.getZ() * z) * scale;
        return cosine > 0 ? cosine : 0;
    }
}
