package dev.castwright.app.viewport;

import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.overlay.Pen;
import dev.castwright.rendering.view.Projection;
import dev.castwright.study.ViewCommand;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The section plane, drawn as a frame round the part, which moves along its axis. */
final class SectionDrag implements Handle {
    /** An axis whose picture is shorter than this share of it points at the eye. Then the plane goes away as the pointer goes up. */
    private static final double END_ON = 0.2;

    /** As a share of the part's size. */
    private static final double FRAME_MARGIN = 0.03;

    private final Workbench workbench;
    private final Projection projection;
    private final Axis axis;
    private final Bounds3D box;
    private final Vector3D cursor;
    private final List<Vector3D> frame;

    private SectionDrag(Workbench workbench, Projection projection, Axis axis, Bounds3D box) {
        this.workbench = workbench;
        this.projection = projection;
        this.axis = axis;
        this.box = box;
        cursor = workbench.view().cursor();
        List<Vector3D> corners = Boxes.corners(Boxes.grown(box, FRAME_MARGIN * Boxes.longestSide(box))).stream()
                .map(corner -> axis.with(corner, axis.of(cursor)))
                .distinct()
                .toList();
        frame = Stream.of(0, 1, 3, 2)
                .map(corners::get)
                .map(projection::toScreen)
                .toList();
    }

    /** Nothing if the view has no section. */
    static Optional<SectionDrag> of(Workbench workbench, Projection projection) {
        return workbench
                .view()
                .section()
                .flatMap(axis -> workbench
                        .displayModel()
                        .map(model -> new SectionDrag(
                                workbench,
                                projection,
                                axis,
                                model.sceneModel(workbench.view())
                                        .flatMap(any -> model.painted(workbench.view()))
                                        .map(painted -> painted.shaded().mesh().bounds())
                                        .orElseGet(model.part()::bounds))));
    }

    /** The highest middle of a side of its frame that is in view, or else the cursor. */
    Vector3D knob() {
        return Segment.around(frame).stream()
                .map(Segment::middle)
                .filter(pixel -> pixel.getX() > 0
                        && pixel.getX() < projection.width()
                        && pixel.getY() > 0
                        && pixel.getY() < projection.height())
                .min(Comparator.comparingDouble(Vector3D::getY))
                .orElseGet(() -> projection.toScreen(cursor));
    }

    void draw(Pen pen) {
        Segment.around(frame)
                .forEach(side -> pen.line(
                        side.from().getX(),
                        side.from().getY(),
                        side.to().getX(),
                        side.to().getY(),
                        Theme.SECTION,
                        1.2));
    }

    @Override
    public void moveTo(double x, double y) {
        Vector3D seen = projection.turn(axis.direction());
        Vector3D way = Axis.Z.with(seen, 0).norm() < END_ON
                ? Vector3D.of(0, -Math.signum(seen.getZ()), 0)
                : Axis.Z.with(seen, 0);
        double shift = knob().vectorTo(Vector3D.of(x, y, 0)).dot(way) / way.normSq() / projection.pixelsPerMm();
        workbench.adjust(ViewCommand.slice(
                axis.with(
                        cursor,
                        Range.of(axis.of(box.getMin()), axis.of(box.getMax())).clamp(axis.of(cursor) + shift)),
                Viewport.grain(projection)));
    }

    @Override
    public void drop(double x, double y) {
        moveTo(x, y);
    }

    @Override
    public void abandon() {
        if (!workbench.view().cursor().equals(cursor)) {
            moveTo(knob().getX(), knob().getY());
        }
    }
}
