package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The findings of the machining analysis, and the facets that each is about. Features and set-ups are numbered from 1. */
final class MachiningFindings {
    /** The facets of the finished part and of the casting that a finding lights up. */
    @SuppressWarnings("ArrayRecordComponent") // Facets are too many to box, and nothing changes them.
    record Lit(int[] finished, int[] casting) {
        static final Lit NOTHING = new Lit(new int[0], new int[0]);
    }

    /** A value this close to its limit, as a share, is at the limit and passes. */
    private static final double AT_LIMIT = 0.01;

    private final CastingComparison comparison;
    private final SurfaceClassification finished;
    private final MachiningSettings settings;
    private final Lazy<Double> heavy;
    private final OpenedSection opened;
    private final Map<Finding, Lit> lit = new LinkedHashMap<>();

    MachiningFindings(CastingComparison comparison, MachiningSettings settings, Progress progress) {
        this.comparison = comparison;
        this.settings = settings;
        finished = comparison.areas().finished();
        CastingSurface casting = comparison.areas().casting().surfaces.tessellation;
        heavy = new Lazy<>(quiet -> Objects.requireNonNullElseGet(
                settings.heavy(),
                () -> WallSurvey.HEAVY_WALLS
                        * WallSurvey.of(casting.part(), quiet).typicalWall()));
        opened = new OpenedSection(casting.tree(), settings.mostStock() * (1 + AT_LIMIT));
        comparison.added().forEach(this::addOutside);
        IntStream.range(0, comparison.features().size()).forEach(at -> addFeature(at, progress.muted()));
        IntStream.range(0, comparison.setUps().size()).forEach(this::addSetUp);
        comparison.removed().forEach(this::addRemoved);
    }

    /** Kind by kind. Faults come worst first, and the rest in the order of their numbers. */
    List<Finding> all() {
        return lit.keySet().stream()
                .sorted(Comparator.comparingInt((Finding finding) -> Machining.KINDS.indexOf(finding.kind()))
                        .thenComparingDouble(finding -> Double.isNaN(finding.limit())
                                ? 0
                                : Rounding.toDigits(finding.value(), 3)
                                        * (finding.kind().excess() ? -1 : 1)))
                .toList();
    }

    Lit litBy(Finding finding) {
        return lit.getOrDefault(finding, Lit.NOTHING);
    }

    private void addOutside(DifferenceVolume volume) {
        double area = finished.skin.area(volume.outer());
        lit.put(
                new Finding(
                        Machining.OUTSIDE,
                        volume.centre(),
                        volume.extent(),
                        volume.size(),
                        Double.NaN,
                        Machining.OUTSIDE.title(),
                        "The finished part has metal here that the casting lacks.",
                        List.of(Figure.detail("areaMm2", area))),
                new Lit(volume.outer(), volume.inner()));
    }

    private void addRemoved(DifferenceVolume volume) {
        lit.put(
                new Finding(
                        Machining.REMOVED,
                        volume.centre(),
                        volume.extent(),
                        volume.size(),
                        Double.NaN,
                        Machining.REMOVED.title(),
                        "",
                        List.of(Figure.detail(
                                "removedAreaMm2",
                                comparison.areas().casting().skin.area(volume.outer())))),
                new Lit(volume.inner(), volume.outer()));
    }

