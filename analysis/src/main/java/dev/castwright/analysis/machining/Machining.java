package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Offer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What is machined from a casting to make its finished part: areas, volumes, features, set-ups and stock.
 *
 * <pre>{@code
 * Machining machining = Machining.of(casting, finished, MachiningSettings.DEFAULT, Progress.silent());
 * machining.findings(Machining.FEATURE).forEach(feature -> System.out.println(feature.caption()));
 * }</pre>
 *
 * <p>docs/machining.md gives the method and its limits.
 */
@PublicApi
public final class Machining implements Result {
    public static final FindingKind OUTSIDE =
            new FindingKind("outside", "Outside the casting", "outside", "volumeMm3", "mm\u00B3", true, 0xCC2F8E);
    public static final FindingKind OPENED =
            new FindingKind("opened", "Heavy section opened", "openedSections", "thicknessMm", "mm", true, 0xE5342B);
    public static final FindingKind SCANT =
            new FindingKind("scant", "Too little stock", "tooLittleStock", "stockMm", "mm", false, 0x4B3AAE);
    public static final FindingKind DEEP =
            new FindingKind("deep", "Too much stock", "tooMuchStock", "stockMm", "mm", true, 0xF58B2B);
    public static final FindingKind FEATURE =
            new FindingKind("feature", "Feature", "features", "areaMm2", "mm\u00B2", true, 0x1F78D1);
    public static final FindingKind SET_UP =
            new FindingKind("setup", "Set-up", "setUps", "areaMm2", "mm\u00B2", true, 0x00796B);
    public static final FindingKind REMOVED = new FindingKind(
            "removed", "Removed metal", "removedVolumes", "volumeMm3", "mm\u00B3", true, 0xE69F00, "removed");
    static final List<FindingKind> KINDS = List.of(OUTSIDE, OPENED, SCANT, DEEP, FEATURE, SET_UP, REMOVED);

    private static final List<Table.Column> COLUMNS = List.of(
            new Table.Column("number", "No.", true),
            new Table.Column("type", "Type", true),
            new Table.Column("areaMm2", "Area", true),
            new Table.Column("stockMm", "Stock", true),
            new Table.Column("setUp", "Set-up", true));
    private static final List<String> FURTHER_KEYS = List.of(
            "leastStockMm", "mostStockMm", "diameterMm", "depthMm", "toolDirection", "reachable", "centreMm", "faces");

    /** With less of its surface on the casting's than this, a finished part is in doubt. */
    private static final double LEAST_SHARED = 0.02;

    /** Doubt on less than this share of a surface goes unmentioned. */
    private static final double LEAST_DOUBTED = 0.02;

    private final Part second;
    private final MachiningSettings settings;
    private final CastingComparison comparison;
    private final List<Finding> findings;
    private final Lazy<List<Layer>> layers;

    /** In millimetres: the thinnest cut that would be seen on nearly all of the surface. */
    private final double finestCut;

    private Machining(Part first, Part second, MachiningSettings settings, Progress progress) {
        this.second = second;
        this.settings = settings;
        comparison = CastingComparison.of(first, second, settings, progress.between(0, 0.9));
        MachiningFindings found = new MachiningFindings(comparison, settings, progress.between(0.9, 1));
        findings = found.all();
        finestCut = settings.tolerance()
                + SurfaceMatch.CLEAR_DOUBTS
                        * Stream.of(
                                        comparison.areas().casting(),
                                        comparison.areas().finished())
                                .mapToDouble(areas -> areas.surfaces.doubtOverAllBut(LEAST_DOUBTED))
                                .sum();
        layers = new Lazy<>(quiet -> Stream.<Layer>concat(
                        new MachiningScenes(comparison, found, settings).scenes().stream(),
                        Stream.of(new Table(Table.columns(COLUMNS, FURTHER_KEYS), findings(FEATURE), "", "")))
                .toList());
    }

    /** Compares two parts that are in one frame. If they are not, or are swapped, the warnings say so. */
    public static Machining of(Part casting, Part finished, MachiningSettings settings, Progress progress) {
        return new Machining(casting, finished, settings, progress);
    }

    /** In mm²: the finished part's surface that lies inside the casting. */
    public double machinedArea() {
        return comparison.areas().finished().area(Containment.INSIDE);
    }

