package dev.castwright.app.viewport;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.PullOptions;
import dev.castwright.analysis.preview.PullPreview;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.view.Projection;
import dev.castwright.study.Analyse;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.ViewCommand;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The pull's arrow, whose tip moves on a sphere round the part. The draft and the undercuts follow it. */
final class PullDrag implements Handle {
    /** The cosine of 8°, within which it snaps to an axis of the file or of the part. */
    private static final double SNAP = Math.cos(Math.toRadians(8));

    /** What the components of a pull that has not snapped are rounded to. */
    private static final double GRAIN = 0.001;

    private final Workbench workbench;
    private final Projection projection;
    private final StudiedPart shown;
    private final int colour;
    private final Segment shaft;
    private final Vector3D centre;
    private final List<Vector3D> axes;
    private final Lazy<PullPreview> preview;

    PullDrag(Workbench workbench, Stroke arrow, Projection projection) {
        this.workbench = workbench;
        this.projection = projection;
        shown = workbench.studiedPart().orElseThrow();
        colour = arrow.colour();
        shaft = arrow.segments().get(0);
        Part casting = shown.analysed(Progress.silent());
        centre = shaft.from()
                .add(shaft.from().vectorTo(casting.bounds().getCentroid()).project(shaft.vector()));
        axes = Stream.concat(
                        Arrays.stream(Axis.values()).map(Axis::direction),
                        Arrays.stream(Axis.values()).map(casting.ownBox().frame()::along))
                .flatMap(axis -> Stream.of(axis, axis.negate()))
                .map(VectorMath::tidy)
                .toList();
        DieDesign design = workbench.decisions().design();
        preview = new Lazy<>(
                progress -> new PullPreview(shown.die(design, progress).asCast(progress), progress));
    }

    @Override
    public void moveTo(double x, double y) {
        Vector3D pull = under(x, y);
        workbench
                .placing()
                .strokes()
                .set(List.of(Stroke.arrow(
                        centre, pull.multiply(centre.distance(shaft.to())), colour, ShowsPull.words(pull))));
        workbench.previews().ask(progress -> {
            PullPreview.Rating rating = preview.get(progress).rate(VectorMath.unit(pull), progress);
            Runnable showing = workbench.previews().showing(shown, rating.picture(), progress);
            return () -> {
                showing.run();
                workbench
                        .readout()
                        .set(ShowsPull.words(pull) + ", about " + Wording.number(rating.undercutArea(), 2)
                                + " mm\u00B2 is undercut");
            };
        });
    }

    @Override
    public void drop(double x, double y) {
        Analysis parting = Analyses.forParting();
        workbench.start(new Analyse(
                parting, workbench.lastOptions(parting).without(PullOptions.ALL).with(PullOptions.PULL, under(x, y))));
        abandon();
    }

    @Override
    public void abandon() {
        workbench.placing().strokes().set(List.of());
        workbench.previews().end();
    }

    /** The tip keeps to the side of the sphere on which it was grabbed, until the pointer leaves the sphere's outline. */
    private Vector3D under(double x, double y) {
        double depth = projection.toScreen(centre).getZ();
        Vector3D across = centre.vectorTo(projection.toPart(x, y, depth)).multiply(1 / centre.distance(shaft.to()));
        double side = shaft.vector().dot(projection.forward()) > 0 ? 1 : -1;
        Vector3D free =
                VectorMath.unit(across.add(side * Math.sqrt(Math.max(0, 1 - across.normSq())), projection.forward()));
        return axes.stream()
                .filter(axis -> axis.dot(free) > SNAP)
                .findFirst()
                .orElseGet(() -> ViewCommand.round(free, GRAIN));
    }
}
