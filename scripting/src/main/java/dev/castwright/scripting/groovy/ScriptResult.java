package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Lengths;
import dev.castwright.scripting.report.Facts;
import dev.castwright.scripting.report.Summary;
import dev.castwright.scripting.study.Subject;
import java.util.Iterator;
import java.util.Map;

/** A result in a script. It has the properties that its subcommand prints, and can be stepped through like a list. */
public final class ScriptResult extends Fields implements Iterable<Fields> {
    final Subject subject;

    /** Of a subject that has a result. */
    ScriptResult(Subject subject) {
        super(facts(subject));
        this.subject = subject;
    }

    private static Map<String, Object> facts(Subject subject) {
        Result result = subject.result().orElseThrow();
        Map<String, Object> facts = Facts.ofResult(subject);
        facts.put("findings", result.findings().stream().map(Facts::ofFinding).toList());
        facts.put("explanation", result.explanation());
        return facts;
    }

    @Override
    public Iterator<Fields> iterator() {
        return subject.result().orElseThrow().items().stream()
                .map(finding -> new Fields(Facts.ofFinding(finding)))
                .iterator();
    }

    @Override
    public String toString() {
        return Summary.ofResult(subject.part(), subject.result().orElseThrow(), Lengths.MM);
    }
}
