package dev.castwright.app.cli;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.app.workbench.Folders;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lookahead;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.report.CheckFacts;
import dev.castwright.report.CheckSummary;
import dev.castwright.report.Facts;
import dev.castwright.report.Failures;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Command;
import dev.castwright.study.CompareRevision;
import dev.castwright.study.SetAlloy;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.ViewCommand;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.FlagGroup;
import dev.castwright.study.check.Place;
import dev.castwright.study.check.RuleSet;
import dev.castwright.study.check.Severity;
import dev.castwright.study.check.Trend;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.SaveStudy;
import dev.castwright.study.file.StudyFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        name = CheckResult.NAME,
        description = "Hold parts to the rules. The exit status is 1 if one fails, and 2 if a file or a rule is bad.")
final class CheckCommand implements Callable<Integer> {
    /** The least severity that makes the check fail. */
    private enum FailOn {
        ERROR,
        WARNING,
        NOTE,
        NEVER
    }

    /** A study that shows the check of a file, and what was doubtful in opening that. */
    private record Checked(Study study, List<String> warnings) {}

    /** In bytes. It sets how many parts are checked at once. */
    private static final long HEAP_FOR_A_PART = 2L << 30;

    private final Terminal terminal;
    private final OptionFlags flags = new OptionFlags();

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A part, a study, or a folder of them.")
    private List<Path> inputs = new ArrayList<>();

