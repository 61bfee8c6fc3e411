package dev.castwright.analysis.undercut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.steel.DiePiece;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.Opening;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class DieSteelTest {
    private static final Vector3D Z = Specimen.Z;

    @ParameterizedTest
    @MethodSource("dev.castwright.analysis.undercut.Specimen#all")
    void thePiecesAreWatertightAndAddUpToTheBlock(Specimen specimen) {
        AffineTransformMatrix3D placement = Shapes.placement(specimen.name().length());
        TriangleMesh part = specimen.mesh().transform(placement);
        Undercuts result = Results.of(part, placement.applyDirection(Z));
        DieSteel die = result.die().steel(Progress.silent());
        TriangleMesh casting = die.pieces().get(0).mesh();
        List<TriangleMesh> steel =
                Results.steel(result).stream().map(Scene.Body::mesh).toList();
        assertThat(die.slides()).hasSameSizeAs(specimen.cores());
        assertThat(steel).allSatisfy(piece -> {
            assertThat(EdgeTable.of(piece).openEdgeCount()).isZero();
            assertThat(piece.volume()).isPositive();
        });
        Frame frame =
                CastingSurface.of(Part.of("part", part), Progress.silent()).frame(result.pull());
        Vector3D sides = frame.bounds(TriangleMesh.join(steel.subList(0, 2))).getDiagonal();
        Vector3D insert = Boxes.grown(frame.bounds(part), Math.min(40, Boxes.longestSide(frame.bounds(part))))
                .getDiagonal();
        double block = insert.getX() * insert.getY() * insert.getZ();
        assertThat(die.lifters()).isEmpty();
        assertThat(casting.volume()
                        + steel.stream().mapToDouble(TriangleMesh::volume).sum())
                .isCloseTo(block, withinPercentage(1e-4));
        assertThat(result.warnings()).isEmpty();

        List<TriangleTree> all = Stream.concat(steel.stream(), Stream.of(casting))
                .map(piece -> TriangleTree.of(piece, Progress.silent()))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        Bounds3D box = frame.bounds(TriangleMesh.join(steel.subList(0, 2)));
        for (int sample = 0; sample < 400; sample++) {
            Vector3D point = frame.placement()
                    .apply(box.getMin()
                            .add(Vector3D.of(
                                    random.nextDouble(sides.getX()),
                                    random.nextDouble(sides.getY()),
                                    random.nextDouble(sides.getZ()))));
            assertThat(all.stream().map(piece -> piece.winding(point)).filter(winding -> winding != 0))
                    .as("the pieces at %s", point)
                    .containsExactly(1);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.castwright.analysis.undercut.Specimen#all")
    void noPieceMeetsTheCastingAsTheDieOpens(Specimen specimen) {
        Undercuts result = Results.of(specimen.mesh(), Z);
        assertThat(result.findings(Undercuts.LOCK)).isEmpty();
        DieSteel die = result.die().steel(Progress.silent());
        assertThat(die.castSolid().isEmpty()).isEqualTo(specimen.unreleasable() == 0);
        DiePiece casting = die.pieces().get(0);
        Map<String, Vector3D> places = new HashMap<>();
        for (Opening.Step step : die.opening().steps()) {
            for (DiePiece piece : die.pieces().subList(1, die.pieces().size())) {
                Vector3D move = step.moves()
                        .getOrDefault(piece.name(), Vector3D.ZERO)
                        .subtract(step.moves().getOrDefault(casting.name(), Vector3D.ZERO));
                Vector3D from = places.getOrDefault(piece.name(), Vector3D.ZERO);
                for (double share : move.norm() == 0 ? new double[0] : new double[] {0.03, 0.3}) {
                    assertThat(MeshBoolean.intersection(
                                            casting.mesh(),
                                            piece.mesh().moved(vertex -> from.add(share, move)),
                                            Progress.silent())
                                    .map(TriangleMesh::volume)
                                    .orElse(0.0))
                            .as(piece.name())
                            .isLessThan(1);
                }
                places.put(piece.name(), from.add(move));
            }
        }
    }

    @Test
    void aPocketThatASlidePassesOverIsCastSolidAndNotLeftAsLooseSteel() {
        Undercuts result = Results.of(Shapes.cut(Specimen.LEDGE, Shapes.box(40, 15, 2, 50, 25, 7)), Z);
        assertThat(result.findings(Undercuts.LOOSE)).isEmpty();
        assertThat(result.die().steel(Progress.silent()).castSolid())
                .singleElement()
                .satisfies(pocket -> assertThat(pocket.volume()).isCloseTo(400, withinPercentage(1)));
    }

    @Test
    void aShutOffThatLeansBackLocksHalvesWhoseCastingHasNoUndercut(@TempDir Path folder) {
        TriangleMesh ring = Shapes.cut(Shapes.box(10, 10, 10, 50, 40, 20), Shapes.box(18, 16, 9, 42, 34, 21));
        assertThat(checked(ring, 0, folder).findings(Undercuts.LOCK)).isEmpty();
        Undercuts dovetailed = checked(ring, 3, folder);
        assertThat(dovetailed.actualUndercutArea()).isZero();
        assertThat(Results.details(dovetailed, Undercuts.LOCK, "heldBy"))
                .isNotEmpty()
                .containsOnly("other half");
        assertThat((Double) Results.value(dovetailed.figures(), "lockedAreaMm2"))
                .isCloseTo(2 * 2 * 10 * 5, withinPercentage(1));
    }

    /** Halves that part at z = 15, with a tongue of the cavity's in the opening that widens by so much on each side. */
    private static Undercuts checked(TriangleMesh ring, double flare, Path folder) {
        TriangleMesh tongue = Specimen.profile(10, 26, 14, 34, 14, 34, 15, 34 + flare, 19, 26 - flare, 19, 26, 15)
                .transform(AffineTransformMatrix3D.createTranslation(0, 20, 0));
        TriangleMesh core = Shapes.cut(Shapes.box(0, 0, 15, 60, 50, 30), ring, tongue);
        TriangleMesh cavity = Shapes.joined(Shapes.cut(Shapes.box(60, 50, 15), ring), tongue);
        return Results.of(
                ring,
                Map.of(
                        "pull", "z",
                        "core", Saved.write(folder, "core.stl", Saved.binaryStl(core)),
                        "cavity", Saved.write(folder, "cavity.stl", Saved.binaryStl(cavity))));
    }

    @Test
    void halvesThatAreSwappedOrElsewhereAreRefusedByName(@TempDir Path folder) {
        Path upper = Saved.write(folder, "upper.stl", Saved.binaryStl(Shapes.box(-5, -5, 5, 15, 15, 15)));
        Path lower = Saved.write(folder, "lower.stl", Saved.binaryStl(Shapes.box(-5, -5, -5, 15, 15, 5)));
        assertThatThrownBy(
                        () -> Results.of(Shapes.box(10, 10, 10), Map.of("pull", "z", "core", lower, "cavity", upper)))
                .hasMessageContaining("Swap lower.stl and upper.stl");
        assertThatThrownBy(() -> Results.of(Specimen.BLOCK, Map.of("pull", "z", "core", upper, "cavity", lower)))
                .hasMessageContaining("upper.stl and lower.stl do not enclose the part");
    }

    @Test
    void anOpenSurfaceGetsNoDieAndSaysSo() {
        Undercuts result = Results.of(Shapes.without(Specimen.BLOCK, triangle -> triangle == 0), Z);
        assertThat(Results.steel(result)).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("not closed");
    }
}
