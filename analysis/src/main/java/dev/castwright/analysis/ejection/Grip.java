package dev.castwright.analysis.ejection;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The force with which a casting holds on to the core half, where it has shrunk onto steel that it encloses.
 *
 * @param holds the places that share in it, on the core's walls
 * @param area in mm², of those walls
 */
public record Grip(List<Hold> holds, double area) {

    /** A force in newtons at a place. */
    public record Hold(Vector3D place, double force) {}

    /** A wall that looks at no other shrinks away from its steel, and so does not count. */
    public static Grip of(DiePlan plan, TriangleTree core, Alloy rules, Progress progress) {
        double touch = 1e-4 * plan.size;
        List<SurfaceSample> walls = plan.samples(progress).stream()
                .filter(sample ->
                        force(1, Math.asin(Math.min(1, Math.abs(sample.normal().getZ()))), rules) > 0
                                && core.nearest(sample.point(), touch) != null
                                && plan.casting.cast(
                                                sample.point().add(touch, sample.normal()),
                                                Footprints.flat(sample.normal()).normalize(),
                                                plan.far)
                                        != null)
                .toList();
        return new Grip(
                walls.stream()
                        .map(sample -> new Hold(
                                sample.point(),
                                force(
                                        sample.area(),
                                        Math.asin(Math.abs(sample.normal().getZ())),
                                        rules)))
                        .toList(),
                walls.stream().mapToDouble(SurfaceSample::area).sum());
    }

    /** In newtons, on a wall of an area in mm² with a draft in radians. */
    static double force(double area, double draft, Alloy rules) {
        return rules.get(AlloyValue.GRIP_PRESSURE)
                * area
                * (rules.get(AlloyValue.GRIP_FRICTION) * Math.cos(draft) - Math.sin(draft));
    }

    /** In newtons. */
    public double force() {
        return holds.stream().mapToDouble(Hold::force).sum();
    }
}
