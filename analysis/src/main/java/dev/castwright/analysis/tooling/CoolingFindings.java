package dev.castwright.analysis.tooling;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.cooling.CoolingLine;
import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DieBlock;
import dev.castwright.analysis.cooling.DieCycle;
import dev.castwright.analysis.design.Coolant;
import dev.castwright.analysis.die.CooledDie;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.option.CoolingOptions;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A cooled die's lines, and the places of its face that are too hot or too cold. */
final class CoolingFindings {
    static final FindingKind HOT = new FindingKind(
            "hot", "Hot spot", "hotSpots", "temperatureC", "\u00B0C", true, 0xD7301F, CoolingScenes.FACE);
    static final FindingKind COLD = new FindingKind(
            "chill", "Cold spot", "coldSpots", "temperatureC", "\u00B0C", false, 0x2166AC, CoolingScenes.FACE);
    static final FindingKind LINE = new FindingKind(
            "line", "Line", CoolingOptions.LINES_KEY, "heatKw", "kW", true, 0x0097A7, CoolingScenes.LINES);

    private static final int MOST_OF_A_KIND = 3;

    /** As shares of the casting: how far a spot reaches, of its size; and the least that counts, of its surface. */
    private static final double REACH = 0.25;

    private static final double LEAST_AREA = 0.01;

    private final CooledDie die;
    private final CyclingDie heat;
    private final AffineTransformMatrix3D placement;

    CoolingFindings(CooledDie die) {
        this.die = die;
        heat = die.heat();
        placement = die.shot().placement();
    }

    List<Finding> all() {
        Alloy alloy = die.shot().sizes().rules;
        return Stream.of(
                        spots(
                                HOT,
                                alloy.get(AlloyValue.MAX_DIE_FACE),
                                "The metal may solder here. Bring a line nearer, or spray it for longer."),
                        spots(
                                COLD,
                                alloy.get(AlloyValue.MIN_DIE_FACE),
                                "The metal may misrun here. Spray it less, or put an overflow beside it."),
                        IntStream.range(0, heat.lines().size())
                                .mapToObj(this::line)
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    List<Figure> figures() {
        DieCycle cycle = heat.cycle();
        Set<DieBlock.DieFace> ofPart = new HashSet<>(heat.partFaces());
        return List.of(
                new Figure("cycleTimeS", "Cycle", cycle.period, "s"),
                new Figure("ejectionTimeS", "Ejected after", cycle.closedTime, "s"),
                new Figure(
                        "coreCoolant",
                        "In the core",
                        Choices.name(heat.coreSupply().coolant()),
                        ""),
                new Figure("coreCoolantC", "It enters at", heat.coreSupply().temperature(), "\u00B0C"),
                new Figure(
                        "cavityCoolant",
                        "In the cavity",
                        Choices.name(heat.cavitySupply().coolant()),
                        ""),
                new Figure("cavityCoolantC", "It enters at", heat.cavitySupply().temperature(), "\u00B0C"),
                new Figure("dieFaceC", "Die face, before the fill", heat.meanBefore(), "\u00B0C"),
                new Figure("dieFaceSpreadK", "Its spread", heat.spread(), "K"),
                new Figure(
                        "dieFacePeakC",
                        "Its highest peak",
                        IntStream.range(0, heat.faces().size())
                                .filter(at -> ofPart.contains(heat.faces().get(at)))
                                .mapToDouble(heat::peak)
                                .max()
                                .orElse(Double.NaN),
                        "\u00B0C"),
                new Figure("heatInKj", "Heat from a shot", cycle.heatIn / 1000, "kJ"),
                new Figure("heatOutKj", "Heat out in a cycle", cycle.heatOut() / 1000, "kJ"),
                new Figure("sprayPercent", "Taken by the spray", 100 * cycle.heatToSpray() / cycle.heatIn, "%"),
                new Figure(
                        "linesPercent",
                        "Taken by the lines",
                        100
                                * cycle.period
                                * IntStream.range(0, heat.lines().size())
                                        .mapToDouble(cycle::power)
                                        .sum()
                                / cycle.heatIn,
                        "%"),
                new Figure("dieVoxelMm", "The die's cell", heat.side(), "mm"),
                new Figure("cyclesFollowed", "", heat.cycles(), ""));
    }

    private Finding line(int at) {
        CoolingLine line = heat.lines().get(at);
        Coolant coolant = heat.supply(at).coolant();
        double watts = heat.cycle().power(at);
        String piece = die.halfOf(line).map(half -> half.name).orElse("none");
        List<Vector3D> path = line.path().stream().map(placement).toList();
        return new Finding(
                LINE,
                path.get(0).lerp(path.get(1), 0.5),
                Boxes.grown(Bounds3D.from(path), line.diameter() / 2),
                watts / 1000,
                Double.NaN,
                ShotFindings.title(LINE, at),
                Wording.headed(line.form()) + ", " + Wording.number(line.diameter()) + " mm wide, in the " + piece
                        + ". Its " + Wording.number(coolant.flow(line.diameter()), 2) + " l/min of "
                        + Choices.name(coolant) + " at "
                        + Math.round(heat.supply(at).temperature()) + " \u00B0C" + (watts < 0 ? " cool" : " warm")
                        + " by "
                        + Wording.number(Math.abs(coolant.rise(line.diameter(), watts)), 2) + " K.",
                List.of(
                        Figure.detail("piece", piece),
                        Figure.detail("form", line.form()),
                        Figure.detail("diameterMm", line.diameter()),
                        Figure.detail(
                                CoolingOptions.POINTS_KEY,
                                path.stream()
                                        .map(point -> List.of(point.getX(), point.getY(), point.getZ()))
                                        .toList()),
                        Figure.detail("flowLpm", coolant.flow(line.diameter())),
                        Figure.detail("reynolds", coolant.reynolds(line.diameter())),
                        Figure.detail("filmWm2K", coolant.film(line.diameter())),
                        Figure.detail("riseK", coolant.rise(line.diameter(), watts))));
    }

    /** The worst face that is past the limit, with those near it; and so on. */
    private List<Finding> spots(FindingKind kind, double limit, String advice) {
        double sign = kind.excess() ? 1 : -1;
        DiePlan plan = die.shot().plan();
        List<DieBlock.DieFace> left = heat.partFaces().stream()
                .filter(face -> sign * heat.before(face) > sign * limit)
                .sorted(Comparator.comparingDouble(face -> -sign * heat.before(face)))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Finding> spots = new ArrayList<>();
        while (!left.isEmpty() && spots.size() < MOST_OF_A_KIND) {
            DieBlock.DieFace worst = left.get(0);
            Predicate<DieBlock.DieFace> isNear = face -> face.place().distance(worst.place()) < REACH * plan.size;
            List<DieBlock.DieFace> spot = left.stream().filter(isNear).toList();
            left.removeIf(isNear);
            double area = spot.stream().mapToDouble(DieBlock.DieFace::area).sum();
            if (area > LEAST_AREA * plan.casting.mesh().area()) {
                double peak = heat.peak(heat.faces().indexOf(worst));
                spots.add(new Finding(
                        kind,
                        placement.apply(worst.place()),
                        Bounds3D.from(spot.stream()
                                .map(face -> placement.apply(face.place()))
                                .toList()),
                        heat.before(worst),
                        limit,
                        kind.title(),
                        "It peaks at " + Math.round(peak) + " \u00B0C. " + advice,
                        List.of(Figure.detail("peakC", peak), Figure.detail("areaMm2", area))));
            }
        }
        return spots;
    }
}
