package dev.castwright.geometry.face;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.FaceCensus;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.StepWriter.Flank;
import dev.castwright.geometry.StepWriter.Run;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.surface.SurfaceType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FaceGraphTest {
    @ParameterizedTest
    @ValueSource(doubles = {3, 5})
    void aHoleThatWasCutFromTrianglesIsOneFaceOfItsOwnKind(double topRadius) {
        TriangleMesh tool = Shapes.turned(Vector3D.of(35, 25, -5), Axis.Z.direction(), 0, 0, 3, 40, topRadius);
        TriangleMesh drilled = Shapes.cut(Shapes.box(70, 50, 30), tool);
        for (TriangleMesh mesh : List.of(drilled, Shapes.remeshed(drilled, 7))) {
            assertThat(Part.of("drilled", mesh).faces(Progress.silent()).faces())
                    .filteredOn(face -> face.type() != SurfaceType.PLANE)
                    .extracting(Face::type)
                    .containsExactly(topRadius == 3 ? SurfaceType.CYLINDER : SurfaceType.CONE);
        }
    }

    @TempDir
    Path folder;

    /** An L-shaped bar with a fillet of radius 4 in its inside corner and a 2 x 2 chamfer on an outside one. */
    private Part angle() {
        StepWriter step = new StepWriter();
        DoubleFunction<String> arc =
                z -> step.add("CIRCLE('',%s,4.)", step.frame(step.point(14, 14, z), step.direction(0, 0, -1), "$"));
        return read(
                step,
                step.prism(
                        30,
                        step.level(30),
                        step.straight(0, 0, 20, 0),
                        step.straight(20, 0, 38, 0),
                        step.straight(38, 0, 40, 2),
                        step.straight(40, 2, 40, 10),
                        step.straight(40, 10, 14, 10),
                        new Flank(14, 10, arc, step.add("CYLINDRICAL_SURFACE('',%s,4.)", step.at(14, 14, 0))),
                        step.straight(10, 14, 10, 40),
                        step.straight(10, 40, 5, 40),
                        step.straight(5, 40, 5, 35),
                        step.straight(5, 35, 0, 35),
                        step.straight(0, 35, 0, 0)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theCuspsOfASpandrelAreConvex(long seed) {
        StepWriter step = new StepWriter();
        DoubleFunction<String> arc =
                z -> step.add("CIRCLE('',%s,4.)", step.frame(step.point(4, 4, z), step.direction(0, 0, -1), "$"));
        Part spandrel = read(
                step,
                step.prism(
                        30,
                        step.level(30),
                        step.straight(0, 0, 4, 0),
                        new Flank(4, 0, arc, step.add("CYLINDRICAL_SURFACE('',%s,4.)", step.at(4, 4, 0))),
                        step.straight(0, 4, 0, 0)));

        assertThat(spandrel.transform(Shapes.placement(seed))
                        .faces(Progress.silent())
                        .edges())
                .hasSize(9)
                .allMatch(edge -> edge.convexity() == Convexity.CONVEX);
    }

    /** A bush with a conical bore, whose top outer edge is rounded to 2. */
    private Part bush() {
        StepWriter step = new StepWriter();
        List<Run> rings = List.of(
                step.circle(10, 0), step.circle(10, 18), step.circle(8, 20), step.circle(5, 20), step.circle(4, 0));
        List<String> surfaces = List.of(
                step.add("CYLINDRICAL_SURFACE('',%s,10.)", step.at(0, 0, 0)),
                step.add("TOROIDAL_SURFACE('',%s,8.,2.)", step.at(0, 0, 18)),
                step.level(20),
                step.add("CONICAL_SURFACE('',%s,4.,%s)", step.at(0, 0, 0), Math.toDegrees(Math.atan(0.05))),
                step.level(0));
        return read(
                step,
                IntStream.range(0, 5)
                        .mapToObj(at -> step.face(
                                surfaces.get(at),
                                at < 3,
                                step.loop(rings.get(at)),
                                step.loop(rings.get((at + 1) % 5).reversed())))
                        .toList());
    }

    @Test
    void splitFacesAreOneAndBlendsKnowWhatTheyJoin() {
        FaceGraph graph = angle().faces(Progress.silent());
        assertThat(graph.faces()).hasSize(12);
        assertThat(graph.face(1).sources()).hasSize(2);
        assertThat(graph.face(1).area()).isCloseTo(38 * 30, within(1e-9));
        assertThat(graph.face(1).direction().orElseThrow().distance(Vector3D.of(0, -1, 0)))
                .isLessThan(1e-9);
        List<Blend> blends = graph.faces().stream()
                .flatMap(face -> graph.blend(face).stream())
                .toList();
        assertThat(blends).extracting(Blend::kind).containsExactly(Blend.Kind.CHAMFER, Blend.Kind.FILLET);
        assertThat(blends).extracting(Blend::joins).containsExactly(List.of(1, 3), List.of(4, 6));
        assertThat(blends.stream().mapToDouble(Blend::size).toArray())
                .containsExactly(new double[] {Math.sqrt(8), 4}, within(1e-9));
        assertThat(graph.face(5).concave()).isTrue();
        assertThat(graph.edges().stream().collect(Collectors.groupingBy(Edge::convexity, Collectors.counting())))
                .isEqualTo(Map.of(Convexity.CONVEX, 27L, Convexity.CONCAVE, 1L, Convexity.SMOOTH, 2L));
    }

    @Test
    void aBandHasTwoOuterLoopsAndAHoleMakesAnInnerOne() {
        assertThat(FaceCensus.of(bush()))
                .containsExactly(
                        "CONE concave [outer[CONVEX], outer[CONVEX]]",
                        "CYLINDER r10 [outer[CONVEX], outer[SMOOTH]]",
                        "PLANE [inner[CONVEX], outer[CONVEX]]",
                        "PLANE [inner[CONVEX], outer[SMOOTH]]",
                        "TORUS r2 FILLET [outer[SMOOTH], outer[SMOOTH]]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aTurnedMeshGivesTheFacesOfItsStepFile(int seed) {
        for (Part exact : List.of(angle(), bush())) {
            assertThat(FaceCensus.of(FaceCensus.asStl(exact, seed, folder))).isEqualTo(FaceCensus.of(exact));
        }
    }

    @Test
    void aBallIsOneSphereButANoisyScanOfItIsFreeForm() {
        TriangleMesh ball = Shapes.ball(Vector3D.of(1, 2, 3), 10);
        assertThat(FaceCensus.of(Part.of("ball", ball))).containsExactly("SPHERE r10 []");
        SplittableRandom random = new SplittableRandom(1);
        List<Vector3D> scanned = IntStream.range(0, ball.vertexCount())
                .mapToObj(vertex -> ball.position(vertex).add(Shapes.point(random, 0.01)))
                .toList();
        MeshBuilder scan = new MeshBuilder();
        IntStream.range(0, ball.triangleCount())
                .forEach(at -> scan.triangle(
                        scanned.get(ball.vertexAt(3 * at)),
                        scanned.get(ball.vertexAt(3 * at + 1)),
                        scanned.get(ball.vertexAt(3 * at + 2))));
        assertThat(FaceCensus.of(Part.of("scan", scan.build()))).containsExactly("FREE_FORM []");
    }

    @Test
    void aHexagonIsNeitherACylinderNorChamfered() {
        assertThat(FaceCensus.of(Part.of("nut", Shapes.cylinder(0, 0, 10, 0, 30, 6))))
                .hasSize(8)
                .allMatch(face -> face.startsWith("PLANE ["));
    }

    @Test
    void theExampleHousingsMeshHasTheSurfacesOfItsStepFileOverNearlyAllItsArea() {
        Part exact = PartFile.read(Shapes.HOUSING_STEP);
        Part mesh = PartFile.read(Shapes.HOUSING);
        double agreeing = IntStream.range(0, mesh.triangleCount())
                .filter(triangle ->
                        mesh.faces(Progress.silent()).faceOf(triangle).type()
                                == exact.faces(Progress.silent())
                                        .faceOf(exact.skin(Progress.silent())
                                                .nearest(mesh.mesh().centroid(triangle))
                                                .triangle())
                                        .type())
                .mapToDouble(mesh.mesh()::area)
                .sum();
        assertThat(agreeing / mesh.area()).isGreaterThan(0.99);
    }

    private Part read(StepWriter step, List<String> faces) {
        return PartFile.read(Saved.write(folder, "a.step", step.part(step.solid(faces))));
    }
}
