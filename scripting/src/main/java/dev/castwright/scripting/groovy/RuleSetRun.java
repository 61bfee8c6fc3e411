package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.text.Wording;
import dev.castwright.report.Summary;
import dev.castwright.study.Open;
import dev.castwright.study.SetAlloy;
import dev.castwright.study.Study;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import dev.castwright.study.check.RuleSet;
import dev.castwright.study.file.Openable;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The tests of a rule set, each of which has been run. */
public record RuleSetRun(RuleSet set, List<Verdict> verdicts, List<String> warnings) {
    /** In millimetres: a flag is at a point if its box comes this near. */
    private static final double NEAR = 1;

    /** How one test went. The fault is empty if it passed. */
    public record Verdict(RuleSet.Expectation expected, String fault) {}

    /** Throws {@link InputException} if the folder is no rule set, or has no tests. */
    public static RuleSetRun of(Path folder, PrintWriter output, Progress progress) {
        RuleSet set = RuleSet.in(folder)
                .orElseThrow(() -> InputException.in(folder, "it is no rule set, since it has no " + RuleSet.MANIFEST));
        if (set.expectations().isEmpty()) {
            throw InputException.in(
                    folder.resolve(RuleSet.MANIFEST),
                    "it has no tests. Under a rule's name in square brackets, write 'flags = a.step' and 'passes = b.step'");
        }
        Collection<List<RuleSet.Expectation>> checks = set.expectations().stream()
                .collect(Collectors.groupingBy(
                        expected -> List.of(expected.part(), expected.settings()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        List<Verdict> verdicts = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (List<RuleSet.Expectation> alike : checks) {
            double all = set.expectations().size();
            verdicts.addAll(run(
                    set,
                    alike,
                    output,
                    warnings,
                    progress.stage(
                                    "Testing on " + alike.get(0).part().getFileName(),
                                    verdicts.size() / all,
                                    (verdicts.size() + alike.size()) / all)
                            .muted()));
        }
        verdicts.sort(Comparator.comparingInt(verdict -> verdict.expected.line()));
        return new RuleSetRun(set, List.copyOf(verdicts), List.copyOf(warnings));
    }

    public boolean passed() {
        return verdicts.stream().allMatch(verdict -> verdict.fault.isEmpty());
    }

    /** A line for each test that failed, and a count. */
    public String summary() {
        List<String> failures = verdicts.stream()
                .filter(verdict -> !verdict.fault.isEmpty())
                .map(verdict -> "\n  Failed, line " + verdict.expected.line() + ": " + verdict.expected.rule() + " on "
                        + verdict.expected.part().getFileName() + ". " + verdict.fault)
                .toList();
        return Summary.printable(set.title() + ": " + (verdicts.size() - failures.size()) + " of "
                + Wording.count(verdicts.size(), "test") + " passed." + String.join("", failures));
    }

    /** Its values for JSON. */
    public Map<String, Object> facts() {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("file", set.folder().toString());
        facts.put("name", set.name());
        facts.put("version", set.version());
        facts.put("passed", passed());
        facts.put(
                "tests",
                verdicts.stream()
                        .map(verdict -> new TreeMap<>(Map.of(
                                "rule",
                                verdict.expected.rule(),
                                "part",
                                verdict.expected.part().toString(),
                                "flags",
                                verdict.expected.flags(),
                                "passed",
                                verdict.fault.isEmpty(),
                                "fault",
                                verdict.fault)))
                        .toList());
        facts.put("warnings", warnings);
        return facts;
    }

    /** Runs some tests that share a part and settings, so that one check answers them all. */
    private static List<Verdict> run(
            RuleSet set, List<RuleSet.Expectation> alike, PrintWriter output, Set<String> warnings, Progress progress) {
        try {
            CheckResult checked = check(set, alike, output, warnings, progress);
            checked.warnings()
                    .forEach(warning -> warnings.add(alike.get(0).part().getFileName() + ": " + warning));
            return alike.stream()
                    .map(expected -> new Verdict(expected, fault(expected, checked)))
                    .toList();
        } catch (InputException refused) {
            return alike.stream()
                    .map(expected -> new Verdict(expected, String.valueOf(refused.getMessage())))
                    .toList();
        }
    }

    /** Checks the part that some tests share, with their settings and with just the rules that they name. */
    private static CheckResult check(
            RuleSet set, List<RuleSet.Expectation> alike, PrintWriter output, Set<String> warnings, Progress progress) {
        Map<String, String> settings = new HashMap<>(alike.get(0).settings());
        Study study = Study.unwatched();
        Openable.command(Open.of(alike.get(0).part()), Check::builtIn, warnings::add)
                .run(study, progress);
        Optional.ofNullable(settings.remove(Option.ALLOY.name()))
                .ifPresent(name -> new SetAlloy(RuleSet.alloyIn(set.folder(), name), Map.of()).run(study, progress));
        Check all = new Check(
                Options.parse(CheckResult.OPTIONS, settings).mapFiles(set.folder()::resolve),
                true,
                Check.filesIn(set.folder()),
                List.of(),
                output);
        List<Rule> rules = all.read(
                Study.of(study.studiedPart(), study.decisions(), Lengths.MM),
                new ArrayList<>(),
                warnings::add,
                progress);
        rules.stream()
                .filter(Rule::own)
                .forEach(rule -> doubtTests(set, rule.name()).ifPresent(warnings::add));
        List<String> known = alike.stream()
                .map(RuleSet.Expectation::rule)
                .filter(name -> rules.stream().anyMatch(rule -> rule.name().equals(name)))
                .distinct()
                .toList();
        all.only(known).run(study, progress);
        return CheckResult.of(study.studiedPart()).orElseThrow();
    }

    /** A warning, unless a rule has both a part that it must flag and one that it must pass. */
    private static Optional<String> doubtTests(RuleSet set, String rule) {
        Set<Boolean> kinds = set.expectations().stream()
                .filter(expected -> expected.rule().equals(rule))
                .map(RuleSet.Expectation::flags)
                .collect(Collectors.toSet());
        return kinds.size() == 2
                ? Optional.empty()
                : Optional.of("The rule '" + rule + "' has no "
                        + (kinds.isEmpty() ? "test" : "part that it must " + (kinds.contains(true) ? "pass" : "flag"))
                        + ".");
    }

    private static String fault(RuleSet.Expectation expected, CheckResult checked) {
        Outcome outcome = checked.outcomes().stream()
                .filter(each -> each.rule().equals(expected.rule()))
                .findFirst()
                .orElse(null);
        if (outcome == null) {
            return "There is no such rule.";
        }
        if (outcome.status() == Outcome.Status.BROKEN || outcome.status() == Outcome.Status.SKIPPED) {
            return checked.summary(outcome);
        }
        String places = Wording.some(
                outcome.flags().stream()
                        .map(flag -> Wording.point(flag.place().centre()))
                        .toList(),
                3);
        Vector3D at = expected.at();
        if (outcome.flags().isEmpty()) {
            return expected.flags() ? "It flags nothing." : "";
        }
        if (!expected.flags()) {
            return "It flags " + places + ".";
        }
        return at == null
                        || outcome.flags().stream()
                                .anyMatch(flag ->
                                        Boxes.grown(flag.place().extent(), NEAR).contains(at))
                ? ""
                : "It flags " + places + ", and nothing at " + Wording.point(at) + ".";
    }
}
