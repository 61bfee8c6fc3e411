package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.part.Part;
import dev.castwright.scripting.report.FaceFacts;
import dev.castwright.scripting.report.Facts;
import dev.castwright.scripting.report.Summary;
import dev.castwright.scripting.study.Subject;
import groovy.lang.MissingMethodException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A part in a script. It has the properties that {@code info} prints, and a method for each analysis. */
public final class ScriptPart extends Fields {
    final Subject subject;
    private final ScriptSession session;

    ScriptPart(Subject subject, ScriptSession session) {
        super(Facts.ofPart(subject));
        this.subject = subject;
        this.session = session;
    }

    /** The part with this solid picked, by its number or name. */
    public ScriptPart solid(Object numberOrName) {
        return new ScriptPart(subject.picking(numberOrName.toString()), session);
    }

    /** Its faces, which for a mesh are recovered on first use. */
    public List<Fields> faces() {
        FaceGraph graph = subject.part().faces(ScriptThread.progress());
        return subject.pickedFaces(graph).stream()
                .map(face -> new Fields(FaceFacts.of(graph, face)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A face by its number, or by its id in the STEP file, such as '#17'. */
    public Fields face(Object numberOrId) {
        FaceGraph graph = subject.part().faces(ScriptThread.progress());
        if (numberOrId instanceof Number number) {
            return new Fields(FaceFacts.of(graph, graph.face(number.intValue())));
        }
        return subject.pickedFaces(graph).stream()
                .filter(face ->
                        face.sources().stream().anyMatch(source -> source.id().equals(numberOrId.toString())))
                .findFirst()
                .map(face -> new Fields(FaceFacts.of(graph, face)))
                .orElseThrow(() -> new InputException("No face has the id '" + numberOrId + "'"));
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
        Part casting = subject.input(analysis, ScriptThread.progress());
        casting.warnings().stream()
                .filter(warning -> !subject.part().warnings().contains(warning))
                .forEach(session::warn);
        Result result = analysis.run(
                casting, options.orGates(analysis.options(), session.study().gates()), ScriptThread.progress());
        session.produced(result);
        return new ScriptResult(subject.with(result), result);
    }

    @Override
    public String toString() {
        return Summary.ofPart(subject.picked());
    }
}
