package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.scripting.report.Facts;
import dev.castwright.scripting.report.Summary;
import dev.castwright.scripting.study.Subject;
import groovy.lang.MissingMethodException;
import java.util.Map;

/** A part in a script. It has the properties that {@code info} prints, and a method for each analysis. */
public final class ScriptPart extends Fields {
    final Subject subject;
    private final ScriptSession session;

    ScriptPart(Subject subject, ScriptSession session) {
        super(Facts.ofPart(subject));
        this.subject = subject;
        this.session = session;
    }

    /** The solid with this number or name, as a part of its own. */
    public ScriptPart solid(Object numberOrName) {
        String wanted = numberOrName.toString();
        return new ScriptPart(
                Subject.of(subject.source().withSolid(wanted), subject.part().solid(wanted)), session);
    }

    /** Groovy comes here for a method that the class does not have. */
    @Override
    public ScriptResult invokeMethod(String name, Object arguments) {
        Object[] values = (Object[]) arguments;
        Analysis analysis =
                Analyses.named(name).orElseThrow(() -> new MissingMethodException(name, ScriptPart.class, values));
        if (values.length > 1 || (values.length == 1 && !(values[0] instanceof Map<?, ?>))) {
            throw new InputException("Name the options, as in " + name + "("
                    + analysis.options().get(0).name() + ": ...)");
        }
        Options options = Options.parse(analysis.options(), values.length == 0 ? Map.of() : (Map<?, ?>) values[0]);
        Result result = analysis.run(subject.part(), options, ScriptThread.progress());
        session.produced(result);
        return new ScriptResult(subject.with(result), result);
    }

    @Override
    public String toString() {
        return Summary.ofPart(subject.part());
    }
}
