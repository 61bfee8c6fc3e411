package dev.castwright.analysis.machining;

import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What the machining analysis draws: the finished part in its casting's ghost, the casting, the stock, and what is removed. */
final class MachiningScenes {
    private static final Scene.Key AS_CAST = new Scene.Key("As cast", 0xC4C9D0);
    private static final Scene.Key MACHINED = new Scene.Key("Machined", Machining.FEATURE.colour());
    private static final Scene.Key REMOVED = new Scene.Key("Removed", Machining.REMOVED.colour());
    private static final Scene.Key OUTSIDE = new Scene.Key("Outside the casting", Machining.OUTSIDE.colour());

    private static final Scene.Key RUN_OUT = new Scene.Key("The cut runs out", 0x7D8A9C);

    /** The bands of the stock map: too little, two within the limits, and three of too much. */
    private static final int[] BAND_COLOURS = {
        Machining.SCANT.colour(), 0x56B4E9, 0x9FDDB5, 0xF7D23E, 0xF58B2B, 0xC2261F
    };

    /** As a share of the part's span. */
    private static final double ARROW = 0.18;

    private final CastingComparison comparison;
    private final MachiningFindings findings;
    private final SurfaceClassification casting;
    private final SurfaceClassification finished;

    /** The stock at which each band but the last ends. */
    private final double[] bandEnds;

    MachiningScenes(CastingComparison comparison, MachiningFindings findings, MachiningSettings settings) {
        this.comparison = comparison;
        this.findings = findings;
        casting = comparison.areas().casting();
        finished = comparison.areas().finished();
        double most = settings.mostStock();
        bandEnds = new double[] {settings.leastStock(), (settings.leastStock() + most) / 2, most, 2 * most, 4 * most};
    }

    List<Scene> scenes() {
        List<Scene.Key> keys = comparison.added().isEmpty()
                ? List.of(AS_CAST, MACHINED, REMOVED)
                : List.of(AS_CAST, MACHINED, REMOVED, OUTSIDE);
        Stream<Scene.Body> ghost =
                ofCasting("casting", casting.facets(Containment.OUTSIDE)).map(Scene.Body::asGhost);
        Stream<Scene.Body> metal = Stream.concat(
                ofCasting("removed", casting.facets(Containment.OUTSIDE)),
                body(
                        "removed",
                        finished,
                        finished.facets(Containment.INSIDE),
                        true,
                        facet -> MACHINED,
                        MachiningFindings.Lit::finished));
        return List.of(
                new Scene(
                        "areas", Stream.concat(ofFinished(all(finished)), ghost).toList(), keys, arrows()),
                new Scene(
                        "casting",
                        ofCasting("casting", all(casting)).toList(),
                        keys.stream().filter(key -> !key.equals(MACHINED)).toList(),
                        List.of()),
                new Scene(
                        "stock",
                        stock(),
                        Stream.concat(
                                        IntStream.range(0, BAND_COLOURS.length)
                                                .mapToObj(band -> new Scene.Key(words(band), BAND_COLOURS[band])),
                                        Stream.of(RUN_OUT, AS_CAST))
                                .toList(),
                        List.of()),
                new Scene(
                        "removed",
                        Stream.concat(metal, ofFinished(unmachined()).map(Scene.Body::asGhost))
                                .toList(),
                        keys,
                        List.of()));
    }

    private Stream<Scene.Body> ofFinished(int[] facets) {
        return body(
                "part",
                finished,
                facets,
                false,
                facet -> key(finished.containment(facet), MACHINED, OUTSIDE),
                MachiningFindings.Lit::finished);
    }

    private Stream<Scene.Body> ofCasting(String group, int[] facets) {
        return body(
                group,
                casting,
                facets,
                false,
                facet -> key(casting.containment(facet), OUTSIDE, REMOVED),
                MachiningFindings.Lit::casting);
    }

    private static Scene.Key key(Containment containment, Scene.Key inside, Scene.Key outside) {
        return containment == Containment.SHARED ? AS_CAST : containment == Containment.INSIDE ? inside : outside;
    }

    /** No body if there are no facets. */
    private Stream<Scene.Body> body(
            String group,
            SurfaceClassification areas,
            int[] facets,
            boolean flipped,
            IntFunction<Scene.Key> keys,
            Function<MachiningFindings.Lit, int[]> side) {
        return facets.length == 0
                ? Stream.of()
                : Stream.of(new Scene.Body(
                                group,
                                "",
                                areas.mesh(facets).flip(any -> flipped),
                                triangle -> keys.apply(facets[triangle]),
                                Scene.Motion.NONE)
                        .litBy(finding -> among(side.apply(findings.litBy(finding)), triangle -> facets[triangle])));
    }

    private List<Scene.Body> stock() {
        List<Stock.Reading> readings = comparison.stock().readings();
        List<Scene.Body> bodies = new ArrayList<>(ofFinished(unmachined()).toList());
        if (!readings.isEmpty()) {
            bodies.add(new Scene.Body(
                    "part",
                    "",
                    TriangleMesh.of(
                            readings.stream().map(Stock.Reading::triangle).toList()),
                    triangle -> key(readings.get(triangle)),
                    Scene.Motion.NONE));
        }
        return bodies;
    }

    private Scene.Key key(Stock.Reading reading) {
        double shown = Rounding.toDigits(reading.stock(), 3);
        int band = shown < bandEnds[0]
                ? 0
                : 1
                        + (int) Arrays.stream(bandEnds)
                                .skip(1)
                                .filter(end -> shown > end)
                                .count();
        return new Scene.Key(
                "Stock " + Wording.number(shown) + " mm",
                band == 0 && reading.runsOut() ? RUN_OUT.colour() : BAND_COLOURS[band]);
    }

    private String words(int band) {
        return (band == 0
                        ? "Stock under " + Wording.number(bandEnds[0])
                        : band == bandEnds.length
                                ? "Over " + Wording.number(bandEnds[band - 1], 2)
                                : Wording.number(bandEnds[band - 1], 2) + " to " + Wording.number(bandEnds[band], 2))
                + " mm";
    }

    /** One leaves the largest feature of each set-up. */
    private List<Stroke> arrows() {
        double length = ARROW * finished.skin.mesh().span();
        return IntStream.range(0, comparison.setUps().size())
                .mapToObj(at -> {
                    SetUp setUp = comparison.setUps().get(at);
                    Vector3D start = finished.mesh(comparison
                                    .features()
                                    .get(setUp.features().get(0))
                                    .facets())
                            .landmark();
                    return Stroke.arrow(
                            start, setUp.direction().multiply(length), Machining.SET_UP.colour(), "Set-up " + (at + 1));
                })
                .toList();
    }

    private int[] unmachined() {
        return finished.skin
                .indices()
                .filter(facet -> finished.containment(facet) != Containment.INSIDE)
                .toArray();
    }

    private static int[] all(SurfaceClassification areas) {
        return areas.skin.indices().toArray();
    }

    private static IntPredicate among(int[] chosen, IntUnaryOperator facetOf) {
        BitSet set = new BitSet();
        Arrays.stream(chosen).forEach(set::set);
        return triangle -> set.get(facetOf.applyAsInt(triangle));
    }
}
