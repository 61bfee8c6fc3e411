package dev.castwright.analysis.proposer;

import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DieBlock;
import dev.castwright.analysis.cooling.DrillingRoom;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The faces of one half that lie in one small cube. A cooling line is far enough from them to see them as one.
 *
 * @param weights each face's area in mm², which is less for a face of the feed
 */
record FacePatch(Vector3D centre, Map<DieBlock.DieFace, Double> weights) {
    /** About so many patches cover the shot. */
    private static final int COUNT = 600;
    /** The feed's faces count this much beside the casting's. */
    private static final double FEED_WEIGHT = 0.3;

    static List<FacePatch> formedBy(DrillingRoom half, CyclingDie die) {
        Set<DieBlock.DieFace> ofPart = new HashSet<>(die.partFaces());
        double side = Math.sqrt(
                die.faces().stream().mapToDouble(DieBlock.DieFace::area).sum() / COUNT);
        return die.faces().stream()
                .filter(face -> half.forms(face.place()))
                .collect(Collectors.groupingBy(
                        face -> Arrays.stream(face.place().toArray())
                                .mapToObj(value -> Math.round(value / side))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toMap(
                                face -> face,
                                face -> face.area() * (ofPart.contains(face) ? 1 : FEED_WEIGHT),
                                Double::sum,
                                LinkedHashMap::new)))
                .values()
                .stream()
                .map(FacePatch::of)
                .toList();
    }

    /** In K mm²: by how much it is warmer than a level just before the fill. */
    double excess(CyclingDie die, double level) {
        return weights.entrySet().stream()
                .mapToDouble(face -> face.getValue() * (die.before(face.getKey()) - level))
                .sum();
    }

    private static FacePatch of(Map<DieBlock.DieFace, Double> weights) {
        double whole =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        return new FacePatch(
                weights.entrySet().stream()
                        .map(face -> face.getKey().place().multiply(face.getValue() / whole))
                        .reduce(Vector3D.ZERO, Vector3D::add),
                weights);
    }
}
