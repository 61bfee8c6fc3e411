package dev.castwright.scripting.groovy;

import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.measure.FaceTooling;
import dev.castwright.analysis.measure.LocalThickness;
import dev.castwright.analysis.measure.PartSurface;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.part.Solid;
import dev.castwright.report.FaceFacts;
import dev.castwright.report.Facts;
import dev.castwright.study.StudiedPart;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers what a script asks of one part: in a rule under the check's decisions, and otherwise under the study's. */
final class PartQueries {
    final StudiedPart studiedPart;
    final ScriptSession session;
    final DerivedProperties derived = new DerivedProperties(this, null);

    PartQueries(StudiedPart studiedPart, ScriptSession session) {
        this.studiedPart = studiedPart;
        this.session = session;
    }

    static Progress quiet() {
        return ScriptThread.progress().muted();
    }

    /** The check that is running, if the caller is one of its rules and this part is its casting. */
    Optional<CheckRun> checkRun() {
        return ScriptThread.checkRun().filter(check -> check.casting.source().equals(studiedPart.source()));
    }

    /** The die of the casting as it is drawn. */
    Die die() {
        return checkRun()
                .map(check -> check.die(quiet()))
                .orElseGet(() -> studiedPart.die(session.study().decisions().design(), quiet()));
    }

    /** The die of the as-cast shape, for an answer that holds for its pull alone. A running check notes that pull. */
    Die partedDie() {
        Die die = die().asCast(quiet());
        checkRun().ifPresent(check -> check.assume(die.pull(quiet())));
        return die;
    }

    FaceGraph graph() {
        return studiedPart.part().faces(ScriptThread.progress());
    }

    PartSurface surface() {
        return session.measured().surface(studiedPart.part(), quiet());
    }

    LocalThickness thickness() {
        return new LocalThickness(
                checkRun().isPresent() ? die().asCast(quiet()).casting() : studiedPart.picked(), quiet());
    }

    /** Throws {@link InputException} for a face that the die does not form. */
    FaceTooling tooling(int face) {
        return Optional.ofNullable(
                        session.measured().tooling(partedDie(), quiet()).get(face))
                .orElseThrow(() -> new InputException("The die does not form face " + face
                        + ". It is machined out of the solid, or is not on the casting"));
    }

    List<Finding> featuresWith(Object faceNumber) {
        return session.measured().featuresWith(faceNumber, die().asCast(quiet()), quiet());
    }

    /** A face by its number, or by an id or a name. Where several solids have that, one that is preferred comes first. */
    Face face(Object numberOrId, List<Object> preferredSolids) {
        if (numberOrId instanceof Number number) {
            return graph().face(number.intValue());
        }
        List<Integer> picked =
                studiedPart.picked().solids().stream().map(Solid::number).toList();
        return session.measured().named(studiedPart.part(), numberOrId.toString(), quiet()).stream()
                .filter(face -> picked.contains(face.solid()))
                .min(Comparator.comparing(face -> !preferredSolids.contains(face.solid())))
                .orElseThrow(() -> new InputException("No face has the id '" + numberOrId + "'"));
    }

    /** The numbers of the faces under a key of something. */
    Stream<Integer> faces(Fields thing, String key) {
        return thing.listed(key)
                .filter(face -> !face.equals(0))
                .map(face -> face(face, thing.listed("solid").toList()).number())
                .distinct();
    }

    /** The numbers of the faces that something is made of or lies on. */
    List<Integer> surfaceOf(Fields thing) {
        return DerivedProperties.faceKeys(thing)
                .flatMap(key -> faces(thing, key))
                .distinct()
                .toList();
    }

    Fields fields(Face face) {
        return new Fields(FaceFacts.of(graph(), face), derived);
    }

    Fields fields(Edge edge) {
        return new Fields(FaceFacts.of(edge), derived);
    }

    Fields fields(Finding finding) {
        return new Fields(Facts.ofFinding(finding), derived);
    }
}
