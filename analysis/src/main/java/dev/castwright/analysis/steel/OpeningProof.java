package dev.castwright.analysis.steel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Sweeps the finished solids of a die through its opening, knowing nothing of how they were made.
 *
 * <p>For each two pieces that move past each other, rays start just under the faces that lead, and run as far as the move. A ray
 * counts if it enters the other piece, and so do its neighbours on both sides. So sliding contact passes.
 */
public final class OpeningProof {
    /** As shares of the casting's size: the depth of contact that passes, and the spacing of the rays. */
    private static final double TOUCH = 5e-4;

    static final double SPACING = 1 / 150.0;
    /** The sine of a lean that is only rounding. */
    private static final double LEADING = 1e-4;

    /**
     * Something that keeps a die from being made or opened.
     *
     * @param pieces the names of the one or two at fault
     * @param loose whether it is steel that is cut off from its piece. Otherwise two pieces collide
     * @param amount the volume in mm³ of loose steel, or the area in mm² of a collision
     */
    public record Fault(
            List<String> pieces, boolean loose, Vector3D centre, Bounds3D extent, double amount, String words) {}

    private final List<DiePiece> pieces;
    private final List<TriangleTree> trees;
    private final double size;
    private final Progress progress;

    private OpeningProof(List<DiePiece> pieces, List<TriangleTree> trees, double size, Progress progress) {
        this.pieces = pieces;
        this.trees = trees;
        this.size = size;
        this.progress = progress;
    }

    /** There are none for a sound die. Each piece has its tree. The size is the casting's, in millimetres. */
    static List<Fault> faults(
            List<DiePiece> pieces, List<TriangleTree> trees, List<Opening.Step> steps, double size, Progress progress) {
        OpeningProof proof = new OpeningProof(pieces, trees, size, progress.muted());
        List<Fault> faults = new ArrayList<>();
        pieces.stream()
                .filter(piece -> piece.kind() != DiePiece.Kind.CASTING)
                .flatMap(proof::loose)
                .forEach(faults::add);
        List<Vector3D> places = Collections.nCopies(pieces.size(), Vector3D.ZERO);
        for (Opening.Step step : steps) {
            List<Vector3D> before = places;
            List<Vector3D> moves = pieces.stream()
                    .map(piece -> step.moves().getOrDefault(piece.name(), Vector3D.ZERO))
                    .toList();
            faults.addAll(proof.collisions(before, moves, step.title()));
            places = IntStream.range(0, pieces.size())
                    .mapToObj(at -> before.get(at).add(moves.get(at)))
                    .toList();
        }
        return faults;
    }

    /** Those of one step, for where each piece stands at its start and how it moves. Of two pieces, the smaller is sampled. */
    private List<Fault> collisions(List<Vector3D> places, List<Vector3D> moves, String step) {
        List<Fault> collisions = new ArrayList<>();
        for (int one = 0; one < pieces.size(); one++) {
            for (int other = one + 1; other < pieces.size(); other++) {
                boolean smaller =
                        pieces.get(one).mesh().area() < pieces.get(other).mesh().area();
                int moving = smaller ? one : other;
                int standing = smaller ? other : one;
                collision(
                                moving,
                                standing,
                                places.get(moving).subtract(places.get(standing)),
                                moves.get(moving).subtract(moves.get(standing)),
                                step)
                        .ifPresent(collisions::add);
            }
        }
        return collisions;
    }

    private Stream<Fault> loose(DiePiece piece) {
        return EdgeTable.of(piece.mesh()).patches().groups().stream()
                .map(piece.mesh()::select)
                .sorted(Comparator.comparingDouble(shell -> -shell.volume()))
                .skip(1)
                .filter(shell -> shell.volume() > Math.pow(SPACING * size / 2, 3))
                .map(shell -> new Fault(
                        List.of(piece.name()),
                        true,
                        shell.landmark(),
                        shell.bounds(),
                        shell.volume(),
                        "Some of the " + piece.name() + " is cut off from the rest."));
    }

    /** The offset is where the one stands from the other at the start, and the move is as seen from the other too. */
    private Optional<Fault> collision(int moving, int standing, Vector3D offset, Vector3D move, String step) {
        double travel = move.norm();
        if (travel < TOUCH * size) {
            return Optional.empty();
        }
        Vector3D way = move.normalize();
        Vector3D across = way.orthogonal().multiply(TOUCH * size / 2);
        List<Vector3D> beside = List.of(Vector3D.ZERO, across, across.negate(), way.cross(across), across.cross(way));
        TriangleMesh mesh = pieces.get(moving).mesh();
        Predicate<SurfaceSample> isBlocked = sample -> {
            Vector3D start = sample.point().subtract(TOUCH * size, sample.normal());
            return beside.stream()
                            .allMatch(shift -> enters(standing, start.add(shift).add(offset), way, travel))
                    && trees.get(moving).winding(start) > 0;
        };
        List<SurfaceSample> blocked = Parallel.map(
                        mesh.triangleCount(),
                        progress,
                        triangle -> mesh.normal(triangle).dot(way) < LEADING
                                ? List.<SurfaceSample>of()
                                : SurfaceSample.cover(mesh, triangle, SPACING * size).stream()
                                        .filter(isBlocked)
                                        .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        double area = blocked.stream()
                .mapToDouble(sample -> sample.area() * sample.normal().dot(way))
                .sum();
        if (area < Math.pow(SPACING * size, 2)) {
            return Optional.empty();
        }
        List<String> names =
                List.of(pieces.get(moving).name(), pieces.get(standing).name());
        return Optional.of(new Fault(
                names,
                false,
                blocked.get(blocked.size() / 2).point(),
                Bounds3D.from(blocked.stream().map(SurfaceSample::point).toList()),
                area,
                step + ", and the " + names.get(0) + " runs into the " + names.get(1) + "."));
    }

    private boolean enters(int piece, Vector3D start, Vector3D way, double travel) {
        return trees.get(piece).cast(start, way, travel) != null;
    }
}
