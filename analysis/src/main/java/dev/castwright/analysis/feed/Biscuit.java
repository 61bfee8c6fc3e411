package dev.castwright.analysis.feed;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.machine.MachineFit;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;

/**
 * Where the metal enters the die, through the cavity half: the biscuit of a cold chamber, or the sprue of a hot one. Lengths are millimetres.
 *
 * @param diameter the plunger's, or the nozzle's
 */
public record Biscuit(Vector3D centre, boolean sprue, double diameter, double thickness) {
    /** The tangent of a sprue's draft of 2°. */
    private static final double TAPER = 0.035;

    /** One that stands at the origin, for runners that start with an area in mm². A nozzle has as much more than those as they have over their ends. */
    public static Biscuit of(MachineFit fit, double runnerArea, Alloy rules) {
        double nozzle = Math.sqrt(4 / Math.PI * runnerArea * (1 + rules.get(AlloyValue.RUNNER_TAPER) / 100));
        return new Biscuit(
                Vector3D.ZERO,
                fit.machine.hot(),
                fit.machine.hot() ? Math.ceil(2 * nozzle) / 2 : fit.plunger,
                rules.get(AlloyValue.BISCUIT));
    }

    public Biscuit at(Vector3D place) {
        return new Biscuit(Footprints.flat(place), sprue, diameter, thickness);
    }

    /** Its diameter on the parting. */
    public double widest() {
        return diameter + (sprue ? 2 * TAPER * thickness : 0);
    }

    public Geometry footprint() {
        return Footprints.disc(centre, widest());
    }

    /** It reaches a little into the core, so that it joins a runner there on a parting that is not quite flat. */
    public TriangleMesh solid(UnaryOperator<Vector3D> onParting) {
        Vector3D face = onParting.apply(centre);
        return Loft.cone(face.add(Seat.LAP / 10, Seat.UP), widest(), face.getZ() - thickness, diameter);
    }
}
