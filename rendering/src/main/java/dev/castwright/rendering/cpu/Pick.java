package dev.castwright.rendering.cpu;

import dev.castwright.analysis.result.Core;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.face.Face;
import dev.castwright.rendering.exhibit.Bodies;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.exhibit.FaceWords;
import dev.castwright.rendering.exhibit.Staging;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What lies under a pixel of the 3D view.
 *
 * @param reading the value there in words, or empty if there is none
 * @param face the number of the face there in the shaded view, or 0 if it is not known
 */
public record Pick(Vector3D point, String reading, int face) {
    public Pick(Vector3D point, String reading) {
        this(point, reading, 0);
    }

    /** A core if the view shows one there, or else the cut face or the skin. */
    public static Optional<Pick> at(Exhibit exhibit, View view, Projection projection, int x, int y) {
        double cut = SectionPlane.of(view, projection).depthAt(x + 0.5, y + 0.5);
        return core(exhibit, view, projection, x, y, cut).or(() -> skin(exhibit, view, projection, x, y, cut));
    }

    /** The place and the reading in one line. */
    public String describe() {
        return (reading.isEmpty() ? "At " : reading + " at ") + Wording.point(point);
    }

    private static Optional<Pick> core(Exhibit exhibit, View view, Projection projection, int x, int y, double cut) {
        Optional<Pick> pick = Optional.empty();
        double nearest = Double.POSITIVE_INFINITY;
        for (CoreCaster caster : CpuRenderer.casters(exhibit, view, projection, Progress.silent())) {
            double depth = caster.cast(x, y, cut, nearest);
            if (depth < nearest) {
                nearest = depth;
                FindingKind kind = caster.core().kind();
                String reading = kind.title() + " "
                        + (caster.core().form() == Core.Form.BODY
                                ? kind.describeLimit(view.threshold(caster.core()), Lengths.MM)
                                : Wording.number(caster.value(x, y, depth)) + " " + kind.unit());
                pick = Optional.of(new Pick(projection.toPart(x + 0.5, y + 0.5, depth), reading));
            }
        }
        return pick;
    }

    private static Optional<Pick> skin(Exhibit exhibit, View view, Projection projection, int x, int y, double cut) {
        Bounds3D bounds = exhibit.painted(view)
                .map(painted -> painted.shaded().mesh().bounds())
                .orElse(exhibit.bodies(view).bounds());
        double front = projection.toScreen(bounds.getCentroid()).getZ()
                - bounds.getDiagonal().norm() * projection.pixelsPerMm();
        Vector3D start = projection.toPart(x + 0.5, y + 0.5, Math.max(front, cut));
        Optional<Staging> staging = exhibit.staging(view);
        if (staging.isPresent()) {
            return staging.get()
                    .cast(start, projection.forward(), view)
                    .map(seen -> cut > front && seen.leaving()
                            ? new Pick(start, "")
                            : new Pick(seen.hit().point(), seen.reading()));
        }
        Bodies bodies = exhibit.bodies(view);
        return exhibit.cast(start, projection.forward(), view).map(hit -> {
            if (cut > front && bodies.isLeaving(hit, projection.forward())) {
                return new Pick(
                        start,
                        exhibit.sliceField(view)
                                .map(field -> field.describe(start))
                                .orElse(""));
            }
            if (exhibit.mode(view) != Mode.SHADED) {
                return new Pick(
                        hit.point(),
                        exhibit.map(view)
                                .map(map -> map.field().scale().describe(map.valueAt(hit.point())))
                                .orElse(""));
            }
            Optional<Face> face = bodies.faceOf(hit.triangle());
            return new Pick(
                    hit.point(),
                    face.map(FaceWords::headline).orElse(""),
                    face.map(Face::number).orElse(0));
        });
    }
}
