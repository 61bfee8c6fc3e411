package dev.castwright.analysis.cooling;

import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A drilled way for coolant.
 *
 * @param path the corners of its axis. A fountain's runs from the back of its half to its tip, and coolant comes back round a tube in it
 */
public record CoolingLine(List<Vector3D> path, double diameter) {
    private static final int ROUND = 16;

    /** A link keeps at least this share of the film's resistance, which must stay positive. */
    private static final double LEAST_FILM = 0.5;

    public List<Segment> drillings() {
        return IntStream.range(1, path.size())
                .mapToObj(at -> new Segment(path.get(at - 1), path.get(at)))
                .toList();
    }

    /** In a word or two. */
    public String form() {
        return path.size() > 2
                ? "cross-drilled"
                : Math.abs(path.get(0).directionTo(path.get(1)).getZ()) > 0.9 ? "fountain" : "straight";
    }

    /** Points along its axis, no further apart than a step. */
    public List<Vector3D> points(double step) {
        return drillings().stream()
                .flatMap(drilling -> {
                    int count = Rounding.up(drilling.length() / step);
                    return IntStream.rangeClosed(0, count)
                            .mapToObj(at -> drilling.from().lerp(drilling.to(), (double) at / count));
                })
                .toList();
    }

    /** From a point to its axis. */
    public double distance(Vector3D point) {
        double least = Double.POSITIVE_INFINITY;
        for (int at = 1; at < path.size(); at++) {
            least = Math.min(
                    least,
                    VectorMath.distance(point, VectorMath.nearestOnSegment(path.get(at - 1), path.get(at), point)));
        }
        return least;
    }

    /**
     * Each cell of steel that its wall passes gets its share of the film, whose coefficient is in W/m² K. The cell's middle is not on the wall, so the
     * radial resistance of the steel between the two is added, or taken off if the middle lies within the line.
     */
    void link(DieBlock block, int reservoir, double film, HeatLinks links) {
        Map<Integer, Double> conductances = new TreeMap<>();
        double ofFilm = 1e6 / film;
        for (Segment drilling : drillings()) {
            Frame frame = Frame.of(drilling.from(), drilling.vector());
            int count = Rounding.up(2 * drilling.length() / block.side);
            double step = drilling.length() / count;
            for (int at = 0; at < count * ROUND; at++) {
                int cell = block.grid.cellAt(frame.around(
                        2 * Math.PI * (at % ROUND + 0.5) / ROUND,
                        diameter / 2,
                        (Math.floorDiv(at, ROUND) + 0.5) * step));
                if (block.isSteel(cell)) {
                    double ofSteel = diameter
                            / 2
                            * Math.log(2 * VectorMath.radius(frame.local(block.grid.centre(cell))) / diameter)
                            / block.steelConductivity();
                    conductances.merge(
                            cell,
                            Math.PI * diameter * step / ROUND / Math.max(LEAST_FILM * ofFilm, ofFilm + ofSteel),
                            Double::sum);
                }
            }
        }
        conductances.forEach((cell, conductance) -> links.add(cell, reservoir, conductance));
    }
}
