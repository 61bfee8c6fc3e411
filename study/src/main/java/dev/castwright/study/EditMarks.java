package dev.castwright.study;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.search.NearestPoints;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.view.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A change to what is pinned on the part. */
public final class EditMarks implements Command {
    /** In degrees: things that differ by less are parallel. */
    private static final double PARALLEL = 0.005;

    private final ScriptLine line;
    private final UnaryOperator<List<Mark>> edit;

    private EditMarks(ScriptLine line, UnaryOperator<List<Mark>> edit) {
        this.line = line;
        this.edit = edit;
    }

    /** Pins a probe, which reads whichever map is shown. */
    public static EditMarks pin(Vector3D point) {
        return adding(ScriptLine.of("pin", point), () -> new Mark.Probe(point));
    }

    /** Pins the least distance between two things, with their angle, or with the pitch of their axes if those are parallel. */
    public static EditMarks measure(Measurand from, Measurand to) {
        return adding(
                ScriptLine.of("measure", from.literal(), to.literal()),
                () -> new Mark.Dimension(
                        NearestPoints.between(from.locus(), to.locus()), remark(from.bearing(), to.bearing())));
    }

    /** Takes off the mark with a number from 1, or all for null. */
    public static EditMarks unpin(@Nullable Integer number) {
        return number == null
                ? new EditMarks(ScriptLine.of("unpin"), marks -> List.of())
                : new EditMarks(ScriptLine.of("unpin", number), marks -> {
                    List<Mark> left = new ArrayList<>(marks);
                    // Two marks may be equal, so it goes by its place.
                    left.remove(Choices.indexOfRank(number, marks.size(), "mark", "view"));
                    return left;
                });
    }

    @Override
    public ScriptLine line() {
        return line;
    }

    @Override
    public void run(Study study, Progress progress) {
        study.studiedPart();
        List<Mark> marks = edit.apply(study.view().marks());
        study.change(line, old -> old.with(old.view().withMarks(marks)));
    }

    private static EditMarks adding(ScriptLine line, Supplier<Mark> mark) {
        return new EditMarks(
                line,
                marks -> Stream.concat(marks.stream(), Stream.of(mark.get())).toList());
    }

    /** A flat face's bearing is its normal, so a line that is square to that lies along the face. */
    private static String remark(Measurand.@Nullable Bearing one, Measurand.@Nullable Bearing other) {
        if (one == null || other == null) {
            return "";
        }
        double angle = one.signed() == other.signed() ? one.angleTo(other) : 90 - one.angleTo(other);
        if (Math.min(angle, 180 - angle) > PARALLEL) {
            return "at " + Wording.number(angle, 4) + "\u00B0";
        }
        if (one.origin() == null || other.origin() == null) {
            return "parallel";
        }
        double pitch =
                one.origin().vectorTo(other.origin()).reject(one.direction()).norm();
        return "axes " + Wording.number(pitch, 4) + " mm apart";
    }
}