    /** In mm²: the surface that both parts have. */
    public double asCastArea() {
        return comparison.areas().finished().area(Containment.SHARED);
    }

    /** In mm²: the casting's surface that lies outside the finished part. */
    public double removedArea() {
        return comparison.areas().casting().area(Containment.OUTSIDE);
    }

    /** A point on each face of the casting that is mostly cut away. Throws {@link InputException} if the two parts do not fit. */
    public List<Vector3D> cutFaces() {
        if (!comparison.faults().isEmpty()) {
            throw new InputException(
                    comparison.faults().stream().map(Alignment.Fault::sentence).collect(Collectors.joining(" ")));
        }
        SurfaceClassification casting = comparison.areas().casting();
        return casting
                .skin
                .indices()
                .filter(facet -> casting.containment(facet) == Containment.OUTSIDE)
                .boxed()
                .collect(
                        Collectors.groupingBy(facet -> casting.face(facet).number(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(cut -> cut.stream()
                                .mapToDouble(facet -> casting.skin.facet(facet).area())
                                .sum()
                        > casting.face(cut.get(0)).area() / 2)
                .map(cut -> cut.stream()
                        .map(casting.skin::facet)
                        .max(Comparator.comparingDouble(Facet::area))
                        .orElseThrow()
                        .centre())
                .toList();
    }

    /** In mm³. */
    public double removedVolume() {
        return CastingComparison.total(comparison.removed());
    }

    @Override
    public String title() {
        return "Machining";
    }

    @Override
    public String explanation() {
        return "The solid body is the finished part, and the ghost round it is the metal that is cut from the "
                + "casting. Blue faces are machined and grey ones stay as cast. Stock is the depth of the cut: too "
                + "little may not clean up, and too much goes through the dense skin into porous metal.";
    }

    @Override
    public List<Figure> figures() {
        return List.of(
                new Figure("machinedAreaMm2", "Machined", machinedArea(), "mm\u00B2"),
                new Figure("removedVolumeMm3", "Removed", removedVolume(), "mm\u00B3"),
                new Figure("asCastAreaMm2", "As cast", asCastArea(), "mm\u00B2"),
                new Figure("removedAreaMm2", "Removed area", removedArea(), "mm\u00B2"),
                new Figure(
                        "outsideAreaMm2",
                        "Outside the casting",
                        comparison.areas().finished().area(Containment.OUTSIDE),
                        "mm\u00B2"),
                new Figure("finestCutMm", "Finest cut seen", finestCut, "mm"),
                new Figure(
                        "aligned",
                        "Aligned",
                        settings.align() && !comparison.faults().isEmpty(),
                        ""),
                new Figure("finished", "Compared with", second.name(), ""),
                new Figure(
                        "mismatches",
                        "Mismatches",
                        new Figure.Items(comparison.faults().stream()
                                .map(Alignment.Fault::name)
                                .toList()),
                        ""));
    }

    @Override
    public List<FindingKind> kinds() {
        return KINDS;
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of();
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public List<Finding> items() {
        return findings(FEATURE);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!comparison.faults().isEmpty()) {
            warnings.add(
                    comparison.faults().stream().map(Alignment.Fault::sentence).collect(Collectors.joining(" "))
                            + (settings.align()
                                    ? " They were aligned by a best fit."
                                    : " The figures mean nothing until they are aligned, with 'align'."));
        } else if (asCastArea()
                < LEAST_SHARED * comparison.areas().finished().skin.area()) {
            warnings.add(
                    "The two parts share next to no surface. Unless it is machined all over, they are not of one design,"
                            + " are placed differently, or need a larger tolerance.");
        } else if (!comparison.added().isEmpty()) {
            warnings.add("The finished part is not inside the casting at "
                    + Wording.count(comparison.added().size(), "place") + ".");
        }
        if (finestCut > settings.leastStock()) {
            warnings.add("The triangles are coarse, so on curved faces a cut of under " + Wording.number(finestCut, 2)
                    + " mm may be missed.");
        }
        second.warnings().forEach(warning -> warnings.add(second.name() + ": " + warning));
        return warnings;
    }

    @Override
    public Optional<Offer> offer() {
        return comparison.faults().isEmpty() || settings.align()
                ? Optional.empty()
                : Optional.of(new Offer("Align them", MachiningAnalysis.ALIGN.name()));
    }

    @Override
    @Internal
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }
}
