package dev.castwright.analysis.steel;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.LinearSweep;
import dev.castwright.geometry.cut.MeshOffset;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.FineLattice;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The box of steel round a casting, and the casting in it. Both are in the die's own axes, with z along the pull, as is all that is
 * shaped from them.
 */
final class Insert {
    /** In millimetres: the steel round the cavity. A casting that is smaller than this has its own size round it. */
    private static final double MARGIN = 40;
    /** A large casting has this share of its size. */
    private static final double MARGIN_SHARE = 0.18;
    /** Of the box's longest side: twenty steps of the lattice to which solids are rounded. */
    private static final double OVERLAP_SHARE = 4e-5;

    /** In slacks. A nose reaches one slack past its undercut, and a sample that lay just there would be in it or not by rounding. */
    private static final double JUST_OFF = 1.25;

    /** Coarser than the noise in the directions of a STEP file, and a thousand times finer than any draft. */
    private static final FineLattice DIRECTIONS = new FineLattice(0x1p-20);

    /** How many times as coarse the lattice for shadows is. Its step is about a twentieth of the overlap. */
    private static final double SHADOW_NOISE = 400;

    static final Vector3D UP = Axis.Z.direction();
    static final Vector3D DOWN = Vector3D.of(0, 0, -1);
    static final Frame AXES = Frame.of(Vector3D.ZERO, UP);

    final CastingSurface surface;
    final Frame frame;
    /** To which the casting is rounded, and all that cuts the steel. */
    final FineLattice lattice;

    /** For points that shadows cut on the casting. A grazing shadow magnifies the noise of turning, so it is coarser. */
    final FineLattice shadowLattice;

    final TriangleTree casting;
    final Bounds3D box;
    /** In millimetres: how far a shape reaches into its neighbour, so that no gap is left between them. */
    final double overlap;
    /** In millimetres: what the tessellation leaves in doubt. */
    final double slack;

    /** Its origin is in the middle of the casting, so that all that is shaped from it is the same however the file places the part. */
    static Insert around(CastingSurface surface, Frame axes, Progress progress) {
        TriangleMesh mesh = surface.tree().mesh();
        Frame frame = axes.movedTo(axes.placement().apply(axes.bounds(mesh).getCentroid()));
        return new Insert(
                surface,
                frame,
                TriangleTree.of(local(mesh, frame, FineLattice.forSize(surface.size())), progress),
                List.of());
    }

    private Insert(CastingSurface surface, Frame frame, TriangleTree casting, List<Vector3D> held) {
        this.surface = surface;
        this.frame = frame;
        lattice = FineLattice.forSize(surface.size());
        shadowLattice = FineLattice.forSize(SHADOW_NOISE * surface.size());
        this.casting = casting;
        double longest = Boxes.longestSide(casting.mesh().bounds());
        box = Bounds3D.builder()
                .add(Boxes.grown(casting.mesh().bounds(), Math.max(MARGIN_SHARE * longest, Math.min(MARGIN, longest))))
                .addAll(held)
                .build();
        overlap = OVERLAP_SHARE * Boxes.longestSide(box);
        slack = surface.greatestSlack() + overlap;
    }

    /** The same, grown to hold a box. */
    Insert holding(Bounds3D room) {
        return new Insert(surface, frame, casting, List.of(room.getMin(), room.getMax()));
    }

    /** A mesh that is given in the part's axes. */
    TriangleMesh local(TriangleMesh mesh) {
        return local(mesh, frame, lattice);
    }

    private static TriangleMesh local(TriangleMesh mesh, Frame frame, FineLattice lattice) {
        return lattice.round(mesh.transform(frame.placement().inverse()));
    }

    /** A point that is given in the part's axes. */
    Vector3D local(Vector3D point) {
        return lattice.round(frame.local(point));
    }

    /** A unit direction that is given in the part's axes. One that is level, or along a side, is exactly so. */
    Vector3D localDirection(Vector3D direction) {
        return VectorMath.tidy(DIRECTIONS.round(frame.components(direction)));
    }

    /** A mesh in the part's axes again. */
    TriangleMesh placed(TriangleMesh mesh) {
        return mesh.transform(frame.placement());
    }

    Vector3D placed(Vector3D point) {
        return frame.point(point.getX(), point.getY(), point.getZ());
    }

    PartingLine placed(PartingLine line) {
        return new PartingLine(line.points().stream().map(this::placed).toList(), line.outer(), line.step());
    }

    /** In millimetres: what is no further than this from the casting is made by the tessellation. */
    double film() {
        return 2 * slack;
    }

    /** A solid with its faces moved in by the overlap. */
    TriangleMesh shrunk(TriangleMesh solid) {
        return MeshOffset.of(solid.flip(triangle -> true), overlap).flip(triangle -> true);
    }

    /** About so many points, spread just off some of the casting's surface. */
    List<SurfaceSample> justOff(TriangleMesh skin, int count) {
        return SurfaceSample.spread(skin, count).stream()
                .map(sample -> new SurfaceSample(
                        sample.point().add(JUST_OFF * slack, sample.normal()), sample.normal(), sample.area()))
                .toList();
    }

    /** The first metal on a ray. */
    @Nullable
    Hit metal(Vector3D start, Vector3D direction) {
        return casting.cast(start, direction, Double.POSITIVE_INFINITY);
    }

    /** The corners as seen along the pull, anticlockwise, at a height. */
    static List<Vector3D> corners(Bounds3D box, double height) {
        Vector3D low = box.getMin();
        Vector3D high = box.getMax();
        return List.of(
                Vector3D.of(low.getX(), low.getY(), height),
                Vector3D.of(high.getX(), low.getY(), height),
                Vector3D.of(high.getX(), high.getY(), height),
                Vector3D.of(low.getX(), high.getY(), height));
    }

    TriangleMesh solid() {
        return prism(corners(box, box.getMin().getZ()), UP, box.getMax().getZ());
    }

    /** A flat polygon, anticlockwise about a unit direction, swept to a level along that. */
    static TriangleMesh prism(List<Vector3D> polygon, Vector3D direction, double level) {
        int[] cap = PolygonTriangles.of(polygon);
        return TriangleMesh.of(LinearSweep.solid(
                IntStream.range(0, cap.length / 3)
                        .mapToObj(at -> new Triangle(
                                polygon.get(cap[3 * at]), polygon.get(cap[3 * at + 1]), polygon.get(cap[3 * at + 2])))
                        .toList(),
                direction,
                level));
    }
}
