package dev.castwright.study.check;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.design.Acceptance;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Table;
import dev.castwright.analysis.result.Topic;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the rules found of a casting: a few findings, the worst first, each of which stands for all its places. */
public final class CheckResult implements Result {
    /** The name under which a check is asked and saved. */
    public static final String NAME = "check";

    /** What a check passes on to the analyses that take it: the pull, the gates, and a second part. */
    public static final List<Option> OPTIONS = Analyses.ALL.stream()
            .flatMap(analysis -> analysis.options().stream())
            .filter(option -> option.equals(PullOptions.PULL)
                    || option.type() == Option.Type.GATES
                    || option.type() == Option.Type.PART)
            .distinct()
            .toList();

    /** So many findings are the things to do first. */
    public static final int FIRST = 10;

    /** A spot is found again within this share of the part's span. */
    private static final double REACH = 0.01;

    private static final List<Table.Column> COLUMNS = Table.columns(
            List.of(),
            List.of(
                    "part",
                    "rule",
                    "severity",
                    "name",
                    "count",
                    "message",
                    "remedy",
                    "value",
                    "limit",
                    "unit",
                    "centreMm",
                    "faces",
                    "accepted",
                    "advice"));

    private final Alloy alloy;
    private final AsCastShape shape;
    private final List<Outcome> outcomes;
    private final RuleOutput output;
    private final List<StudiedPart> analyses;
    private final List<FlagGroup> flagGroups = new ArrayList<>();
    private final List<FlagGroup> accepted = new ArrayList<>();
    private final CheckFindings findings;
    private final Lazy<List<Layer>> layers;

    /** The analyses are those that the rules ran. */
    public CheckResult(
            DieDesign design, FlagSites sites, List<Outcome> outcomes, RuleOutput output, List<StudiedPart> analyses) {
        this.outcomes = List.copyOf(outcomes);
        this.output = output;
        this.analyses = List.copyOf(analyses);
        alloy = design.alloy();
        shape = sites.shape();
        Occurrences occurrences = new Occurrences(outcomes, sites);
        outcomes.forEach(outcome -> list(outcome, occurrences.of(outcome), design.accepted()));
        flagGroups.sort(FlagGroup.WORST_FIRST);
        findings = new CheckFindings(flagGroups);
        layers = new Lazy<>(drawing -> Stream.<Layer>concat(
                        Stream.of(CheckScene.of(shape, flagGroups, findings, drawing)),
                        Exhibit.layers(output.exhibits(), Scene.class).stream())
                .toList());
    }

    /** The check that a studied part shows, if it shows one. */
    public static Optional<CheckResult> of(StudiedPart studiedPart) {
        return studiedPart.result().filter(CheckResult.class::isInstance).map(CheckResult.class::cast);
    }

    /** Throws {@link InputException} if the study shows none. */
    public static CheckResult shownIn(Study study) {
        return of(study.studiedPart()).orElseThrow(() -> new InputException("No check is shown. Start with: check()"));
    }

    public Alloy alloy() {
        return alloy;
    }

    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** The files whose rules ran, with the built-in one and the console by their names. */
    public List<Path> ruleFiles() {
        return output.files();
    }

    /** The name and version of each rule set that was used. */
    public List<String> ruleSets() {
        return output.ruleSets();
    }

    /** Where a rule may not do what its writer meant. They are among its warnings too. */
    public List<String> doubts() {
        return output.doubts();
    }

    @Override
    public List<Exhibit> exhibits() {
        return output.exhibits();
    }

    public List<StudiedPart> analyses() {
        return analyses;
    }

    /** One for each finding, in their order. */
    public List<FlagGroup> flagGroups() {
        return Collections.unmodifiableList(flagGroups);
    }

    /** The findings that the designer lives with. They count for nothing else. */
    public List<FlagGroup> accepted() {
        return Collections.unmodifiableList(accepted);
    }

    /** The answer in a sentence. */
    public String verdict() {
        int errors = count(Severity.ERROR);
        int warnings = count(Severity.WARNING);
        boolean judgesCasting = outcomes.stream().anyMatch(outcome -> !outcome.own());
        String risks = Wording.count(warnings, "thing") + (warnings == 1 ? " adds" : " add") + " cost or risk.";
        if (errors > 0) {
            return "Not ready to cast: " + Wording.count(errors, "thing") + " must change"
                    + (warnings == 0 ? "." : ", and " + risks);
        }
        return (isIncomplete()
                        ? "The check is incomplete"
                        : judgesCasting ? "It can be cast" : "No rule finds an error")
                + (warnings == 0 ? "." : ", but " + risks);
    }

    /** A check with only some of the rules does not speak for the part. */
    @Override
    public List<Topic> topics() {
        int errors = count(Severity.ERROR);
        String summary = isIncomplete()
                ? "The check is incomplete"
                : (errors > 0 ? Wording.count(errors, "error") : "Castable") + ", "
                        + Wording.count(count(Severity.WARNING), "warning");
        return outcomes.stream().allMatch(Outcome::own)
                ? List.of()
                : List.of(Topic.whole(this, DesignStep.PART, summary, errors > 0 || isIncomplete()));
    }

    /** How a rule went in a few words: "3 places", "Passed", or the reason. */
    public String summary(Outcome outcome) {
        int open = placeCount(outcome, flagGroups);
        int livedWith = placeCount(outcome, accepted);
        return switch (outcome.status()) {
            case PASSED -> "Passed";
            case FLAGGED ->
                open + livedWith == 0
                        ? "Only symptoms of other findings"
                        : Wording.count(open, "place") + (livedWith == 0 ? "" : ", and " + livedWith + " accepted");
            case SKIPPED -> "Not applied: " + outcome.reason();
            case BROKEN -> "Broke off: " + outcome.reason();
        };
    }

