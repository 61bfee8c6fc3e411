package dev.castwright.geometry.search;

/** One search through a {@link TriangleTree}. Nearer boxes are opened first, and hopeless ones are skipped. */
abstract class Query {
    /** Boxes that rank at or above this cannot improve the answer. */
    double bound;

    /** The best rank that a triangle inside the box at this offset could have. */
    abstract double rank(float[] boxes, int offset);

    /** Looks at one triangle, which is stored at the offset as a corner and the two sides that leave it. */
    abstract void visit(double[] triangles, int offset, int triangle);
}
