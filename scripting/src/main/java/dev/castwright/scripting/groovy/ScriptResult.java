package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.Result;
import dev.castwright.scripting.report.Facts;
import dev.castwright.scripting.report.Summary;
import dev.castwright.scripting.study.Subject;
import java.util.Map;

/** A result in a script. It has the properties that its subcommand prints, and all its findings in one list. */
public final class ScriptResult extends Fields {
    final Subject subject;
    private final Result result;

    ScriptResult(Subject subject, Result result) {
        super(facts(subject, result));
        this.subject = subject;
        this.result = result;
    }

    private static Map<String, Object> facts(Subject subject, Result result) {
        Map<String, Object> facts = Facts.ofResult(subject);
        facts.put("findings", result.findings().stream().map(Facts::ofFinding).toList());
        return facts;
    }

    @Override
    public String toString() {
        return Summary.ofResult(subject.part(), result);
    }
}
