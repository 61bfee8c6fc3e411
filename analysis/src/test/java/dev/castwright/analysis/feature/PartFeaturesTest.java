package dev.castwright.analysis.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartFeaturesTest {
    private static final Vector3D Z = Vector3D.Unit.PLUS_Z;
    private static final TriangleMesh PLATE = Shapes.box(80, 60, 3);

    private static List<PartFeature> found(Part part, FeatureKind kind) {
        return PartFeatures.of(part, Progress.silent()).all().stream()
                .filter(feature -> feature.kind() == kind)
                .toList();
    }

    private static double[] sizes(List<PartFeature> features, String key) {
        return features.stream()
                .flatMap(feature ->
                        feature.sizes().stream().filter(size -> size.key().equals(key)))
                .mapToDouble(size -> (Double) size.value())
                .toArray();
    }

    private static Part modelled(String name, boolean asMesh, long seed) {
        Part part = PartFile.read(Shapes.modelled(name)).transform(Shapes.placement(seed));
        return asMesh ? Part.of(name, part.mesh()) : part;
    }

    @ParameterizedTest
    @CsvSource({"false,1", "false,2", "true,3", "true,4"})
    void draftedAndFilletedRibsAndBossesHaveTheSizesOfTheirRoots(boolean asMesh, long seed) {
        Part part = modelled("filleted-ribs", asMesh, seed);
        List<PartFeature> ribs = found(part, FeatureKind.RIB);
        List<PartFeature> bosses = found(part, FeatureKind.BOSS);

        assertThat(sizes(ribs, "thicknessMm")).containsExactly(new double[] {3, 1.8, 1.2}, within(0.05));
        assertThat(sizes(ribs, "heightMm")).containsExactly(new double[] {10, 9, 6}, within(0.05));
        assertThat(sizes(ribs, "wallMm")).containsExactly(new double[] {3, 3, 3}, within(0.05));
        assertThat(sizes(bosses, "diameterMm")).containsExactly(new double[] {14, 10, 5}, within(0.05));
        assertThat(sizes(bosses, "heightMm")).containsExactly(new double[] {8, 12, 24}, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aRibThatIsJustLongEnoughIsOneHoweverItIsPlaced(long seed) {
        TriangleMesh stub = Shapes.joined(PLATE, Shapes.box(10, 29, 1, 13, 31, 12));

        assertThat(sizes(found(Part.of("stub", stub.transform(Shapes.placement(seed))), FeatureKind.RIB), "lengthMm"))
                .containsExactly(new double[] {3}, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3})
    void sizesScaleWithThePart(double scale) {
        Part part = Part.of(
                "ribbed",
                Shapes.joined(PLATE, Shapes.box(10, 29, 1, 70, 31, 12))
                        .transform(AffineTransformMatrix3D.createScale(scale)));

        assertThat(found(part, FeatureKind.RIB))
                .singleElement()
                .satisfies(rib -> assertThat(rib.sizes().subList(0, 4).stream()
                                .mapToDouble(size -> (Double) size.value() / scale)
                                .toArray())
                        .containsExactly(new double[] {2, 9, 60, 3}, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"false,1", "true,2"})
    void letteringIsMarkingAndNothingElse(boolean asMesh, long seed) {
        List<PartFeature> all = PartFeatures.of(modelled("lettering", asMesh, seed), Progress.silent())
                .all();

        assertThat(all)
                .map(PartFeature::kind)
                .contains(FeatureKind.MARKING)
                .doesNotContain(FeatureKind.HOLE, FeatureKind.RIB, FeatureKind.BOSS);
        assertThat(sizes(
                        all.stream()
                                .filter(feature -> feature.kind() == FeatureKind.MARKING)
                                .toList(),
                        "heightMm"))
                .containsOnly(new double[] {0.4}, within(0.01));
    }

    @Test
    void aFinAsThinAsALettersStrokeIsARib() {
        Part part = PartFile.read(Shapes.modelled("seeded-thin-fin"));

        assertThat(found(part, FeatureKind.MARKING)).isEmpty();
        assertThat(sizes(found(part, FeatureKind.RIB), "heightMm")).containsExactly(new double[] {6}, within(0.05));
    }

    @Test
    void theInsideOfACoverIsAPocketWithOneWallAndNoHole() {
        Part cover = PartFile.read(Shapes.modelled("clean-cover"));

        assertThat(PartFeatures.of(cover, Progress.silent()).all())
                .map(PartFeature::kind)
                .containsExactly(FeatureKind.POCKET, FeatureKind.WALL);
    }

    @Test
    void likeBossesAreOnePatternAndKnowTheirBores() {
        TriangleMesh mesh = PLATE;
        for (double x : new double[] {15.1, 40.2, 65.3}) {
            mesh = Shapes.cut(
                    Shapes.joined(mesh, Shapes.cylinder(x, 21, 5, 1, x > 60 ? 9 : 15, 48)),
                    Shapes.cylinder(x, 21, 2, 5, 16, 32));
        }
        PartFeatures features = PartFeatures.of(Part.of("bosses", mesh), Progress.silent());

        assertThat(features.patterns())
                .map(pattern -> pattern.get(0).name(pattern.size()))
                .containsExactly("2 holes, \u00D84 \u00D7 10 mm", "2 bosses, \u00D810 \u00D7 12 mm");
        assertThat(sizes(features.all(), "boreMm")).containsExactly(new double[] {4, 4, 4}, within(0.01));
    }

    @Test
    void veeRingsAreAThreadButSquareFinsAreNot() {
        DoubleStream.Builder vees = DoubleStream.builder().add(0).add(10).add(5).add(10);
        DoubleStream.Builder fins = DoubleStream.builder().add(0).add(10).add(5).add(10);
        for (int turn = 0; turn < 8; turn++) {
            double z = 5 + 2 * turn;
            DoubleStream.of(z + 0.25, 10, z + 1, 8.8, z + 1.25, 8.8, z + 2, 10).forEach(vees);
            DoubleStream.of(z + 1, 10, z + 1, 8.8, z + 2, 8.8, z + 2, 10).forEach(fins);
        }
        List<PartFeature> threads = found(
                Part.of(
                        "screw",
                        Shapes.turned(
                                Vector3D.ZERO,
                                Z,
                                0,
                                vees.add(26).add(10).build().toArray())),
                FeatureKind.THREAD);

        assertThat(sizes(threads, "diameterMm")).containsExactly(new double[] {20}, within(0.05));
        assertThat(sizes(threads, "pitchMm")).containsExactly(new double[] {2}, within(0.02));
        assertThat(found(
                        Part.of(
                                "barrel",
                                Shapes.turned(
                                        Vector3D.ZERO,
                                        Z,
                                        0,
                                        fins.add(26).add(10).build().toArray())),
                        FeatureKind.THREAD))
                .isEmpty();
    }

    @Test
    void aSerratedKnobIsKnurledButAFacetedOneIsNot() {
        double[] star = IntStream.range(0, 80)
                .boxed()
                .flatMapToDouble(at -> DoubleStream.of(
                        (15 + at % 2) * Math.cos(Math.PI * at / 40), (15 + at % 2) * Math.sin(Math.PI * at / 40)))
                .toArray();

        assertThat(found(Part.of("knob", Shapes.prism(0, 12, star)), FeatureKind.KNURL))
                .singleElement()
                .satisfies(knurl -> assertThat(knurl.faces()).hasSize(80));
        assertThat(found(Part.of("disc", Shapes.cylinder(0, 0, 15, 0, 12, 80)), FeatureKind.KNURL))
                .isEmpty();
    }
}