    /** In millimetres: how far a spot may have moved in another revision. */
    double reach() {
        return REACH * shape.part().mesh().span();
    }

    /** The number of findings of one severity. */
    public int count(Severity severity) {
        return (int) flagGroups.stream()
                .filter(flagGroup -> flagGroup.worst().severity() == severity)
                .count();
    }

    /** Whether anything as bad as this was found. */
    public boolean reaches(Severity severity) {
        return !flagGroups.isEmpty() && flagGroups.get(0).worst().severity().compareTo(severity) <= 0;
    }

    /** Whether a rule threw, so that there may be more to find. */
    public boolean isIncomplete() {
        return outcomes.stream().anyMatch(outcome -> outcome.status() == Outcome.Status.BROKEN);
    }

    @Override
    public String title() {
        return "Check";
    }

    @Override
    public String explanation() {
        return "Each rule holds the casting to a limit of its alloy. An error means that it cannot be cast well as it is, "
                + "a warning means a cost or a risk, and a note is advice. Places that break a rule in the same way are one "
                + "finding. A place is a feature, a run of walls or edges, or a pattern of like ones. The limits are typical values, so ask your caster for theirs.";
    }

    @Override
    public List<Figure> figures() {
        List<String> skipped = outcomes.stream()
                .filter(outcome -> outcome.status() == Outcome.Status.SKIPPED)
                .map(outcome -> outcome.rule() + " (" + outcome.reason() + ")")
                .toList();
        return List.of(
                new Figure("errorCount", "Errors", count(Severity.ERROR), ""),
                new Figure("warningCount", "Warnings", count(Severity.WARNING), ""),
                new Figure("noteCount", "Notes", count(Severity.NOTE), ""),
                new Figure("alloy", "Alloy", alloy.title(), ""),
                new Figure(
                        "rules",
                        "Rules",
                        new Figure.Items(outcomes.stream().map(this::facts).toList()),
                        ""),
                new Figure("ruleFiles", "Rule files", new Figure.Files(ruleFiles()), ""),
                new Figure("ruleSets", "Rule sets", ruleSets().isEmpty() ? "none" : String.join(", ", ruleSets()), ""),
                new Figure("notApplied", "Not applied", skipped.isEmpty() ? "none" : String.join(", ", skipped), ""),
                new Figure("verdict", "Verdict", verdict(), ""),
                new Figure(
                        "machinedFaces",
                        "Machined faces",
                        new Figure.Items(Stream.concat(shape.filled().stream(), shape.cut().stream())
                                .sorted()
                                .toList()),
                        ""),
                new Figure(
                        "accepted",
                        "Accepted",
                        new Figure.Rows(
                                accepted.stream().map(CheckFindings::details).toList()),
                        ""));
    }

    @Override
    public List<FindingKind> kinds() {
        return Arrays.stream(Severity.values())
                .map(severity -> severity.kind("", true))
                .toList();
    }

    @Override
    public List<FindingKind> coreKinds() {
        return List.of();
    }

    @Override
    public List<Finding> findings() {
        return findings.all();
    }

    @Override
    public List<Finding> unfolded(Finding finding) {
        return findings.unfolded(finding);
    }

    /** A row for each place, and last those that are accepted. */
    @Override
    public Optional<Table> table(Progress progress) {
        return Optional.of(table(Stream.concat(flagGroups.stream(), accepted.stream())
                .flatMap(group -> group.places().stream()
                        .map(place -> CheckFindings.row(shape.part().name(), group, place)))
                .toList()));
    }

    /** The table with some rows, which may be of several checks. */
    public static Table table(List<Finding> rows) {
        return new Table(COLUMNS, rows, "", "");
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        outcomes.stream()
                                .filter(outcome -> outcome.status() == Outcome.Status.BROKEN)
                                .map(outcome -> "'" + outcome.rule() + "' broke off, so the check is incomplete. "
                                        + outcome.reason()),
                        Stream.concat(
                                Stream.concat(output.doubts().stream(), shape.warnings().stream()),
                                analyses.stream()
                                        .flatMap(
                                                studiedPart -> studiedPart.result().orElseThrow().warnings().stream())))
                .distinct()
                .toList();
    }

    @Override
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    private void list(Outcome outcome, List<Occurrence> occurrences, List<Acceptance> decided) {
        List<Occurrence> open = new ArrayList<>(occurrences);
        for (Acceptance acceptance : decided) {
            if (acceptance.rule().equals(outcome.rule())) {
                Map<Boolean, List<Occurrence>> covered = open.stream()
                        .collect(Collectors.partitioningBy(
                                occurrence -> Trend.of(occurrence, acceptance.spots(), reach())
                                                .compareTo(Trend.WORSE)
                                        > 0));
                accepted.addAll(FlagGroup.of(outcome, covered.getOrDefault(true, List.of()), acceptance));
                open = covered.getOrDefault(false, List.of());
            }
        }
        flagGroups.addAll(FlagGroup.of(outcome, open, null));
    }

    private static int placeCount(Outcome outcome, List<FlagGroup> groups) {
        return groups.stream()
                .filter(group -> group.outcome().rule().equals(outcome.rule()))
                .mapToInt(group -> group.places().size())
                .sum();
    }

    private Map<String, Object> facts(Outcome outcome) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("title", outcome.rule());
        facts.put("status", Choices.name(outcome.status()));
        facts.put("placeCount", placeCount(outcome, flagGroups));
        facts.put("reason", outcome.reason());
        facts.put("examined", outcome.examined());
        return facts;
    }
}
