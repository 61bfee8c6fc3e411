package dev.castwright.geometry.surface;

/** A place on a surface, by its two parameters. */
public record Uv(double u, double v) {
    public Uv swapped() {
        return new Uv(v, u);
    }
}
