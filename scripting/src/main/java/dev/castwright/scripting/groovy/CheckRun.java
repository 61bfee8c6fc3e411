package dev.castwright.scripting.groovy;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Exhibit;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.study.Analyse;
import dev.castwright.study.Decisions;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Flag;
import dev.castwright.study.check.FlagSites;
import dev.castwright.study.check.Outcome;
import dev.castwright.study.check.Reporting;
import dev.castwright.study.check.Severity;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One check while its rules run. It takes their flags, and runs each analysis that they ask for just once. */
final class CheckRun {
    /** Ends a rule that does not apply. It is an error so that a rule's own catch does not stop it. */
    static final class Skip extends Error {
        private static final long serialVersionUID = 1;

        Skip(String reason) {
            super(reason, null, false, false);
        }
    }

    /** Settings that suit one look at an analysis, and would blind a check. */
    private static final Set<String> NOT_INHERITED =
            Set.of("crop", "voxel", "resolution", "metric", "medial", "alloy", "core", "cavity");

    private record AnalysisRun(Analyse command, DieDesign design) {}

    final StudiedPart casting;
    final Decisions decisions;
    final FlagSites sites;
    private final Options given;
    private final FlagTargets targets;
    private final Map<AnalysisRun, ScriptResult> analyses = new LinkedHashMap<>();
    private final Map<ScriptSession, ScriptPart> parts = new HashMap<>();
    private final Set<Flag> flags = new LinkedHashSet<>();
    final List<String> doubts = new CopyOnWriteArrayList<>();
    List<Exhibit> exhibits = List.of();
    RuleTally tally = new RuleTally();
    private Reporting reporting = Reporting.PLAIN;
    private Severity severity = Severity.ERROR;
    private @Nullable Vector3D pull;

    CheckRun(StudiedPart casting, Decisions decisions, Options given, Progress progress) {
        this.casting = casting;
        this.decisions = decisions;
        this.given = given;
        sites = new FlagSites(die(progress), progress);
        targets = new FlagTargets(
                casting.picked(), () -> analyses.values().stream().flatMap(run -> run.studiedPart.result().stream()));
    }

    Outcome run(Rule rule, Progress progress) {
        flags.clear();
        pull = null;
        tally = new RuleTally();
        severity = rule.severity();
        reporting = rule.reporting();
        Throwable thrown = ScriptThread.run(
                        rule.body(), this, doubt -> doubts.add("In the rule '" + rule.name() + "': " + doubt), progress)
                .orElse(null);
        Outcome.Status status = thrown instanceof Skip
                ? Outcome.Status.SKIPPED
                : thrown != null
                        ? Outcome.Status.BROKEN
                        : flags.isEmpty() ? Outcome.Status.PASSED : Outcome.Status.FLAGGED;
        String reason = thrown == null
                ? ""
                : thrown instanceof Skip
                        ? String.valueOf(thrown.getMessage())
                        : rule.explain().apply(thrown);
        return new Outcome(
                rule.name(),
                rule.advice(),
                rule.own(),
                status,
                reason,
                List.copyOf(flags),
                rule.reporting(),
                pull,
                tally.words());
    }

    void exhibit(Exhibit exhibit) {
        exhibits = Exhibit.adding(exhibits, exhibit);
    }

    /** The casting as a session's rules see it. It is the same each time, so that what is measured of it is kept. */
    ScriptPart part(ScriptSession session) {
        return parts.computeIfAbsent(session, any -> new ScriptPart(casting, session));
    }

    /** That of the casting as it is drawn. */
    Die die(Progress progress) {
        return die(casting, decisions, given, progress);
    }

    /** The same for a check that is yet to run, with these options. */
    static Die die(StudiedPart casting, Decisions decisions, Options given, Progress progress) {
        return casting.die(
                DesignOptions.given(decisions.design(), CheckResult.OPTIONS, given, casting::picked), progress);
    }

    /** Notes that what the running rule flags holds for one pull. */
    void assume(Vector3D direction) {
        pull = direction;
    }

