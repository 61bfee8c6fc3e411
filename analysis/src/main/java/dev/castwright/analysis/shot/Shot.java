package dev.castwright.analysis.shot;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.machine.PressureFlow;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Working;
import dev.castwright.analysis.undercut.Undercuts;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.part.Part;
import java.util.ArrayList;
import java.util.List;

/**
 * The shot that a casting needs: its mass, fill time, gate area and speed, and clamp force, and whether a machine can give it.
 *
 * <p>docs/shot.md gives the formulas, and what they leave out.
 */
@PublicApi
public final class Shot implements Result {
    public static final FindingKind CLAMP =
            new FindingKind("clamp", "Clamp too weak", "weakClamps", "forceKn", "kN", true, 0xC8283C);
    public static final FindingKind SLOW =
            new FindingKind("slow", "Fill too slow", "slowFills", "timeMs", "ms", true, 0xF58B2B);
    public static final FindingKind SPEED =
            new FindingKind("speed", "Gate speed", "gateSpeeds", "speedMps", "m/s", true, 0x1F78D1);

    private final Part part;
    private final Undercuts undercuts;
    private final ShotSheet sheet;
    private final Machine machine;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private final PressureFlow lines;

    private Shot(Part part, Undercuts undercuts, List<Gate> gates, ShotSettings settings, Progress progress) {
        this.part = part;
        this.undercuts = undercuts;
        machine = settings.machine();
        sheet = new ShotSheet(
                undercuts.volume(), undercuts.die().walls(progress).typicalWall(), settings);
        double area = gates.isEmpty()
                ? sheet.gateArea
                : settings.cavities()
                        * gates.stream()
                                .mapToDouble(gate ->
                                        SeatedGate.of(gate, part.skin(progress)).throat())
                                .sum();
        double speed = gates.isEmpty()
                ? sheet.gateSpeed
                : sheet.steps.step(
                        "Speed in the gates as placed",
                        "v = Q / A",
                        "m/s",
                        1000 * sheet.flow / area,
                        "%s l/s / %s mm\u00B2",
                        sheet.flow,
                        area);
        lines = sheet.formulas.lines(sheet.flow, area, machine.pressure(), machine.flow());
        double greatestFlow = lines.greatestFlow();
        double quickest = machine.hasLine()
                ? sheet.steps.step(
                        "Quickest fill on the machine",
                        "t = Vl / Qm",
                        "ms",
                        sheet.volume / greatestFlow,
                        "%s cm\u00B3 / %s l/s",
                        sheet.volume,
                        greatestFlow)
                : Double.NaN;
        double clamp = sheet.clamp(
                undercuts.projectedArea(),
                !undercuts.findings(Undercuts.SIDE_CORE).isEmpty());
        figures.addAll(List.of(
                new Figure("gateAreaMm2", "Gate area", sheet.gateArea, "mm\u00B2"),
                new Figure("clampForceKn", "Clamp force", clamp, "kN"),
                new Figure("massG", "Mass", sheet.mass, "g"),
                new Figure("wallMm", "Wall", sheet.wall, "mm"),
                new Figure("fillTimeMs", "Fill time", sheet.fillTime, "ms"),
                new Figure("flowLps", "Flow", sheet.flow, "l/s"),
                new Figure("gateSpeedMps", "Gate speed", speed, "m/s"),
                new Figure("placedGateAreaMm2", "Gates as placed", gates.isEmpty() ? Double.NaN : area, "mm\u00B2"),
                new Figure("runnerAreaMm2", "Runner area", sheet.runnerArea, "mm\u00B2"),
                new Figure("fillPressureBar", "Pressure to fill", lines.pressure(), "bar"),
                new Figure("machineFlowLps", "Machine's most flow", greatestFlow, "l/s"),
                new Figure("projectedAreaMm2", "Projected area", undercuts.projectedArea(), "mm\u00B2"),
                new Figure("pull", "Pull", undercuts.pull(), ""),
                new Figure("alloy", "Alloy", settings.alloy().title(), "")));
        flagOver(
                CLAMP,
                CLAMP.title(),
                clamp,
                machine.clamp(),
                "The die needs more than the machine has, and will flash.");
        flagOver(
                SLOW,
                SLOW.title(),
                quickest,
                sheet.fillTime,
                "The machine cannot push the metal through these gates in time.");
        flagOver(
                SPEED,
                "The gates are too small",
                speed,
                sheet.get(AlloyValue.MAX_GATE_SPEED),
                "Metal this fast wears the die away.");
        double least = sheet.get(AlloyValue.MIN_GATE_SPEED);
        if (speed < least) {
            flag(
                    new FindingKind(
                            SPEED.name(),
                            SPEED.title(),
                            SPEED.listKey(),
                            SPEED.valueKey(),
                            SPEED.unit(),
                            false,
                            SPEED.colour()),
                    "The gates are too large",
                    speed,
                    least,
                    "Metal this slow does not spray, and traps larger pores.");
        }
    }

    /** The undercuts are those of the same part. The gates are those of one cavity. With none, they are taken to have the area that is needed. */
    public static Shot of(Part part, Undercuts undercuts, List<Gate> gates, ShotSettings settings, Progress progress) {
        return new Shot(part, undercuts, gates, settings, progress);
    }

    @Override
    public String title() {
        return "Shot";
    }

    @Override
    public String explanation() {
        return "The wall sets the time in which the die must fill, and so the flow and the gates' area. The chart plots pressure "
                + "against the square of the flow, so that both lines are straight: the die's rises, and the machine's falls. "
                + "The machine can do the job if the needed point lies under its line. Its line is drawn once its pressure and flow are given.";
    }

    @Override
    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    @Override
    public List<Working> working() {
        return sheet.steps.steps();
    }

    @Override
    public List<FindingKind> kinds() {
        List<FindingKind> kinds = new ArrayList<>();
        if (!Double.isNaN(machine.clamp())) {
            kinds.add(CLAMP);
        }
        if (machine.hasLine()) {
            kinds.add(SLOW);
        }
        kinds.add(SPEED);
        return kinds;
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of();
    }

    @Override
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    @Internal
    public List<Layer> layers(Progress progress) {
        return List.of(undercuts.layers(progress).get(0), lines.chart());
    }

    private void flagOver(FindingKind kind, String title, double value, double limit, String remark) {
        if (value > limit * (1 + 1e-9)) {
            flag(kind, title, value, limit, remark);
        }
    }

    private void flag(FindingKind kind, String title, double value, double limit, String remark) {
        findings.add(new Finding(kind, part.mesh().landmark(), part.bounds(), value, limit, title, remark, List.of()));
    }
}
