package dev.castwright.study;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.tooling.DesignAnalysis;
import dev.castwright.geometry.Progress;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Shows one step of the work. One that takes seconds is worked out at once. One that needs the design waits to be asked, unless that has been made already.
 *
 * @param check makes the check that the report is of
 */
public record GoToStep(DesignStep step, Supplier<ResultCommand> check) implements Command {
    private static final String CHECK = "check";

    /** The names of the results that belong to a step. The first is its own. */
    public static List<String> results(DesignStep step) {
        return switch (step) {
            case PART -> List.of("thickness", CHECK, "features");
            case PARTING -> List.of("undercuts");
            case SLIDES -> List.of("die");
            case GATES -> List.of(DesignAnalysis.NAME, "gates", "fill");
            case FILL -> List.of(DesignAnalysis.NAME, "fill", "flow", "freeze");
            case EJECTION, COOLING -> List.of(DesignAnalysis.NAME);
            case MACHINE -> List.of(DesignAnalysis.NAME, "shot");
            case REPORT -> List.of(CHECK);
        };
    }

    public static boolean belongs(StudiedPart shown, DesignStep step) {
        return results(step).contains(nameOf(shown));
    }

    /** What the shown result says on a step. A design without its flow says of the fill what it does of the gates. */
    public static Optional<Topic> topic(StudiedPart shown, DesignStep step) {
        List<Topic> topics = shown.result()
                .filter(any -> belongs(shown, step))
                .map(Result::topics)
                .orElse(List.of());
        return Stream.of(step, DesignStep.GATES)
                .flatMap(wanted -> topics.stream().filter(topic -> topic.step() == wanted))
                .findFirst();
    }

    /** Whether what is shown answers a step, under the decisions as they are. */
    public static boolean answers(StudiedPart shown, DesignStep step, DieDesign design) {
        return belongs(shown, step)
                && StepLedger.isCurrent(shown, step, design)
                && (!nameOf(shown).equals(DesignAnalysis.NAME)
                        || topic(shown, step).orElseThrow().step() == step);
    }

    /** The design with some changes. Only a thorough one has the slow flow through the whole shot. */
    public static Analyse design(Decisions decisions, Options changes, boolean thorough) {
        Analysis design = Analyses.named(DesignAnalysis.NAME).orElseThrow();
        return new Analyse(
                design, decisions.restating(design).and(changes).with(DesignAnalysis.QUICK, thorough ? null : true));
    }

    /** The view stays at its step if a new result belongs to that, and otherwise goes to the first to which it does. */
    static View following(StudiedPart shown, View view) {
        return view.withStep(
                shown.result().isEmpty()
                        ? DesignStep.PART
                        : Stream.concat(view.step().stream(), Arrays.stream(DesignStep.values()))
                                .filter(step -> belongs(shown, step))
                                .findFirst()
                                .orElse(null));
    }

    /** Whether the result is a check or a design, which runs several analyses. */
    static boolean isWhole(StudiedPart shown) {
        return Set.of(CHECK, DesignAnalysis.NAME).contains(nameOf(shown));
    }

    private static String nameOf(StudiedPart shown) {
        return shown.resultCommand().map(ResultCommand::name).orElse("");
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("step", step);
    }

    @Override
    public void run(Study study, Progress progress) {
        boolean workedOut = isToBeWorkedOut(study);
        if (workedOut) {
            own(study.decisions()).run(study, progress);
        }
        StudiedPart shown = study.studiedPart();
        enter(study, shown);
        boolean showsScene = showTopic(study, shown, progress);
        if (workedOut || showsScene || !belongs(shown, step)) {
            ViewCommand.fit().run(study, Progress.silent());
        }
    }

    /** A step to which the result does not belong shows the bare part. On leaving such a step, the result opens as it first did. */
    private void enter(Study study, StudiedPart shown) {
        boolean comesBack =
                study.view().step().filter(left -> !belongs(shown, left)).isPresent();
        study.look(view -> (comesBack && shown.result().isPresent() ? shown.firstView(view) : view)
                .withStep(step)
                .withFocus(null));
        if (!belongs(shown, step)) {
            ViewCommand.mode(Mode.SHADED).run(study, Progress.silent());
        }
    }

    /** Turns to the side and the scene of what the result says on the step. Returns whether there is such a scene. */
    private boolean showTopic(Study study, StudiedPart shown, Progress progress) {
        Optional<Topic> said = topic(shown, step);
        said.map(Topic::seenFrom)
                .ifPresent(
                        side -> study.look(view -> view.withCamera(view.camera().facing(side))));
        Optional<String> scene = said.stream()
                .flatMap(topic -> topic.scenes().stream())
                .filter(name -> shown.displayModel(progress.muted()).scenes().stream()
                        .anyMatch(drawn -> drawn.name().equals(name)))
                .findFirst();
        scene.ifPresent(name -> ViewCommand.scene(name).run(study, Progress.silent()));
        return scene.isPresent();
    }

    /** The command that works the step out. */
    public ResultCommand own(Decisions decisions) {
        String name = results(step).get(0);
        return name.equals(DesignAnalysis.NAME)
                ? design(decisions, Options.NONE, step == DesignStep.FILL)
                : Analyses.named(name)
                        .<ResultCommand>map(analysis -> new Analyse(analysis, decisions.restating(analysis)))
                        .orElseGet(check);
    }

    /** On coming to a step that has been designed, the design comes before any other result. */
    private boolean isToBeWorkedOut(Study study) {
        StudiedPart shown = study.studiedPart();
        DieDesign design = study.decisions().design();
        boolean answered = answers(shown, step, design);
        if (!results(step).contains(DesignAnalysis.NAME)) {
            return !answered;
        }
        return study.steps().isAnswered(step, design)
                && !(answered && (isWhole(shown) || study.view().step().equals(Optional.of(step))));
    }
}
