package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.BoxIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Two holes whose mouths face each other across a contact, on one axis or nearly.
 *
 * @param offset in millimetres, between their axes
 */
record HoleAlignment(int hole, Hole.HoleEnd end, int other, Hole.HoleEnd otherEnd, double offset) {
    /** In millimetres. Axes that are this close are one. */
    private static final double COAXIAL = 0.02;

    /** Axes nearly line up if they are within this share of the smaller hole's width. */
    private static final double NEAR_SHARE = 0.25;

    private record Mouth(int hole, Hole.HoleEnd end) {}

    static List<HoleAlignment> across(List<FaceContact> contacts, List<Hole> holes) {
        Map<Integer, List<Mouth>> onFace = new HashMap<>();
        IntStream.range(0, holes.size())
                .forEach(at -> holes.get(at)
                        .openings()
                        .forEach(end -> end.faces()
                                .forEach(face -> onFace.computeIfAbsent(face, key -> new ArrayList<>())
                                        .add(new Mouth(at, end)))));
        Function<Mouth, Bounds3D> reach = mouth -> Boxes.grown(
                Bounds3D.from(mouth.end.centre()), holes.get(mouth.hole).diameter());
        Map<Integer, BoxIndex<Mouth>> indices = new HashMap<>();
        Map<List<Integer>, HoleAlignment> meetings = new LinkedHashMap<>();
        for (FaceContact contact : contacts) {
            BoxIndex<Mouth> others = indices.computeIfAbsent(
                    contact.otherFace(), face -> new BoxIndex<>(onFace.getOrDefault(face, List.of()), reach));
            for (Mouth one : onFace.getOrDefault(contact.face(), List.of())) {
                for (Mouth other : others.meeting(reach.apply(one))) {
                    of(one, holes.get(one.hole), other, holes.get(other.hole))
                            .ifPresent(meeting -> meetings.putIfAbsent(List.of(one.hole, other.hole), meeting));
                }
            }
        }
        return List.copyOf(meetings.values());
    }

    boolean isCoaxial() {
        return offset <= COAXIAL;
    }

    private static Optional<HoleAlignment> of(Mouth one, Hole hole, Mouth other, Hole otherHole) {
        Vector3D between = other.end.centre().subtract(one.end.centre());
        double offset = VectorMath.length(VectorMath.cross(between, hole.axis()));
        return Optional.of(new HoleAlignment(one.hole, one.end, other.hole, other.end, offset))
                .filter(meeting ->
                        offset <= Math.max(COAXIAL, NEAR_SHARE * Math.min(hole.diameter(), otherHole.diameter()))
                                && SolidFaces.areParallel(hole.axis(), otherHole.axis())
                                && VectorMath.length(between) < Math.max(hole.diameter(), otherHole.diameter()));
    }
}