    /** The check's own, or else the study's. */
    List<Gate> gates() {
        return givenOver(decisions.design(), CheckResult.OPTIONS, given).gates();
    }

    boolean isDesigned() {
        return decisions.design().shot().designed();
    }

    /** The first run of each analysis. */
    List<StudiedPart> analyses() {
        Set<String> seen = new HashSet<>();
        return analyses.entrySet().stream()
                .filter(run -> seen.add(run.getKey().command.name()))
                .map(run -> run.getValue().studiedPart)
                .toList();
    }

    /** The rule's options come first, then the check's, and then those with which the user last showed the analysis. */
    ScriptResult analyse(Analysis analysis, Options asked, ScriptSession session) {
        Options remembered = decisions
                .options(analysis.name())
                .only(analysis.options().stream()
                        .filter(option -> !NOT_INHERITED.contains(option.name()))
                        .toList());
        Options checks = given.only(analysis.options().stream()
                .filter(CheckResult.OPTIONS::contains)
                .toList());
        DieDesign design =
                givenOver(givenOver(decisions.design(), analysis.options(), remembered), analysis.options(), checks);
        Options options = remembered
                .and(checks)
                .without(analysis.options().stream()
                        .filter(DesignOptions.ALL::contains)
                        .toList())
                .and(asked);
        analysis.secondPart().filter(option -> !options.has(option)).ifPresent(option -> {
            throw new Skip("there is no " + option.label().toLowerCase(Locale.ROOT));
        });
        if (analysis.needsGates()
                && !options.has(GateOptions.GATES)
                && design.gates().isEmpty()) {
            throw new Skip("there are no gates");
        }
        ScriptResult result = analyses.computeIfAbsent(
                new AnalysisRun(new Analyse(analysis, options, true), design),
                run -> new ScriptResult(
                        casting.asked(run.command, decisions.withDesign(design), ScriptThread.progress()), session));
        if (result.studiedPart.result().orElseThrow() instanceof ShowsPull shown) {
            assume(shown.pull());
        }
        return result;
    }

    private DieDesign givenOver(DieDesign decided, List<Option> known, Options options) {
        return DesignOptions.given(decided, known, options, casting::picked);
    }

    /** Whether the running rule's flag on a target would count. */
    boolean counts(Object target) {
        return targets.of(target).stream().anyMatch(place -> !sites.isExcepted(place, reporting));
    }

    /** Flags a target, unless its value is within a limit that the options give. Returns whether it did. */
    boolean flag(Object target, String message, Options options) {
        double value = options.number(Vocabulary.VALUE).orElse(Double.NaN);
        tally.asked(value);
        Optional<Double> most = options.number(Vocabulary.AT_MOST);
        Optional<Double> least = options.number(Vocabulary.AT_LEAST);
        Optional<Double> plain = options.number(Vocabulary.LIMIT);
        boolean limited = most.or(() -> least).or(() -> plain).isPresent();
        if (limited && Double.isNaN(value)) {
            throw new InputException("A flag with a limit needs a 'value' too");
        }
        Optional<Double> broken = most.filter(limit -> Flag.exceeds(value, limit))
                .or(() -> least.filter(limit -> Flag.exceeds(limit, value)))
                .or(() -> plain.filter(limit -> Flag.exceeds(value, limit) || Flag.exceeds(limit, value)));
        if (limited && broken.isEmpty()) {
            return false;
        }
        targets.of(target).stream()
                .filter(place -> !sites.isExcepted(place, reporting))
                .forEach(place -> flags.add(new Flag(
                        place,
                        options.choice(Vocabulary.SEVERITY, Severity.class).orElse(severity),
                        message,
                        value,
                        broken.orElse(Double.NaN),
                        options.text(Vocabulary.FLAG_UNIT).orElse(Double.isNaN(value) ? "" : "mm"),
                        new Flag.Words(
                                options.text(Vocabulary.REMEDY).orElse(""),
                                options.text(Vocabulary.NOUN).orElse(""),
                                options.text(Vocabulary.PLACE).orElse("")))));
        return true;
    }
}
