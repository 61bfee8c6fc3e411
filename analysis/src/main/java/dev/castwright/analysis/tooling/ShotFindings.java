package dev.castwright.analysis.tooling;

import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.ejection.EjectorPin;
import dev.castwright.analysis.feature.PartFeature;
import dev.castwright.analysis.feed.AirVent;
import dev.castwright.analysis.feed.Biscuit;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.feed.Runner;
import dev.castwright.analysis.feed.RunnerSection;
import dev.castwright.analysis.feed.Seat;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The pieces of a feed system and the ejector pins, each with its sizes, and the rules that they break. */
final class ShotFindings {
    static final FindingKind BROKEN =
            new FindingKind("rule", "Broken rule", "brokenRules", "value", "", true, 0xC8283C);
    static final FindingKind GATE = new FindingKind("gate", "Gate", "gates", "areaMm2", "mm\u00B2", true, 0xC026A3);
    static final FindingKind RUNNER =
            new FindingKind("runner", "Runner", "runners", "areaMm2", "mm\u00B2", true, 0xE69F00);
    static final FindingKind BISCUIT =
            new FindingKind("biscuit", "Biscuit", "biscuits", "diameterMm", "mm", true, 0xA8703A);
    static final FindingKind OVERFLOW =
            new FindingKind("overflow", "Overflow", "overflows", "volumeMm3", "mm\u00B3", true, 0x009E73);
    static final FindingKind VENT = new FindingKind("vent", "Vent", "vents", "areaMm2", "mm\u00B2", true, 0x56B4E9);
    static final FindingKind PIN =
            new FindingKind("ejector", "Ejector", "ejectors", "diameterMm", "mm", true, DieScenes.EJECTOR.colour());

    /** What is wrong comes first, and the many pins last. */
    static final List<FindingKind> KINDS = List.of(
            ToolingFindings.FAULT,
            ToolingFindings.KNIFE_EDGE,
            BROKEN,
            CoolingFindings.HOT,
            CoolingFindings.COLD,
            ShrinkagePores.PORE,
            GATE,
            RUNNER,
            BISCUIT,
            OVERFLOW,
            VENT,
            ToolingFindings.SLIDE,
            ToolingFindings.LIFTER,
            ToolingFindings.SOLID,
            ToolingFindings.SHUT_OFF,
            CoolingFindings.LINE,
            PIN);

    private final WholeShot shot;
    private final FeedSystem feed;
    private final EjectorHalfPlan plan;

    ShotFindings(WholeShot shot) {
        this.shot = shot;
        feed = shot.feed();
        plan = new EjectorHalfPlan(shot);
    }

    /** "Gate 2", for a place in its list. */
    static String title(FindingKind kind, int at) {
        return kind.title() + " " + (at + 1);
    }

    static String title(Biscuit biscuit) {
        return biscuit.sprue() ? "Sprue" : BISCUIT.title();
    }

    /** With some further rules that are broken. */
    List<Finding> all(List<BrokenRule> further) {
        return Stream.of(
                        Stream.concat(shot.broken().stream(), further.stream()).map(this::broken),
                        each(feed.gates(), this::gate),
                        each(feed.runners(), this::runner),
                        Stream.of(biscuit()),
                        each(feed.overflows(), this::overflow),
                        each(feed.vents(), this::vent),
                        each(shot.ejection().pins(), this::pin))
                .flatMap(Function.identity())
                .toList();
    }

    private static <T> Stream<Finding> each(List<T> pieces, BiFunction<T, Integer, Finding> finding) {
        return IntStream.range(0, pieces.size()).mapToObj(at -> finding.apply(pieces.get(at), at));
    }

    private Finding broken(BrokenRule rule) {
        return finding(
                BROKEN,
                rule.title(),
                Objects.requireNonNullElse(rule.place(), shot.plan().middle()),
                shot.plan().size / (rule.place() == null ? 1 : 4),
                Double.NaN,
                rule.words(),
                null,
                Map.of("message", rule.words()));
    }

    private Finding gate(Ingate gate, int at) {
        Seat seat = gate.seat();
        String form = gate.isFan() ? "fan" : "tangential";
        return finding(
                GATE,
                title(GATE, at),
                seat.middle(),
                seat.width(),
                seat.area(),
                "A " + form + " gate of " + PartFeature.dimensions(seat.width(), seat.thickness()) + ", with a land of "
                        + PartFeature.dimensions(gate.land()) + ".",
                ShotChoices.Element.GATE,
                Map.of(
                        "form",
                        form,
                        "widthMm",
                        seat.width(),
                        "thicknessMm",
                        seat.thickness(),
                        "landMm",
                        gate.land(),
                        "spreadDegrees",
                        gate.spread()));
    }