    @CommandLine.Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "A file or a folder of further rules, which run with your full rights. May be repeated.")
    private List<Path> rules = new ArrayList<>();

    @CommandLine.Option(
            names = "--only",
            paramLabel = "RULE",
            description = "Run just the rule with this name. May be repeated.")
    private List<String> only = new ArrayList<>();

    @CommandLine.Option(names = "--my-rules", description = "Run the rules in your own folder too, as the window does.")
    private boolean withMine;

    @CommandLine.Option(names = "--no-built-in", description = "Run only those rules.")
    private boolean noBuiltIn;

    @CommandLine.Option(
            names = "--fail-on",
            paramLabel = "error|warning|note|never",
            description = "The least finding that fails (default error).")
    private String failOn = "error";

    @CommandLine.Option(
            names = "--against",
            paramLabel = "FILE",
            description = "Another revision, to set beside the part in the report.")
    private @Nullable Path revision;

    @CommandLine.Option(names = "--save", paramLabel = "FILE", description = "Save the study, as a .castwright file.")
    private @Nullable Path studyFile;

    @Mixin
    private CheckFiles written = new CheckFiles();

    @Mixin
    private BaselineFlag baselines = new BaselineFlag();

    @Mixin
    private DecisionFlags decided = new DecisionFlags();

    @Mixin
    private LengthsFlag lengths = new LengthsFlag();

    @Mixin
    private PartFlags part = new PartFlags();

    @Mixin
    private ReloadFlag reload = new ReloadFlag();

    @Mixin
    private Batch batch = new Batch();

    private CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine of(Terminal terminal) {
        CheckCommand command = new CheckCommand(terminal);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        command.flags.add(spec, CheckResult.OPTIONS);
        command.flags.add(spec, List.of(Option.ALLOY));
        return new CommandLine(spec);
    }

    @Override
    public Integer call() {
        Map<String, @Nullable Object> given = flags.given();
        Optional<String> alloy = Optional.ofNullable(given.remove(Option.ALLOY.name()))
                .map(Object::toString)
                .map(this::inRuleSets);
        Options options = Options.parse(CheckResult.OPTIONS, given);
        FailOn least = Choices.parse(FailOn.class, "--fail-on", failOn);
        List<Path> files = inputs.stream()
                .flatMap(input -> Openable.filesIn(input).stream())
                .toList();
        alloy.ifPresent(Alloy::of);
        gatherRules();
        refuseMistakes(files.size());
        List<Command> preparation = new ArrayList<>();
        alloy.ifPresent(name -> preparation.add(new SetAlloy(name, Map.of())));
        lengths.chosen().ifPresent(unit -> preparation.add(ViewCommand.lengths(unit)));
        preparation.addAll(decided.beforeCheck());
        int status = checkAll(files, preparation, options, least);
        written.write(terminal);
        return status;
    }

    /** Turns the folders among the rules into their files, and adds the user's own if they are asked for. */
    private void gatherRules() {
        List<Path> mine = Folders.usual().rules();
        rules = Stream.concat(
                        withMine ? mine.stream() : Stream.of(),
                        rules.stream().flatMap(named -> Check.filesIn(named).stream()))
                .distinct()
                .toList();
        if (!noBuiltIn && !rules.containsAll(mine)) {
            terminal.warn(
                    String.valueOf(mine.get(0).getParent()),
                    "The window runs these rules of yours. Add --my-rules to run them here too.");
        }
    }

    /** Users' rules may print, or write files, so with those the parts take turns. */
    private int checkAll(List<Path> files, List<Command> preparation, Options options, FailOn least) {
        AtomicReference<PrintWriter> printed = new AtomicReference<>(terminal.err());
        try (Lookahead<Path, Checked> ahead = new Lookahead<>(
                files,
                rules.isEmpty() ? Lookahead.workersFor(HEAP_FOR_A_PART) : 1,
                (file, progress) ->
                        check(file, preparation, options, Objects.requireNonNull(printed.get()), progress))) {
            return batch.runScripts(files, terminal, (file, line) -> {
                try {
                    printed.set(line.clearing(terminal.err()));
                    Checked checked = ahead.next(line.progress());
                    return judge(
                            file,
                            files.size() == 1,
                            checked.study,
                            least,
                            new ArrayList<>(checked.warnings),
                            line.progress().between(0.7, 1));
                } catch (RuntimeException | OutOfMemoryError failure) {
                    written.addFailure(file, Failures.explain(failure).replace(file + ": ", ""));
                    throw failure;
                }
            });
        }
    }

    /** An alloy that lies in a folder of rules is known by its name. */
    private String inRuleSets(String alloy) {
        return Stream.concat(rules.stream(), withMine ? Folders.usual().ruleSets().stream() : Stream.of())
                .map(folder -> RuleSet.alloyIn(folder, alloy))
                .filter(file -> !file.equals(alloy))
                .findFirst()
                .orElse(alloy);
    }

    private void refuseMistakes(int parts) {
        rules.forEach(TextFile::read);
        written.refuseMistakes();
        baselines.refuseMistakes(parts);
        Optional.ofNullable(studyFile).ifPresent(file -> OutputFile.check(file, StudyFile.ENDING));
        if (noBuiltIn && rules.isEmpty()) {
            throw new InputException("--no-built-in leaves no rules. Give some with --rules or --my-rules");
        }
        if (parts > 1 && (studyFile != null || revision != null)) {
            throw new InputException("--save and --against take one part at a time");
        }
        if (revision != null && !written.hasReport() && studyFile == null) {
            throw new InputException("--against needs --report or --save, to show the two in");
        }
    }

    private Checked check(Path file, List<Command> preparation, Options given, PrintWriter printed, Progress progress) {
        List<String> warnings = new ArrayList<>();
        Study study = Study.unwatched();
        part.opening(file, warning -> {}).run(study, progress.between(0, 0.1));
        reload.apply(study, warnings::add, progress.muted());
        preparation.forEach(command -> command.run(study, progress.muted()));
        Optional.ofNullable(revision).ifPresent(other -> new CompareRevision(other).run(study, progress.muted()));
        Map<String, Object> options =
                new HashMap<>(study.decisions().options(CheckResult.NAME).asMap());
        options.putAll(given.asMap());
        new Check(Options.parse(CheckResult.OPTIONS, options), !noBuiltIn, rules, List.of(), printed)
                .only(only)
                .run(study, progress.between(0.1, 0.7));
        decided.after(CheckResult.of(study.studiedPart()).orElseThrow())
                .forEach(command -> command.run(study, progress.muted()));
        Optional.ofNullable(studyFile).ifPresent(saved -> new SaveStudy(saved).run(study, progress.muted()));
        return new Checked(study, warnings);
    }

    private Batch.JobOutput judge(
            Path file, boolean onlyPart, Study study, FailOn least, List<String> warnings, Progress progress) {
        StudiedPart studiedPart = study.studiedPart();
        CheckResult checked = CheckResult.of(studiedPart).orElseThrow();
        warnings.addAll(studiedPart.warnings());
        Optional<Baseline> excusing = baselines.of(file, onlyPart, study, warnings::add, progress.between(0, 0.4));
        Baseline baseline = excusing.or(() -> Baseline.in(study.state())).orElse(null);
        BiPredicate<FlagGroup, Place> fails = (group, place) -> least != FailOn.NEVER
                && place.worst().severity().compareTo(Severity.valueOf(least.name())) <= 0
                && excusing.filter(earlier -> earlier.trend(checked, group, place) != Trend.NEW)
                        .isEmpty();
        written.add(file, study, baseline, fails, progress.between(0.4, 1));
        boolean failed = checked.flagGroups().stream()
                .anyMatch(group -> group.places().stream().anyMatch(place -> fails.test(group, place)));
        Map<String, Object> facts =
                baseline == null ? Facts.ofResult(studiedPart) : CheckFacts.of(studiedPart, checked, baseline);
        facts.put("file", file.toString());
        facts.put("passed", !failed && !checked.isIncomplete());
        return new Batch.JobOutput(
                facts,
                CheckSummary.of(
                                studiedPart.part(),
                                checked,
                                baseline,
                                study.view().lengths()) + "\n",
                warnings,
                checked.isIncomplete() ? Batch.BAD_INPUT : failed ? Batch.RULE_FAILED : Batch.DONE);
    }
}
