package dev.castwright.analysis.flow;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.fill.Outlets;
import dev.castwright.analysis.freesurface.CutCells;
import dev.castwright.analysis.freesurface.FillHistory;
import dev.castwright.analysis.freesurface.Injection;
import dev.castwright.analysis.freesurface.Melt;
import dev.castwright.analysis.gate.GateSystem;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The simulated fill of a die from its gates. docs/flow.md gives the model, how it was checked, and its limits. */
public final class Flow implements Result {
    static final double MOST_VOXELS = 3e7;
    /** With more than this share of the cavity squeezed into full cells, the metal cannot be called incompressible. */
    private static final double MUCH_COMPRESSION = 0.05;

    private static final long NANOS_BETWEEN_GLIMPSES = 700_000_000;
    private static final int GIVEN_VENT_COLOUR = 0x1F4E9E;

    /** The cells should resolve all but this thinnest share of the walls, by surface. */
    private static final double THIN_SHARE = 0.1;

    /** There is a warning if more than this share of the part is not reached. */
    private static final double MOST_UNREACHED = 0.001;

    /** The time that is left is told only after this share of the run. */
    private static final double DONE_BEFORE_ESTIMATE = 0.05;

    private final Injection injection;
    private final @Nullable Melt melt;
    private final FlowFields fields;
    private final FlowFindings findings;
    private final List<Figure> figures;
    private final List<String> warnings = new ArrayList<>();
    private final Lazy<List<Layer>> layers;

    /**
     * Runs the flow. Throws {@link InputException} for gates that do not fit, and for a run that cannot be made.
     *
     * @param pull for placing vents; it is guessed if it is null
     * @param dieAt the die's temperature near a point, or NaN for the alloy's
     */
    public Flow(
            Part part,
            WallSurvey walls,
            DieDesign design,
            FlowSettings settings,
            @Nullable Vector3D pull,
            ToDoubleFunction<Vector3D> dieAt,
            Progress progress) {
        if (design.gates().isEmpty()) {
            throw new InputException("A flow needs a gate. Place one first, or give --gate=x,y,z,diameter");
        }
        Alloy alloy = design.alloy();
        double wall = walls.typicalWall();
        TriangleTree skin = part.skin(progress.muted());
        GateSystem gates = GateSystem.of(
                design.gates().stream().map(gate -> SeatedGate.of(gate, skin)).toList());
        double speed = Objects.requireNonNullElse(
                settings.speed(), (alloy.get(AlloyValue.MIN_GATE_SPEED) + alloy.get(AlloyValue.MAX_GATE_SPEED)) / 2);
        CutCells cells = new CutCells(
                part,
                CellSize.of(part, wall, gates.area(), settings.grid()),
                MOST_VOXELS,
                progress.stage("Cutting the cells", 0, 0.02));
        settings.probes().forEach(point -> cells.cellOf(point, "The probe"));
        melt = settings.ideal() ? null : melt(alloy);
        injection = new Injection(
                cells,
                gates.inflows(speed),
                melt == null ? null : new Injection.Surroundings(melt, settings.vents(), dieAt));
        fields = new FlowFields(part, injection, gates, wall, progress.stage("Filling the voxels", 0.02, 0.04));
        run(
                cells.side > CellSize.COARSEST * wall ? "Filling the die on coarse cells" : "Filling the die",
                progress.between(0.04, 0.97));
        findings = new FlowFindings(
                fields,
                injection,
                new Outlets(part, pull, wall, progress.muted()),
                alloy,
                progress.stage("Reading the flow", 0.97, 1));
        figures = sumUp(gates, speed, settings.probes());
        warn(part, walls, settings);
        layers = new Lazy<>(later -> Stream.of(
                        fields.layers(later).stream(),
                        Outlets.sketches(findings.all).stream(),
                        settings.vents().stream().map(vent -> Sketch.point("Vent", vent.point(), GIVEN_VENT_COLOUR)))
                .<Layer>flatMap(some -> some)
                .toList());
    }

    /** The heat that the metal has at a point at the end of the fill, in degrees with its latent heat; or NaN. */
    public double heatAt(Vector3D point) {
        return injection
                .heat()
                .map(heat -> injection.history.cells.valueAt(point, heat))
                .orElse(Double.NaN);
    }

    @Override
    public String title() {
        return "Flow";
    }

    @Override
    public String explanation() {
        return "The metal is followed from the gates with its inertia and the die's friction, as it cools and drives the air before it. The slider or Play moves the time. "
                + "The field that is chosen for the slices also colours the metal: when it arrived, how fast and how hot it was, and how much air it holds.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return melt == null ? FlowFindings.IDEAL_KINDS : FlowFindings.KINDS;
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of(FlowFields.METAL);
    }

    @Override
    public List<Finding> findings() {
        return findings.all;
    }

    @Override
    public Optional<Predicate<Vector3D>> region(Finding finding) {
        return findings.region(finding);
    }

    @Override
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    @Override
    public List<Topic> topics() {
        return List.of(Topic.whole(
                this,
                DesignStep.FILL,
                injection.isBlocked()
                        ? "Sets before it is full"
                        : "Fills in " + Wording.number(injection.fillTime, 2) + " ms",
                injection.isBlocked()));
    }