    private Finding runner(Runner runner, int at) {
        RunnerSection first = runner.sections().get(0);
        double last = runner.sections().get(runner.sections().size() - 1).area();
        return finding(
                RUNNER,
                title(RUNNER, at),
                shot.insert().onParting(runner.path().get(runner.path().size() / 2)),
                runner.length(),
                first.area(),
                "It starts " + Wording.number(first.width()) + " mm wide and " + Wording.number(first.depth())
                        + " mm deep, and falls to " + Wording.number(last) + " mm\u00B2 over "
                        + Wording.number(runner.length()) + " mm.",
                ShotChoices.Element.RUNNER,
                Map.of(
                        "widthMm",
                        first.width(),
                        "depthMm",
                        first.depth(),
                        "endAreaMm2",
                        last,
                        "lengthMm",
                        runner.length()));
    }

    private Finding biscuit() {
        Biscuit biscuit = feed.biscuit();
        return finding(
                BISCUIT,
                title(biscuit),
                shot.insert().onParting(biscuit.centre()),
                biscuit.widest(),
                biscuit.diameter(),
                "It lies " + PartFeature.dimensions(biscuit.thickness()) + " deep in the cavity half.",
                ShotChoices.Element.BISCUIT,
                Map.of("thicknessMm", biscuit.thickness()));
    }

    private Finding overflow(Overflow overflow, int at) {
        Seat seat = overflow.seat();
        return finding(
                OVERFLOW,
                title(OVERFLOW, at),
                seat.middle(),
                overflow.length(),
                overflow.volume(),
                "A pocket of " + Wording.size(Vector3D.of(overflow.length(), overflow.width(), overflow.depth()))
                        + " mm, with an outgate of " + Wording.number(seat.width()) + " x "
                        + Wording.number(seat.thickness()) + " mm.",
                ShotChoices.Element.OVERFLOW,
                Map.of(
                        "lengthMm",
                        overflow.length(),
                        "widthMm",
                        overflow.width(),
                        "depthMm",
                        overflow.depth(),
                        "outgateAreaMm2",
                        seat.area()));
    }

    private Finding vent(AirVent vent, int at) {
        return finding(
                VENT,
                title(VENT, at),
                shot.insert().onParting(vent.middle(shot.insert().box())),
                vent.width(),
                vent.area(),
                "It is " + Wording.number(vent.width()) + " mm wide and " + Wording.number(vent.depth()) + " mm deep.",
                null,
                Map.of("widthMm", vent.width(), "depthMm", vent.depth()));
    }

    private Finding pin(EjectorPin pin, int at) {
        return finding(
                PIN,
                title(PIN, at),
                pin.tip(),
                3 * pin.diameter(),
                pin.diameter(),
                "It stands on " + footing(pin) + ".",
                at < shot.ejection().onPart().size() ? ShotChoices.Element.EJECTOR : null,
                Map.of("standsOn", pin.standsOn()));
    }

    private static String footing(EjectorPin pin) {
        return switch (pin.standsOn()) {
            case "hole" -> "the floor of a hole";
            case "overflow" -> "an overflow";
            default -> "a " + pin.standsOn();
        };
    }

    /** At a place in the die's axes, with a box of a size in millimetres. One with an element can be placed. */
    private Finding finding(
            FindingKind kind,
            String title,
            Vector3D place,
            double size,
            double value,
            String remark,
            ShotChoices.@Nullable Element element,
            Map<String, Object> sizes) {
        Vector3D onPart = shot.plan().frame.placement().apply(place);
        Vector3D centre = shot.growth().apply(onPart);
        Vector3D onPlan = plan.place(place);
        List<Figure> details = new ArrayList<>(
                List.of(Figure.detail("planXMm", onPlan.getX()), Figure.detail("planYMm", onPlan.getY())));
        new TreeMap<>(sizes).forEach((key, each) -> details.add(Figure.detail(key, each)));
        if (element != null) {
            details.addAll(List.of(
                    Figure.detail(ShotOptions.ELEMENT_KEY, Choices.name(element)),
                    Figure.detail(ShotOptions.AT_KEY, onPart)));
        }
        return new Finding(
                kind,
                centre,
                new Sphere(centre, size / 2).bounds(),
                value,
                Double.NaN,
                title,
                remark,
                List.copyOf(details));
    }
}
