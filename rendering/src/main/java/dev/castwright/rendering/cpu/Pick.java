package dev.castwright.rendering.cpu;

import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Isovolume;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.FaceWords;
import dev.castwright.rendering.model.SceneModel;
import dev.castwright.rendering.model.SolidsModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.Optional;
import java.util.function.Predicate;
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
    public static Optional<Pick> at(DisplayModel displayModel, View view, Projection projection, int x, int y) {
        SectionPlane section = SectionPlane.of(view, projection);
        double cut = section.nearest(x + 0.5, y + 0.5);
        Predicate<Pick> isNotCutAway =
                pick -> projection.toScreen(pick.point).getZ() <= section.farthest(x + 0.5, y + 0.5);
        return core(displayModel, view, projection, x, y, cut)
                .filter(isNotCutAway)
                .or(() -> skin(displayModel, view, projection, x, y, cut).filter(isNotCutAway));
    }

    /** The place and the reading in one line. */
    public String describe() {
        return (reading.isEmpty() ? "At " : reading + " at ") + Wording.point(point);
    }

    private static Optional<Pick> core(
            DisplayModel displayModel, View view, Projection projection, int x, int y, double cut) {
        Optional<Pick> pick = Optional.empty();
        double nearest = Double.POSITIVE_INFINITY;
        for (IsovolumeRayCaster caster : CpuRenderer.casters(displayModel, view, projection, Progress.silent())) {
            double depth = caster.cast(x, y, cut, nearest);
            if (depth < nearest) {
                nearest = depth;
                FindingKind kind = caster.core().kind();
                String reading = kind.title() + " "
                        + (caster.core().form() == Isovolume.Form.BODY
                                ? kind.describeLimit(view.threshold(caster.core()), Lengths.MM)
                                : Wording.number(caster.value(x, y, depth)) + " " + kind.unit());
                pick = Optional.of(new Pick(projection.toPart(x + 0.5, y + 0.5, depth), reading));
            }
        }
        return pick;
    }

    private static Optional<Pick> skin(
            DisplayModel displayModel, View view, Projection projection, int x, int y, double cut) {
        Bounds3D bounds = displayModel
                .painted(view)
                .map(painted -> painted.shaded().mesh().bounds())
                .orElse(displayModel.bodies(view).bounds());
        double front = projection.toScreen(bounds.getCentroid()).getZ()
                - bounds.getDiagonal().norm() * projection.pixelsPerMm();
        Vector3D start = projection.toPart(x + 0.5, y + 0.5, Math.max(front, cut));
        Optional<SceneModel> sceneModel = displayModel.sceneModel(view);
        if (sceneModel.isPresent()) {
            return sceneModel
                    .get()
                    .cast(start, projection.forward(), view)
                    .map(seen -> cut > front && seen.leaving()
                            ? new Pick(start, "")
                            : new Pick(seen.hit().point(), seen.reading()));
        }
        SolidsModel bodies = displayModel.bodies(view);
        return displayModel
                .cast(start, projection.forward(), view)
                .map(hit -> cut > front && bodies.isLeaving(hit, projection.forward())
                        ? onCutFace(displayModel, view, start)
                        : onSkin(displayModel, view, hit));
    }

    private static Pick onCutFace(DisplayModel displayModel, View view, Vector3D point) {
        return new Pick(
                point,
                displayModel
                        .sliceField(view)
                        .map(field -> field.describe(point))
                        .orElse(""));
    }

    /** It reads the face in the shaded view, and otherwise the map. */
    private static Pick onSkin(DisplayModel displayModel, View view, Hit hit) {
        if (displayModel.mode(view) != Mode.SHADED) {
            return new Pick(
                    hit.point(),
                    displayModel
                            .map(view)
                            .map(map -> map.field().scale().describe(map.valueAt(hit.point())))
                            .orElse(""));
        }
        Optional<Face> face = displayModel.bodies(view).faceOf(hit.triangle());
        return new Pick(
                hit.point(),
                face.map(FaceWords::headline).orElse(""),
                face.map(Face::number).orElse(0));
    }
}
