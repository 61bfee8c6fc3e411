package dev.castwright.analysis.undercut.die;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.Skin;
import dev.castwright.analysis.undercut.feature.Mouths;
import dev.castwright.analysis.undercut.feature.SideCore;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.Extruded;
import dev.castwright.geometry.cut.Overlap;
import dev.castwright.geometry.cut.Span;
import dev.castwright.geometry.cut.Swelling;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The space that a side core fills as it is withdrawn: all that lies in front of the faces that it forms. */
final class Swept {
    /** The plate that joins several cores stands off the casting by this share of the block's margin. */
    private static final double CARRIER_GAP = 0.45;

    private Swept() {}

    /** It reaches out of the block, and a grain into the casting, so that it shares no face with either. A core whose faces show nothing to its direction has none. */
    static Optional<TriangleMesh> of(SideCore core, Casting casting, Block block, Progress progress) {
        Vector3D direction = core.direction();
        Frame frame = casting.frame(direction);
        double outside = frame.bounds(TriangleMesh.of(block.solid())).getMax().getZ() + block.margin();
        List<TriangleMesh> pieces = new ArrayList<>();
        List<List<Triangle>> fronts = core.skins().stream()
                .flatMap(skin -> fronts(skin, casting, block.frame().z(), direction))
                .toList();
        for (List<Triangle> front : fronts) {
            // No two pieces end or swell alike, so that those that touch overlap.
            double stagger = 1 + pieces.size() / (2.0 * fronts.size());
            pieces.add(Swelling.of(
                    TriangleMesh.of(Extruded.solid(front, direction, outside + stagger * block.margin())),
                    stagger * casting.grain()));
        }
        if (pieces.isEmpty()) {
            return Optional.empty();
        }
        if (core.skins().size() > 1) {
            double start = frame.bounds(casting.skin().mesh()).getMax().getZ() + CARRIER_GAP * block.margin();
            pieces.add(TriangleMesh.of(Extruded.solid(
                    carrier(pieces, frame, start, CARRIER_GAP * block.margin() / 4), direction, outside)));
        }
        return Optional.of(union(pieces, progress));
    }

    /** What of a simple feature pushes its core. Flat walls along the direction are left to be swept by their neighbours. */
    private static Stream<List<Triangle>> fronts(Skin skin, Casting casting, Vector3D pull, Vector3D direction) {
        Mouths mouths = Mouths.of(casting, skin, direction);
        List<Triangle> own = Stream.concat(
                        skin.facets().stream()
                                .filter(facet -> !(casting.face(facet).shape() instanceof Plane)
                                        || casting.lean(facet, direction) != 0)
                                .map(Facet::triangle),
                        mouths.triangles().stream())
                .toList();
        return Stream.of(own, Curtains.of(casting, skin, mouths.exit(), pull, direction))
                .flatMap(Swept::sheets)
                .filter(sheet -> sheet.stream()
                                .mapToDouble(triangle -> Quick.dot(triangle.areaVector(), direction))
                                .sum()
                        > Casting.UPRIGHT
                                * sheet.stream().mapToDouble(Triangle::area).sum());
    }

    /** The connected pieces of a surface. Each is swept on its own, since the sweeps of neighbours swell into each other. */
    private static Stream<List<Triangle>> sheets(List<Triangle> surface) {
        return surface.isEmpty()
                ? Stream.of()
                : EdgeTable.of(TriangleMesh.of(surface)).patches().groups().stream()
                        .map(sheet ->
                                Arrays.stream(sheet).mapToObj(surface::get).toList());
    }

    static TriangleMesh union(List<TriangleMesh> meshes, Progress progress) {
        int half = meshes.size() / 2;
        if (half == 0) {
            return meshes.get(0);
        }
        TriangleMesh one = union(meshes.subList(0, half), progress);
        TriangleMesh other = union(meshes.subList(half, meshes.size()), progress);
        return one.bounds().intersects(other.bounds())
                ? TriangleMesh.of(new Overlap(one, other, progress).union())
                : TriangleMesh.join(List.of(one, other));
    }

    /** The front of a plate at a level, which covers all the pieces and a border round them. */
    private static List<Triangle> carrier(List<TriangleMesh> pieces, Frame frame, double level, double border) {
        Bounds3D box = Boxes.grown(frame.bounds(TriangleMesh.join(pieces)), border);
        return Span.of(Stream.of(0, 1, 3, 2)
                .map(Boxes.corners(box)::get)
                .map(corner -> frame.point(corner.getX(), corner.getY(), level))
                .toList());
    }
}
