package dev.castwright.app.viewport;

import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.rendering.cpu.Pick;
import dev.castwright.rendering.view.Projection;
import dev.castwright.study.TakeOver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A piece of a designed die while it is held by the mouse. It moves in one plane, and the die is designed again when it is dropped. */
final class PieceDrag implements Handle {
    /** The sine of the angle under which that plane is seen edge on. Then the piece moves as the pointer does. */
    private static final double EDGE_ON = 0.15;

    private final Workbench workbench;
    private final TakeOver piece;
    private final Pick grabbed;
    private final Projection projection;

    private PieceDrag(Workbench workbench, TakeOver piece, Pick grabbed, Projection projection) {
        this.workbench = workbench;
        this.piece = piece;
        this.grabbed = grabbed;
        this.projection = projection;
    }

    /** Nothing if what was picked cannot be moved. */
    static Optional<Handle> of(Workbench workbench, Pick grabbed, Projection projection) {
        return workbench
                .studiedPart()
                .flatMap(shown -> TakeOver.of(shown, workbench.decisions(), grabbed.reading()))
                .map(piece -> GateDrag.ofDesign(workbench, grabbed.reading(), piece, projection)
                        .orElseGet(() -> new PieceDrag(workbench, piece, grabbed, projection)));
    }

    @Override
    public void moveTo(double x, double y) {
        Vector3D place = under(x, y);
        workbench
                .placing()
                .sketches()
                .set(List.of(new Sketch(grabbed.reading(), List.of(grabbed.point(), place), place, Vector3D.ZERO)));
    }

    @Override
    public void drop(double x, double y) {
        abandon();
        workbench.attempt(() -> workbench.start(piece.moved(grabbed.point(), under(x, y))));
    }

    @Override
    public void abandon() {
        workbench.placing().sketches().set(List.of());
    }

    private Vector3D under(double x, double y) {
        Vector3D seen =
                projection.toPart(x, y, projection.toScreen(grabbed.point()).getZ());
        double facing = projection.forward().dot(piece.across());
        return Math.abs(facing) < EDGE_ON
                ? seen
                : seen.add(seen.vectorTo(grabbed.point()).dot(piece.across()) / facing, projection.forward());
    }
}
