package dev.castwright.analysis.die;

import dev.castwright.analysis.cooling.CoolingLine;
import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DrillingRoom;
import dev.castwright.analysis.machine.BrokenRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A whole die with its cooling, in steady cycling. Places are in the die's axes.
 *
 * @param halves the core, and then the cavity
 * @param settled whether its cycles came to repeat
 */
public record CooledDie(WholeShot shot, List<DrillingRoom> halves, CyclingDie heat, boolean settled) {
    /** The steel's temperature just before the fill, near a point of the part's frame; or NaN. */
    public double temperatureAt(Vector3D point) {
        return heat.temperatureAt(shot.plan().local(point));
    }

    /** The half that holds most of a line, if either holds any. */
    public Optional<DrillingRoom> halfOf(CoolingLine line) {
        return DrillingRoom.holding(halves, line);
    }

    /** The lines that could not be drilled as they are. */
    public List<BrokenRule> broken() {
        List<CoolingLine> lines = heat.lines();
        List<BrokenRule> broken = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            CoolingLine line = lines.get(at);
            String name = "Line " + (at + 1);
            halfOf(line)
                    .ifPresentOrElse(
                            half -> half.clash(line)
                                    .ifPresent(point -> broken.add(new BrokenRule(
                                            "Line too near",
                                            name + " runs too near the metal, a pin, a slide or the parting.",
                                            point))),
                            () -> broken.add(new BrokenRule(
                                    "Line off the die",
                                    name + " lies in neither half.",
                                    line.path().get(0))));
            for (int other = 0; other < at; other++) {
                CoolingLine earlier = lines.get(other);
                String words = name + " runs into line " + (other + 1) + ", or nearly.";
                line.points(line.diameter() / 3).stream()
                        .filter(point -> earlier.distance(point) < line.diameter() + DrillingRoom.WALL / 2)
                        .findFirst()
                        .ifPresent(point -> broken.add(new BrokenRule("Lines too near", words, point)));
            }
        }
        return broken;
    }
}
