package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Lengths;
import dev.castwright.report.Facts;
import dev.castwright.report.Summary;
import dev.castwright.study.StudiedPart;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A result in a script. It has the properties that its subcommand prints, and can be stepped through like a list. */
public final class ScriptResult extends Fields implements Iterable<Fields> {
    final StudiedPart studiedPart;

    /** Of a studied part that has a result. */
    ScriptResult(StudiedPart studiedPart, ScriptSession session) {
        super(
                facts(studiedPart),
                new DerivedProperties(
                        new PartQueries(studiedPart, session),
                        studiedPart.result().orElseThrow()));
        this.studiedPart = studiedPart;
    }

    /** The names of the values that it has all over the part. */
    public List<String> fields() {
        return ResultField.names(studiedPart);
    }

    /** One of those, by its name. */
    public ResultField field(String name) {
        return ResultField.of(studiedPart, name);
    }

    @Override
    public Object getProperty(String name) {
        Object value = super.getProperty(name);
        if (value instanceof List<?> list
                && list.stream().allMatch(Fields.class::isInstance)
                && !name.equals("warnings")) {
            RuleTally.examined(name, list.size());
        }
        return value;
    }

    private static Map<String, Object> facts(StudiedPart studiedPart) {
        Result result = studiedPart.result().orElseThrow();
        Map<String, Object> facts = Facts.ofResult(studiedPart);
        facts.put("findings", result.findings().stream().map(Facts::ofFinding).toList());
        facts.put("explanation", result.explanation());
        return facts;
    }

    @Override
    public Iterator<Fields> iterator() {
        Result result = studiedPart.result().orElseThrow();
        List<Finding> items = result.items();
        RuleTally.examined(
                result.coversAllSolids() ? result.title().toLowerCase(Locale.ROOT) : "findings", items.size());
        return items.stream()
                .map(finding -> new Fields(Facts.ofFinding(finding), derived().orElseThrow()))
                .iterator();
    }

    @Override
    public String toString() {
        return Summary.ofResult(studiedPart.part(), studiedPart.result().orElseThrow(), Lengths.MM);
    }
}
