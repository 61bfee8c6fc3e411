package dev.castwright.analysis.option;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachineRating;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.design.PullWeights;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The edge between options and a {@link DieDesign}, and the one place where precedence is settled: what is given in a call comes
 * before what was decided. What is neither is left open in the design, for a proposer to fill in.
 *
 * <p>Some decisions are made by showing one analysis: the pull, loops and release directions in {@code undercuts}, the faces to
 * keep clear in {@code gates}, the cures in {@code die}, and the machine in {@code shot}. That analysis states them in full, so
 * leaving one out undoes it. The {@link ShotOptions} of {@code design} stay until they are given again.
 */
public final class DesignOptions {
    public static final Option AVOID = Option.of(
            "avoid",
            Option.Type.TEXT,
            "Avoid faces",
            "Faces that no gate may be on: numbers or STEP ids, such as 12,#17.");
    public static final Option MACHINE_PRESSURE = Option.of(
            "machinePressure",
            Option.Type.NUMBER,
            "Machine, bar",
            "The machine's most pressure on the metal during the fill.");
    public static final Option MACHINE_FLOW = Option.of(
            "machineFlow",
            Option.Type.NUMBER,
            "Machine, l/s",
            "Its most flow: the dry-shot speed times the plunger's area.");
    public static final Option MACHINE_CLAMP =
            Option.of("machineClamp", Option.Type.NUMBER, "Machine, kN", "Its clamp force.");

    private static final List<Option> OF_ONE_ANALYSIS = Stream.concat(
                    Stream.of(AVOID, Option.AVOID_AT, MACHINE_PRESSURE, MACHINE_FLOW, MACHINE_CLAMP),
                    CureOptions.ALL.stream())
            .toList();

    /** Every option that stands for a decision. */
    public static final List<Option> ALL = Stream.of(
                    List.of(Option.ALLOY, GateOptions.GATES), PullOptions.OF_THE_DIE, OF_ONE_ANALYSIS, ShotOptions.ALL)
            .flatMap(List::stream)
            .toList();

    private DesignOptions() {}

    /** Those of an analysis's options that become decisions when it is shown. */
    public static List<Option> decidedIn(Analysis analysis) {
        if (analysis.options().containsAll(ShotOptions.ALL)) {
            return ShotOptions.ALL;
        }
        return analysis.options().stream()
                .filter(option -> OF_ONE_ANALYSIS.contains(option)
                        || (analysis.partsTheDie() && PullOptions.OF_THE_DIE.contains(option)))
                .toList();
    }

    /**
     * A design with what is given in place of what was decided.
     *
     * @param known the options that count among those given
     * @param casting is asked for only if faces are named by their numbers
     */
    public static DieDesign given(DieDesign decided, List<Option> known, Options options, Supplier<Part> casting) {
        Options given = options.only(known.stream().filter(ALL::contains).toList());
        DieDesign design = decided;
        if (given.has(Option.ALLOY)) {
            design = design.withAlloy(given.alloy());
        }
        if (given.has(GateOptions.GATES)) {
            design = design.withGates(given.gates(GateOptions.GATES));
        }
        if (PullOptions.ALL.stream().anyMatch(given::has)) {
            design = design.withParting(pull(given), given.loops(PullOptions.LOOP));
        }
        if (given.has(PullOptions.RELEASE)) {
            design = design.withReleases(given.points(PullOptions.RELEASE));
        }
        if (given.has(AVOID) || given.has(Option.AVOID_AT)) {
            design = design.withKeptClear(keptClear(given, casting));
        }
        if (CureOptions.ALL.stream().anyMatch(given::has)) {
            design = design.withCures(CureOptions.chosen(given));
        }
        if (known.containsAll(ShotOptions.ALL)) {
            design = design.withShot(ShotOptions.given(design.shot(), given));
        }
        return design.withMachine(new MachineRating(
                given.number(MACHINE_PRESSURE).orElse(decided.machine().pressure()),
                given.number(MACHINE_FLOW).orElse(decided.machine().flow()),
                given.number(MACHINE_CLAMP).orElse(decided.machine().clamp())));
    }

    /** A design without the decisions that an analysis states in full. */
    public static DieDesign reopened(DieDesign decided, Analysis analysis) {
        List<Option> own = decidedIn(analysis);
        DieDesign design = own.contains(PullOptions.PULL)
                ? decided.withParting(new Pull.Proposed(), List.of()).withReleases(List.of())
                : decided;
        design = own.contains(AVOID) ? design.withKeptClear(List.of()) : design;
        design = own.contains(CureOptions.SOLID) ? design.withCures(List.of()) : design;
        return own.contains(MACHINE_CLAMP) ? design.withMachine(MachineRating.UNKNOWN) : design;
    }

    /** The options with which an analysis would state its decisions as a design has them, for forms and scripts. */
    public static Options stating(DieDesign design, Analysis analysis) {

        return CureOptions.stating(design.cures())
                .and(ShotOptions.stating(design.shot()))
                .with(PullOptions.PULL, design.pull() instanceof Pull.Along along ? along.direction() : null)
                .with(PullOptions.FACE, design.pull() instanceof Pull.OfFace face ? face.point() : null)
                .with(
                        PullOptions.WEIGHTS,
                        design.pull() instanceof Pull.Proposed open
                                        && !open.weights().equals(PullWeights.DEFAULT)
                                ? open.weights().text()
                                : null)
                .with(PullOptions.LOOP, unlessEmpty(design.loops()))
                .with(PullOptions.RELEASE, unlessEmpty(design.releases()))
                .with(Option.AVOID_AT, unlessEmpty(design.keptClear()))
                .with(MACHINE_PRESSURE, design.machine().pressure())
                .with(MACHINE_FLOW, design.machine().flow())
                .with(MACHINE_CLAMP, design.machine().clamp())
                .only(decidedIn(analysis));
    }

    private static Pull pull(Options given) {
        Optional<Vector3D> direction = given.point(PullOptions.PULL);
        Optional<Vector3D> face = given.point(PullOptions.FACE);
        if (direction.isPresent() && face.isPresent()) {
            throw new InputException("Give either 'pull' or 'face', not both");
        }
        return direction
                .<Pull>map(Pull.Along::new)
                .or(() -> face.map(Pull.OfFace::new))
                .orElseGet(() -> new Pull.Proposed(
                        PullWeights.parse(given.text(PullOptions.WEIGHTS).orElse(""))));
    }

    private static List<Vector3D> keptClear(Options given, Supplier<Part> casting) {
        List<String> names = Pattern.compile("[\\s,;\\[\\]]+")
                .splitAsStream(given.text(AVOID).orElse(""))
                .filter(name -> !name.isEmpty())
                .toList();
        Stream<Vector3D> named = names.isEmpty() ? Stream.of() : pointsOn(names, casting.get());
        return Stream.concat(named, given.points(Option.AVOID_AT).stream()).toList();
    }

    private static Stream<Vector3D> pointsOn(List<String> names, Part part) {
        FaceGraph graph = part.faces(Progress.silent());
        return names.stream()
                .map(name -> graph.faces().stream()
                        .filter(face -> name.equals(Integer.toString(part.numberInFile(face)))
                                || part.namesInFile(face).contains(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException("The casting has no face '" + name + "' to avoid")))
                .map(part::pointOn);
    }

    private static @Nullable List<?> unlessEmpty(List<?> list) {
        return list.isEmpty() ? null : list;
    }
}
