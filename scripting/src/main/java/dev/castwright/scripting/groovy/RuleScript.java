package dev.castwright.scripting.groovy;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.feature.FeatureKind;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.report.html.WriteReport;
import dev.castwright.study.SetAlloy;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Reporting;
import dev.castwright.study.check.Severity;
import groovy.lang.Closure;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands of a script that define rules and run them, as docs/rules.md describes them. */
public abstract class RuleScript extends ViewScript {
    /** The values of the alloy's profile, and its name. */
    public Fields getAlloy() {
        Alloy alloy = ScriptThread.checkRun()
                .map(checkRun -> checkRun.decisions)
                .orElseGet(study()::decisions)
                .alloy();
        Map<String, Object> facts = alloy.byKey();
        facts.put("name", alloy.name());
        return new Fields(facts);
    }

    /** Whether the whole die has been designed in the study. */
    public boolean getDesigned() {
        return ScriptThread.checkRun()
                .map(CheckRun::isDesigned)
                .orElseGet(() -> study().decisions().design().shot().designed());
    }

    /** The gates, each with the settings that it was given. */
    public List<Fields> getGates() {
        return ScriptThread.checkRun()
                .map(CheckRun::gates)
                .orElseGet(() -> study().decisions().gates())
                .stream()
                .map(gate -> new Fields(GateOptions.of(gate)))
                .toList();
    }

    public void alloy(Object profile) {
        alloy(Map.of(), profile);
    }

    public void alloy(Map<?, ?> named, Object profile) {
        issue(new SetAlloy(
                session().locate(path(profile)).toString(),
                options("alloy", named).asMap()));
    }

    public void rule(String name, Closure<?> body) {
        rule(Map.of(), name, body);
    }

    public void rule(Map<?, ?> named, String name, Closure<?> body) {
        Options options = options("rule", named);
        session()
                .define(
                        name,
                        options.choice(Vocabulary.SEVERITY, Severity.class).orElse(Severity.ERROR),
                        options.text(Vocabulary.ADVICE).orElse(""),
                        reporting(options, named),
                        () -> RuleTally.ended(body.call()));
    }

    public void forgetRules(String... names) {
        session().forgetRules(List.of(names));
    }

    public boolean flag(Object target) {
        return flag(Map.of(), target, "");
    }

    public boolean flag(Object target, String message) {
        return flag(Map.of(), target, message);
    }

    public boolean flag(Map<?, ?> named, Object target) {
        return flag(named, target, "");
    }

    public boolean flag(Map<?, ?> named, Object target, String message) {
        // A clearance with nothing beside it is infinite, and meets any least value.
        if (Double.valueOf(Double.POSITIVE_INFINITY).equals(named.get(Vocabulary.VALUE.name()))
                && named.containsKey(Vocabulary.AT_LEAST.name())
                && !named.containsKey(Vocabulary.AT_MOST.name())) {
            inRule("flag").tally.asked(Double.NaN);
            return false;
        }
        return inRule("flag").flag(target, message, options("flag", named));
    }

    public void skip(String reason) {
        inRule("skip");
        throw new CheckRun.Skip(reason);
    }

    public ScriptResult check() {
        return check(Map.of());
    }

    public ScriptResult check(Map<?, ?> named) {
        if (ScriptThread.checkRun().isPresent()) {
            throw new InputException("A rule cannot start a check");
        }
        Options all = options("check", named);
        Map<String, Object> passed = new HashMap<>(all.asMap());
        Object files = named.get(Vocabulary.RULES.name());
        passed.keySet().removeAll(Set.of(Vocabulary.RULES.name(), Vocabulary.BUILT_IN.name(), Vocabulary.ONLY.name()));
        issue(session()
                .check(
                        Options.parse(CheckResult.OPTIONS, passed).mapFiles(session()::locate),
                        !all.has(Vocabulary.BUILT_IN) || all.isOn(Vocabulary.BUILT_IN),
                        several(files)
                                .flatMap(file -> Check.filesIn(session().locate(path(file))).stream())
                                .toList())
                .only(several(named.get(Vocabulary.ONLY.name()))
                        .map(Object::toString)
                        .toList()));
        session().produced(study().shownResult());
        return new ScriptResult(study().studiedPart(), session());
    }

    /** Checks the part first, unless a check is shown. */
    public void report(Object file) {
        OutputFile.check(path(file), "html");
        if (CheckResult.of(study().studiedPart()).isEmpty()) {
            session()
                    .checkBehindExhibits()
                    .ifPresentOrElse(
                            again -> {
                                issue(again);
                                session().produced(study().shownResult());
                            },
                            () -> check(study().decisions()
                                    .options(CheckResult.NAME)
                                    .asMap()));
        }
        issue(new WriteReport(path(file), session()::warn));
    }

    private static Reporting reporting(Options options, Map<?, ?> named) {
        List<String> except = several(named.get(Vocabulary.EXCEPT.name()))
                .map(Object::toString)
                .toList();
        return new Reporting(
                options.isOn(Vocabulary.MERGE),
                except.stream()
                        .filter(name -> !name.equals("machined"))
                        .map(name -> Choices.parse(FeatureKind.class, "Besides 'machined', an exception", name))
                        .collect(Collectors.toSet()),
                except.contains("machined"),
                several(named.get(Vocabulary.EXPLAINS.name()))
                        .map(Object::toString)
                        .toList(),
                options.number(Vocabulary.CONSEQUENCE).orElse(Reporting.PLAIN.consequence()));
    }

    private static Stream<?> several(@Nullable Object oneOrMore) {
        return oneOrMore instanceof Collection<?> list ? list.stream() : Stream.ofNullable(oneOrMore);
    }

    static CheckRun inRule(String command) {
        return ScriptThread.checkRun()
                .orElseThrow(
                        () -> new InputException("'" + command + "' belongs in a rule, as in: rule('Name') { ... }"));
    }
}