    static Melt melt(Alloy alloy) {
        double density = alloy.get(AlloyValue.LIQUID_DENSITY);
        double specific = alloy.get(AlloyValue.SPECIFIC_HEAT);
        return new Melt(
                alloy.get(AlloyValue.METAL_TEMPERATURE),
                alloy.get(AlloyValue.LIQUIDUS),
                alloy.get(AlloyValue.SOLIDUS),
                alloy.get(AlloyValue.FLOW_TEMPERATURE),
                1000 * alloy.get(AlloyValue.LATENT_HEAT) / specific,
                alloy.get(AlloyValue.DIE_TEMPERATURE),
                alloy.get(AlloyValue.HEAT_TRANSFER) / (density * specific),
                density);
    }

    /** Tells the time that is left, and shows the metal to whoever watches. */
    private void run(String doing, Progress progress) {
        long start = System.nanoTime();
        AtomicLong shown = new AtomicLong(start);
        injection.run(done -> {
            long now = System.nanoTime();
            progress.stage(
                    done < DONE_BEFORE_ESTIMATE
                            ? doing
                            : doing + ", " + (long) Math.ceil((now - start) / 1e9 * (1 - done) / done) + " s left",
                    done,
                    1);
            if (now - shown.get() > NANOS_BETWEEN_GLIMPSES) {
                progress.show(fields::glimpse);
                shown.set(System.nanoTime());
            }
        });
    }

    private List<Figure> sumUp(GateSystem gates, double speed, List<Vector3D> probes) {
        FillHistory history = injection.history;
        CutCells cells = history.cells;
        List<Figure> all = new ArrayList<>(List.of(
                new Figure("fillTimeMs", "Fill time", injection.fillTime, "ms"),
                new Figure("gateSpeedMps", "Gate speed", speed, "m/s"),
                new Figure("gateAreaMm2", "Gate area", gates.area(), "mm\u00B2")));
        if (melt != null) {
            all.add(new Figure(
                    "coldestArrivalC",
                    "Coldest arrival",
                    IntStream.range(0, cells.count)
                            .mapToDouble(cell -> history.arrivalTemperature[cell])
                            .filter(Double::isFinite)
                            .min()
                            .orElse(Double.NaN),
                    "\u00B0C"));
            all.add(new Figure("ventedPercent", "Air vented", 100 * injection.vented(), "%"));
        }
        all.addAll(List.of(
                new Figure("voxelMm", "Cell", cells.side, "mm"),
                new Figure("cells", "Cells", cells.count, ""),
                new Figure(
                        "volumeErrorPercent",
                        "Volume error",
                        Math.rint(1e6 * injection.volumeError()) / 1e4 + 0.0,
                        "%"),
                new Figure("compressionPercent", "Most compression", 100 * injection.compression(), "%"),
                new Figure(
                        "probes",
                        "Probe",
                        new Figure.Rows(probes.stream().map(this::probeRow).toList()),
                        "")));
        return List.copyOf(all);
    }

    private List<Figure> probeRow(Vector3D point) {
        FillHistory history = injection.history;
        CutCells cells = history.cells;
        return List.of(
                new Figure("centreMm", "at", point, ""),
                new Figure("fillFraction", "empty for", cells.valueAt(point, history.emptyShare), ""),
                new Figure("arrivalMs", "reached at", cells.valueAt(point, history.arrival), "ms"),
                new Figure("speedMps", "speed", cells.valueAt(point, history.speed), "m/s"),
                new Figure(
                        "arrivalC",
                        melt == null ? "" : "temperature",
                        cells.valueAt(point, history.arrivalTemperature),
                        "\u00B0C"));
    }

    private void warn(Part part, WallSurvey walls, FlowSettings settings) {
        CutCells cells = injection.history.cells;
        if (injection.isBlocked()) {
            warnings.add("The metal sets before the die is full. Use larger gates or a higher speed.");
        } else if (injection.compression() > MUCH_COMPRESSION) {
            warnings.add("The solver squeezed the metal by " + Wording.number(100 * injection.compression(), 2)
                    + "%, so what lies beyond a narrow passage fills late by about that much.");
        }
        if (cells.side > CellSize.COARSEST * Rounding.toDigits(walls.thicknessAt(THIN_SHARE), 3)) {
            warnings.add("Walls of " + Wording.number(walls.thicknessAt(THIN_SHARE)) + " mm are under one cell of "
                    + Wording.number(cells.side) + " mm, so the flow in them is only rough.");
        }
        double unreached = IntStream.range(0, cells.count)
                        .filter(cell -> Float.isNaN(injection.history.emptyShare[cell]))
                        .mapToDouble(cells::volume)
                        .sum()
                / part.volume();
        if (unreached > MOST_UNREACHED) {
            warnings.add("No gate reaches " + Wording.number(100 * unreached, 2) + "% of the part, which is left out.");
        }
        if (!settings.ideal() && settings.vents().isEmpty()) {
            warnings.add("The die has no vents, so all its air stays in the casting.");
        }
    }

    /** Whether the metal sets before the die is full. */
    public boolean isShort() {
        return injection.isBlocked();
    }
}
