package dev.castwright.geometry.step;

/** Sound geometry of a kind that cannot be read. It spoils one edge or face, not the file. */
final class UnsupportedGeometry extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsupportedGeometry(Entity entity) {
        super(entity.type() + " is not supported");
    }
}
