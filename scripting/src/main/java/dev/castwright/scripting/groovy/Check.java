package dev.castwright.scripting.groovy;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.study.Decisions;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import dev.castwright.study.check.RuleOutput;
import dev.castwright.study.check.RuleSet;
import dev.castwright.study.exhibit.ShowExhibits;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs every rule that applies to the open part, and shows what they find. A later rule takes the place of an earlier
 * one with its name.
 *
 * @param options of {@link CheckResult#OPTIONS}
 * @param files of rules, which run after the built-in ones
 * @param defined rules that a script has defined already, which run last
 * @param output where the files print
 * @param only the names of the rules to run, or none for all
 * @param exhibits what a script has made outside any rule
 */
public record Check(
        Options options,
        boolean builtIn,
        List<Path> files,
        List<Rule> defined,
        PrintWriter output,
        List<String> only,
        @Nullable ShowExhibits exhibits)
        implements ResultCommand {

    /** A check with all its rules. */
    public Check(Options options, boolean builtIn, List<Path> files, List<Rule> defined, PrintWriter output) {
        this(options, builtIn, files, defined, output, List.of(), null);
    }

    /** The same check with just the rules that have these names, or with all for none. */
    public Check only(List<String> names) {
        return new Check(options, builtIn, files, defined, output, List.copyOf(names), exhibits);
    }

    /** A check that runs none of the user's code. */
    public static Check builtIn(Options options) {
        return new Check(options, true, List.of(), List.of(), new PrintWriter(Writer.nullWriter()));
    }

    /** A folder's files of rules, or else the file itself. */
    public static List<Path> filesIn(Path fileOrFolder) {
        return Files.isDirectory(fileOrFolder) ? FileNames.inFolder(fileOrFolder, "groovy") : List.of(fileOrFolder);
    }

    /** Its rules run analyses with the options that the user last chose. */
    @Override
    public List<Path> files(Decisions decisions) {
        return Stream.concat(options.files().stream(), decisions.files().stream())
                .toList();
    }

    @Override
    public String name() {
        return CheckResult.NAME;
    }

    @Override
    public ScriptLine line() {
        return new ScriptLine(name(), List.of(), options.asMap())
                .with(Vocabulary.RULES.name(), files.isEmpty() ? null : files)
                .with(Vocabulary.BUILT_IN.name(), builtIn ? null : false)
                .with(Vocabulary.ONLY.name(), only.isEmpty() ? null : only);
    }

    @Override
    public boolean opensOnTheCasting() {
        return true;
    }

    /** The files run on a study of their own, so what they decide, such as the alloy, holds for this check alone. */
    @Override
    public Result answer(StudiedPart studiedPart, Decisions decisions, Progress progress) {
        StudiedPart casting = studiedPart.narrowed(progress.muted());
        Study scratch = Study.of(casting, decisions, Lengths.MM);
        List<Outcome> outcomes = new ArrayList<>();
        List<String> doubts = new CopyOnWriteArrayList<>();
        List<String> ruleSets = ruleSets();
        boolean runsAllBuiltIn = builtIn && only.isEmpty();
        double prepared = runsAllBuiltIn ? 0.4 : 0.05;
        Progress reading = progress.stage("Reading the rules", 0, prepared);
        Supplier<List<Rule>> reader =
                () -> chosen(read(scratch, outcomes, doubts::add, reading.muted()), outcomes.isEmpty());
        // Starting Groovy keeps to one core, which leaves the others for what the built-in rules are sure to ask.
        List<Rule> rules =
                runsAllBuiltIn ? Parallel.beside(reader, () -> prepare(casting, decisions, reading)) : reader.get();
        CheckRun checkRun = new CheckRun(casting, scratch.decisions(), options, progress.muted());
        checkRun.doubts.addAll(doubts);
        if (exhibits != null && exhibits.part().equals(studiedPart.part())) {
            exhibits.exhibits().forEach(checkRun::exhibit);
        }
        Progress judging = progress.between(prepared, 1);
        for (int at = 0; at < rules.size(); at++) {
            outcomes.add(checkRun.run(
                    rules.get(at),
                    judging.stage(rules.get(at).name(), at / (double) rules.size(), (at + 1.0) / rules.size())));
        }
        return new CheckResult(
                checkRun.decisions.design(),
                checkRun.sites,
                outcomes,
                new RuleOutput(ruleFiles(), ruleSets, List.copyOf(checkRun.doubts), checkRun.exhibits),
                checkRun.analyses());
    }

    /** Works out the stages of the die that most rules share. */
    private void prepare(StudiedPart casting, Decisions decisions, Progress progress) {
        Progress quiet = progress.muted();
        try {
            Die die = CheckRun.die(casting, decisions, options, quiet).asCast(quiet);
            Parallel.both(
                    () -> List.of(die.pull(progress), die.draft(quiet)),
                    () -> List.of(die.walls(quiet), die.features(quiet)));
        } catch (RuntimeException failure) {
            // The rule that asks for the stage meets the same failure, and reports it as its own.
            progress.stopIfCancelled();
        }
    }

    /** A name that no rule has is an error, unless a file broke off that may have had it. */
    private List<Rule> chosen(List<Rule> rules, boolean allWereRead) {
        List<String> names = rules.stream().map(Rule::name).toList();
        only.stream()
                .filter(name -> allWereRead && !names.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "There is no rule '" + name + "'. The rules are " + String.join(", ", names));
                });
        return rules.stream()
                .filter(rule -> only.isEmpty() || only.contains(rule.name()))
                .toList();
    }

    private List<String> ruleSets() {
        return files.stream()
                .flatMap(file ->
                        Stream.ofNullable(file.toAbsolutePath().normalize().getParent()))
                .distinct()
                .flatMap(folder -> RuleSet.in(folder).stream())
                .map(RuleSet::title)
                .toList();
    }

    private List<Path> ruleFiles() {
        return Stream.of(
                        builtIn ? Stream.of(BuiltInRules.FILE) : Stream.<Path>of(),
                        files.stream(),
                        defined.stream().map(Rule::file))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** The rules, with an outcome for each file that breaks off. */
    List<Rule> read(Study scratch, List<Outcome> outcomes, Consumer<String> doubts, Progress reading) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        if (builtIn) {
            ScriptSession.builtInRules(scratch, output, reading).forEach(rule -> rules.put(rule.name(), rule));
        }
        for (Path file : files) {
            ScriptSession session = ScriptSession.of(scratch, output, doubts);
            String name = String.valueOf(file.getFileName());
            try {
                session.run(TextFile.read(file), file, reading);
            } catch (ScriptFault | InputException fault) {
                outcomes.add(
                        Outcome.unread(name, (fault instanceof ScriptFault ? name + ", " : "") + fault.getMessage()));
            }
            session.rules().forEach(rule -> rules.put(rule.name(), rule));
        }
        defined.forEach(rule -> rules.put(rule.name(), rule));
        return List.copyOf(rules.values());
    }
}
