package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.EnclosingRectangle;
import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.Loop;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Plane;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Recognises pockets: flat floors with walls standing on nearly all of their outline. The inside of a cover is one. */
final class Pockets {
    private static final double WALLED_SHARE = 0.9;
    /** The sine of 45°: how far a wall may lean out. */
    private static final double MOST_LEAN = 0.71;

    private Pockets() {}

    static List<PartFeature> of(SolidFaces solid, Set<Integer> taken) {
        return solid.faces.stream()
                .filter(face ->
                        face.shape() instanceof Plane && !face.edges().isEmpty() && !taken.contains(face.number()))
                .flatMap(floor -> withFloor(solid, floor, taken).stream())
                .toList();
    }

    private static Optional<PartFeature> withFloor(SolidFaces solid, Face floor, Set<Integer> taken) {
        Frame frame = Frame.of(floor.centre(), floor.direction().orElseThrow());
        List<Edge> outline = floor.loops().stream()
                .filter(Loop::outer)
                .flatMap(loop -> loop.edges().stream())
                .toList();
        List<Root> walls = outline.stream()
                .flatMap(edge -> Root.at(solid, floor, edge, 0.5).stream())
                .filter(root -> Math.abs(root.up().dot(frame.z())) < MOST_LEAN)
                .toList();
        if (walls.isEmpty()
                || walls.stream().mapToDouble(root -> root.edge().length()).sum()
                        < WALLED_SHARE
                                * outline.stream().mapToDouble(Edge::length).sum()) {
            return Optional.empty();
        }

        double depth = walls.stream()
                .mapToDouble(root ->
                        frame.bounds(solid.mesh(List.of(root.base()))).getMax().getZ())
                .sorted()
                .toArray()[walls.size() / 2];
        List<Vector3D> corners = outline.stream()
                .flatMap(edge -> IntStream.range(0, edge.points().size())
                        .mapToObj(at ->
                                Root.at(solid, floor, edge, at / (edge.points().size() - 1.0))))
                .flatMap(Optional::stream)
                .map(Root::corner)
                .toList();
        Coordinate[] box = EnclosingRectangle.of(new GeometryFactory().createMultiPointFromCoords(frame.ring(corners)))
                .getCoordinates();
        if (box.length < 4) {
            return Optional.empty();
        }
        double width = Math.min(box[0].distance(box[1]), box[1].distance(box[2]));
        double length = Math.max(box[0].distance(box[1]), box[1].distance(box[2]));
        // A wall may run on far beyond the pocket, as the side of a hub does.
        Set<Integer> faces = Stream.concat(
                        Stream.of(floor.number()),
                        walls.stream().flatMap(root -> Stream.of(root.base(), root.fillet())))
                .filter(face -> face > 0
                        && !taken.contains(face)
                        && solid.graph.face(face).area() < 2 * Math.max(floor.area(), (length + width) * depth))
                .collect(Collectors.toSet());
        return Optional.of(PartFeature.of(
                FeatureKind.POCKET,
                solid,
                faces,
                PartFeature.dimensions(length, width, depth),
                Figure.detail("depthMm", depth),
                Figure.detail("lengthMm", length),
                Figure.detail("widthMm", width),
                Figure.detail("axis", VectorMath.tidy(frame.z()))));
    }
}
