package dev.castwright.analysis.tooling;

import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.ejection.EjectorPin;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.feed.Ingate;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.feed.Runner;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.PlanDrawing;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/** Draws the face of the ejector half, at the size of the steel. */
final class EjectorHalfPlan {
    private final WholeShot shot;
    private final Bounds3D box;
    private final double growth;
    private final List<PlanDrawing.Shape> shapes = new ArrayList<>();

    EjectorHalfPlan(WholeShot shot) {
        this.shot = shot;
        box = shot.insert().box();
        growth = shot.growth().applyVector(Axis.X.direction()).norm();
    }

    /** Where a place in the die's axes is on the drawing. That looks along the pull, so its x runs against the die's. */
    Vector3D place(Vector3D point) {
        return Vector3D.of(
                        box.getMax().getX() - point.getX(),
                        point.getY() - box.getMin().getY(),
                        0)
                .multiply(growth);
    }

    PlanDrawing drawing() {
        FeedSystem feed = shot.feed();
        DiePlan plan = shot.plan();
        add(
                DieScenes.SLIDE,
                plan.lanes.intersection(Footprints.swept(Boxes.corners(box), Vector3D.ZERO)),
                "",
                Vector3D.ZERO,
                false);
        feed.vents().forEach(vent -> add(key(ShotFindings.VENT), vent.within(box), "", vent.start(), false));
        add(DieScenes.CASTING, plan.shadow, "", plan.middle(), true);
        add(
                key(ShotFindings.BISCUIT),
                feed.biscuit().footprint(),
                "",
                feed.biscuit().centre(),
                true);
        add(
                key(ShotFindings.RUNNER),
                Footprints.union(feed.runners().stream().map(Runner::footprint)),
                "",
                Vector3D.ZERO,
                false);
        for (int at = 0; at < feed.gates().size(); at++) {
            Ingate gate = feed.gates().get(at);
            add(
                    key(ShotFindings.GATE),
                    gate.footprint().union(gate.seat().footprint(gate.land())),
                    "G" + (at + 1),
                    gate.seat()
                            .middle()
                            .lerp(gate.mouth(), 0.4)
                            .add(gate.seat().width() / 6, gate.seat().along()),
                    false);
        }
        for (int at = 0; at < feed.overflows().size(); at++) {
            Overflow overflow = feed.overflows().get(at);
            add(
                    key(ShotFindings.OVERFLOW),
                    overflow.footprint().union(overflow.seat().footprint(overflow.land())),
                    "O" + (at + 1),
                    overflow.centre()
                            .add(overflow.length() / 3.3, overflow.seat().along()),
                    false);
        }
        List<EjectorPin> pins = shot.ejection().pins();
        for (int at = 0; at < pins.size(); at++) {
            add(
                    DieScenes.EJECTOR,
                    Footprints.disc(pins.get(at).tip(), pins.get(at).diameter()),
                    Integer.toString(at + 1),
                    pins.get(at)
                            .tip()
                            .add(pins.get(at).diameter() / 2 + Boxes.longestSide(box) / 90, Axis.Y.direction()),
                    false);
        }
        return new PlanDrawing(
                growth * box.getDiagonal().getX(), growth * box.getDiagonal().getY(), List.copyOf(shapes));
    }

    static Scene.Key key(FindingKind kind) {
        return new Scene.Key(kind.title(), kind.colour());
    }

    private void add(Scene.Key key, Geometry shape, String label, Vector3D anchor, boolean dimensioned) {
        if (shape.getArea() > 0) {
            shapes.add(new PlanDrawing.Shape(
                    key,
                    Footprints.rings(shape.buffer(0)).stream()
                            .map(ring -> ring.stream().map(this::place).toList())
                            .toList(),
                    label,
                    place(anchor),
                    dimensioned));
        }
    }
}
