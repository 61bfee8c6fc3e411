package dev.castwright.analysis.ejection;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.machine.BrokenRule;
import dev.castwright.analysis.result.Working;
import dev.castwright.analysis.result.Worksheet;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The pins that push a shot off the core.
 *
 * @param onPart those that bear the grip
 * @param onFeed those on the runners and overflows
 * @param misplaced what is wrong with the places that the designer gave
 */
public record Ejection(Grip grip, List<EjectorPin> onPart, List<EjectorPin> onFeed, List<BrokenRule> misplaced) {
    /** In millimetres: the plate's thickness, and how far it reaches past its pins. */
    private static final double PLATE = 20;

    /** The pins are balanced if their middle is within this share of the casting's size of the grip's. */
    private static final double BALANCED = 0.1;

    public List<EjectorPin> pins() {
        return Stream.concat(onPart.stream(), onFeed.stream()).toList();
    }

    /** In MPa. */
    public double pressure() {
        return grip.force() / onPart.stream().mapToDouble(EjectorPin::area).sum();
    }

    /** In millimetres, in the plan: from the middle of the grip to that of the pins on the part. */
    public double offCentre(DiePlan plan) {
        return offCentre(onPart, centre(grip, plan));
    }

    /** Where a grip acts, or the middle of the casting's shadow if it has none. */
    public static Vector3D centre(Grip grip, DiePlan plan) {
        return grip.holds().isEmpty()
                ? Footprints.place(plan.shadow.getCentroid().getCoordinate())
                : Footprints.flat(grip.holds().stream()
                        .map(hold -> hold.place().multiply(hold.force()))
                        .reduce(Vector3D.ZERO, Vector3D::add)
                        .multiply(1 / grip.force()));
    }

    /** The same for any pins, from a place. */
    public static double offCentre(List<EjectorPin> pins, Vector3D centre) {
        return Footprints.flat(pins.stream()
                                .map(pin -> pin.tip().subtract(centre).multiply(pin.area()))
                                .reduce(Vector3D.ZERO, Vector3D::add))
                        .norm()
                / pins.stream().mapToDouble(EjectorPin::area).sum();
    }

    /**
     * The plate, a stroke behind an insert, and the pins through all of that.
     *
     * @param growth by which the die is scaled afterwards. The pins keep their sizes
     */
    public List<TriangleMesh> solids(Bounds3D insert, double stroke, double growth) {
        double front = insert.getMax().getZ() + stroke;
        Bounds3D plate =
                Boxes.grown(Bounds3D.from(pins().stream().map(EjectorPin::tip).toList()), PLATE);
        return Stream.concat(
                        Stream.of(Loft.prism(
                                IntStream.of(0, 1, 3, 2)
                                        .mapToObj(Boxes.corners(plate)::get)
                                        .toList(),
                                front,
                                front + PLATE)),
                        pins().stream()
                                .map(pin -> Loft.cone(
                                        Axis.Z.with(pin.tip(), insert.getMin().getZ()),
                                        pin.diameter() / growth,
                                        front + PLATE / 2,
                                        pin.diameter() / growth)))
                .toList();
    }

    public List<Working> working(Alloy rules) {
        Worksheet sheet = new Worksheet();
        double pressure = rules.get(AlloyValue.GRIP_PRESSURE);
        double force = sheet.step(
                "Ejection force",
                "Fe = grip \u00D7 core walls \u00D7 mean of (friction \u00D7 cos draft - sin draft)",
                "kN",
                grip.force() / 1000,
                "%s MPa \u00D7 %s mm\u00B2 \u00D7 %s",
                pressure,
                grip.area(),
                grip.area() == 0 ? 0 : grip.force() / pressure / grip.area());
        sheet.step(
                "Pin area needed",
                "Fe / pin pressure",
                "mm\u00B2",
                1000 * force / rules.get(AlloyValue.PIN_PRESSURE),
                "%s kN / %s MPa",
                force,
                rules.get(AlloyValue.PIN_PRESSURE));
        if (!onPart.isEmpty()) {
            sheet.step(
                    "Pressure under the pins",
                    "Fe / their area",
                    "MPa",
                    pressure(),
                    "%s kN / %s mm\u00B2",
                    force,
                    onPart.stream().mapToDouble(EjectorPin::area).sum());
        }
        return sheet.steps();
    }

    public List<BrokenRule> broken(DiePlan plan, Alloy rules) {
        List<BrokenRule> broken = new ArrayList<>(misplaced);
        if (onPart.isEmpty()) {
            broken.add(new BrokenRule(
                    "No pin on the part",
                    "The core forms no level face with room for a pin. Add pads for them, or push the part off with a stripper plate.",
                    null));
        } else if (pressure() > rules.get(AlloyValue.PIN_PRESSURE)) {
            broken.add(new BrokenRule(
                    "Pins press too hard",
                    "They press with " + Wording.number(pressure()) + " MPa, and sink in over "
                            + Wording.number(rules.get(AlloyValue.PIN_PRESSURE))
                            + ". Add pins or pads for them, or give the core more draft.",
                    null));
        }
        if (offCentre(plan) > BALANCED * plan.size) {
            broken.add(new BrokenRule(
                    "Pins out of balance",
                    "They push " + Wording.number(offCentre(plan))
                            + " mm from where the casting holds, so it will tilt and drag.",
                    null));
        }
        return broken;
    }
}
