package dev.castwright.analysis.undercut;

import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A part whose undercuts along z follow from its dimensions. Most are cut from a block of 70 x 50 x 30. */
record Specimen(
        String name, TriangleMesh mesh, double area, List<String> types, int unreleasable, List<Vector3D> cores) {
    static final Vector3D X = Axis.X.direction();
    static final Vector3D Y = Axis.Y.direction();
    static final Vector3D Z = Axis.Z.direction();
    static final TriangleMesh BLOCK = Shapes.box(70, 50, 30);

    /** 20 deep, 20 wide and 12 high, open towards x. */
    static final TriangleMesh POCKET = Shapes.box(50, 15, 9, 71, 35, 21);

    static final double POCKET_AREA = 20 * 2 * (20 + 12) + 20 * 12;
    static final TriangleMesh CUP = Shapes.cut(BLOCK, Shapes.box(6, 6, 6, 64, 44, 31));

    /** A base, a post at its low x end, and on that a ledge that overhangs by 12. It is 40 long. */
    static final TriangleMesh LEDGE = profile(40, 0, 0, 60, 0, 60, 6, 6, 6, 6, 24, 18, 24, 18, 30, 0, 30);

    /** A rod with a taper, from a point along a direction. */
    static TriangleMesh rod(double x, double y, double z, Vector3D axis, double length, double from, double to) {
        return Shapes.turned(Vector3D.of(x, y, z), axis, 0, 0, from, length, to);
    }

    /** An anticlockwise outline in x and z, from y = 0 to a length. */
    static TriangleMesh profile(double length, double... outline) {
        return Shapes.prism(-length, 0, outline)
                .transform(AffineTransformMatrix3D.of(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0));
    }

    static List<Specimen> all() {
        double pi = Math.PI;
        TriangleMesh pocketed = Shapes.cut(BLOCK, POCKET);
        Vector3D slant = Vector3D.of(0.8, 0.6, 0);
        return List.of(
                of("cup", Shapes.cut(CUP, rod(35, 25, -1, Z, 9, 4, 4)), 0, "", 0),
                of("ball", Shapes.ball(Vector3D.ZERO, 20), 0, "", 0),
                of(
                        "twisted bore",
                        Shapes.cut(BLOCK, Shapes.turned(Vector3D.of(35, 25, 5), Z, 0.5, 0, 15, 9, 15, 18, 15, 27, 15)),
                        0,
                        "",
                        0),
                of(
                        "twisted boss",
                        Shapes.joined(BLOCK, Shapes.turned(Vector3D.of(35, 25, 29), Z, 0.4, 0, 15, 9, 15, 18, 15)),
                        0,
                        "",
                        0),
                of("pocket", pocketed, POCKET_AREA, "BLIND", 0, X),
                of(
                        "slanted hole",
                        Shapes.cut(BLOCK, rod(54, 13, 15, slant, 30, 3, 3)),
                        6 * pi * 20 + 9 * pi,
                        "BLIND",
                        0,
                        slant),
                of(
                        "countersunk hole",
                        Shapes.cut(BLOCK, Shapes.turned(Vector3D.of(50, 25, 15), X, 0, 0, 3, 18, 3, 21, 6)),
                        6 * pi * 18 + 9 * pi + 8 * pi * Math.sqrt(8),
                        "BLIND",
                        0,
                        X),
                of(
                        "cone",
                        Shapes.cut(BLOCK, rod(50, 25, 15, X, 30, 3, 6)),
                        8 * pi * Math.hypot(20, 2) + 9 * pi,
                        "TAPERED_BLIND",
                        0,
                        X),
                of("cross hole", Shapes.cut(BLOCK, rod(30, -1, 15, Y, 52, 4, 4)), 8 * pi * 50, "THROUGH", 0, Y),
                of(
                        "tapered cross hole",
                        Shapes.cut(BLOCK, rod(30, -10, 15, Y, 70, 2, 9)),
                        11 * pi * Math.hypot(50, 5),
                        "TAPERED_THROUGH",
                        0,
                        Y),
                of(
                        "window in a cup",
                        Shapes.cut(CUP, rod(60, 25, 18, X, 11, 4, 4)),
                        8 * pi * 6,
                        "THROUGH_INTO_MOULDABLE",
                        0,
                        X),
                of(
                        "hole into a pocket",
                        Shapes.cut(pocketed, rod(60, 30, 15, Y, 21, 3, 3)),
                        POCKET_AREA - 9 * pi + 6 * pi * 15,
                        "THROUGH_INTO_UNDERCUT",
                        0,
                        X,
                        Y),
                of(
                        "elbow",
                        Shapes.cut(BLOCK, Shapes.prism(9, 21, 50, 15, 71, 15, 71, 35, 58, 35, 58, 51, 50, 51)),
                        2 * (400 + 120) + 12 * (20 + 12 + 15 + 35),
                        "UNBOUNDED",
                        0,
                        X,
                        Y),
                of(
                        "hole in a pocket",
                        Shapes.cut(pocketed, rod(42, 25, 15, X, 9, 3, 3)),
                        POCKET_AREA + 6 * pi * 8,
                        "NESTED_BLIND",
                        0,
                        X),
                of(
                        "hole in a pocket's wall",
                        Shapes.cut(pocketed, rod(60, 34, 15, Y, 7, 3, 3)),
                        POCKET_AREA + 6 * pi * 6,
                        "NESTED_BLIND",
                        1,
                        X),
                of(
                        "pin in a pocket",
                        Shapes.joined(pocketed, rod(49, 25, 15, X, 9, 3, 3)),
                        POCKET_AREA + 6 * pi * 8,
                        "NESTED_PROTRUSION",
                        0,
                        X),
                of(
                        "pin on a pocket's wall",
                        Shapes.joined(pocketed, rod(60, 29, 15, Y, 7, 3, 3)),
                        POCKET_AREA + 6 * pi * 6,
                        "NESTED_PROTRUSION",
                        1,
                        X),
                of(
                        "three holes",
                        Shapes.cut(
                                BLOCK,
                                rod(60, 12, 15, X, 11, 3, 3),
                                rod(60, 38, 15, X, 11, 3, 3),
                                rod(20, 40, 15, Y, 11, 3, 3)),
                        3 * 69 * pi,
                        "BLIND BLIND BLIND",
                        0,
                        X,
                        Y),
                of("ledge", LEDGE, 40 * (12 + 18 + 12), "OTHER", 0, X),
                of(
                        "dovetail",
                        profile(40, 0, 0, 30, 0, 30, 12, 22, 6, 22, 24, 30, 18, 30, 30, 0, 30),
                        40 * (10 + 18 + 10),
                        "OTHER",
                        0,
                        Y),
                of(
                        "spool",
                        Shapes.turned(Vector3D.ZERO, Z, 0, 0, 20, 4, 20, 4, 12, 14, 12, 14, 20, 18, 20),
                        2 * pi * (400 - 144) + 24 * pi * 10,
                        "OTHER",
                        0,
                        X,
                        X.negate()),
                of(
                        "groove in a bore",
                        Shapes.cut(
                                BLOCK,
                                Shapes.turned(
                                        Vector3D.of(35, 25, -1), Z, 0, 0, 8, 14, 8, 14, 12, 18, 12, 18, 8, 32, 8)),
                        2 * pi * (144 - 64) + 24 * pi * 4,
                        "OTHER",
                        1),
                of("void", Shapes.cut(BLOCK, Shapes.box(10, 10, 10, 20, 20, 20)), 600, "OTHER", 1));
    }

    private static Specimen of(
            String name, TriangleMesh mesh, double area, String types, int unreleasable, Vector3D... cores) {
        return new Specimen(
                name,
                mesh,
                area,
                types.isEmpty() ? List.of() : List.of(types.split(" ")),
                unreleasable,
                List.of(cores));
    }

    /** Whether its cores could as well leave another way, by its symmetry. */
    boolean hasChoice() {
        return Set.of("cross hole", "dovetail", "spool").contains(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