    private void addFeature(int at, Progress progress) {
        progress.stopIfCancelled();
        MachinedFeature feature = comparison.features().get(at);
        TriangleMesh mesh = finished.mesh(feature.facets());
        int setUp = IntStream.range(0, comparison.setUps().size())
                .filter(each -> comparison.setUps().get(each).features().contains(at))
                .findFirst()
                .orElseThrow();
        Vector3D way = comparison.setUps().get(setUp).direction();
        Stock.Statistics stock = comparison.stock().over(feature.mainFacets());
        double diameter = feature.diameter(finished);
        boolean clear = comparison.approaches().get(at).clear();
        Finding finding = new Finding(
                Machining.FEATURE,
                mesh.landmark(),
                mesh.bounds(),
                feature.size(),
                Double.NaN,
                feature.type().title() + " " + (at + 1),
                (diameter > 0 ? Wording.number(diameter) + " mm across, stock " : "Stock ")
                        + Wording.number(stock.typical()) + " mm, set-up " + (setUp + 1)
                        + (clear ? "." : ", but no straight tool reaches it."),
                List.of(
                        Figure.detail("number", at + 1),
                        Figure.detail("type", Choices.name(feature.type())),
                        Figure.detail("toolDirection", way),
                        Figure.detail("reachable", clear),
                        Figure.detail("setUp", setUp + 1),
                        Figure.detail("stockMm", stock.typical()),
                        Figure.detail("leastStockMm", stock.least().stock()),
                        Figure.detail("mostStockMm", stock.most().stock()),
                        Figure.detail("diameterMm", diameter),
                        Figure.detail("depthMm", depth(mesh, way)),
                        Figure.detail(
                                "faces",
                                feature.areas().stream()
                                        .map(area -> finished.skin.facet(area.facets()[0]))
                                        .flatMap(facet -> finished.surfaces.tessellation.faceNames(facet).stream())
                                        .distinct()
                                        .toList())));
        lit.put(finding, new Lit(feature.facets(), new int[0]));
        addStockFaults(finding, feature, stock, diameter);
        opened.by(comparison.stock().readings(feature.facets()))
                .filter(sphere -> sphere.diameter() > heavy.get(progress) * (1 + AT_LIMIT))
                .ifPresent(sphere -> addFault(
                        Machining.OPENED,
                        finding,
                        sphere.centre(),
                        sphere.diameter(),
                        heavy.get(progress),
                        "cuts into a heavy section, whose pores may leak."));
    }

    private void addStockFaults(Finding finding, MachinedFeature feature, Stock.Statistics stock, double diameter) {
        if (stock.least().stock() < settings.leastStock() * (1 - AT_LIMIT)
                && !stock.least().runsOut()) {
            addFault(
                    Machining.SCANT,
                    finding,
                    stock.least().triangle().centroid(),
                    stock.least().stock(),
                    settings.leastStock(),
                    "may not clean up.");
        }
        boolean drilled = feature.type() == FeatureType.DRILLED_HOLE;
        if (stock.most().stock() > settings.mostStock() * (1 + AT_LIMIT)
                && !(drilled && diameter < settings.leastCored() * (1 - AT_LIMIT))) {
            addFault(
                    Machining.DEEP,
                    finding,
                    stock.most().triangle().centroid(),
                    stock.most().stock(),
                    settings.mostStock(),
                    drilled ? "is cut from the solid, and could be cored." : "goes through the dense skin.");
        }
    }

    private void addFault(FindingKind kind, Finding feature, Vector3D place, double value, double limit, String fault) {
        lit.put(
                new Finding(
                        kind,
                        place,
                        feature.extent(),
                        value,
                        limit,
                        kind.title(),
                        feature.title() + " " + fault,
                        List.of(Figure.detail("feature", feature.get("number").orElseThrow()))),
                litBy(feature));
    }

    private void addSetUp(int at) {
        SetUp setUp = comparison.setUps().get(at);
        int[] facets = setUp.features().stream()
                .flatMapToInt(feature ->
                        Arrays.stream(comparison.features().get(feature).facets()))
                .toArray();
        TriangleMesh mesh = finished.mesh(facets);
        lit.put(
                new Finding(
                        Machining.SET_UP,
                        mesh.landmark(),
                        mesh.bounds(),
                        mesh.area(),
                        Double.NaN,
                        "Set-up " + (at + 1),
                        Wording.count(setUp.features().size(), "feature") + " from "
                                + Wording.direction(setUp.direction()) + ".",
                        List.of(
                                Figure.detail("direction", setUp.direction()),
                                Figure.detail(
                                        "features",
                                        setUp.features().stream()
                                                .map(feature -> feature + 1)
                                                .toList()))),
                new Lit(facets, new int[0]));
    }

    /** To a micrometre, so that a flat face has none. */
    private static double depth(TriangleMesh mesh, Vector3D way) {
        return Math.rint(1000
                        * Frame.of(Vector3D.ZERO, way)
                                .bounds(mesh)
                                .getDiagonal()
                                .getZ())
                / 1000;
    }
}
