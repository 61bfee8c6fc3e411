package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.marking.Markings;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The holes of some solids and all their relations. Holes are known by their places in the list.
 *
 * @param plates in their order along the pull
 * @param tooLarge how many openings were left out for their perimeter
 * @param groups the coaxial holes that meet across contacts, each group in its order along its axis
 */
record MouldSet(
        Part part,
        Vector3D pull,
        List<SolidFaces> plates,
        List<Hole> holes,
        int tooLarge,
        Ladders ladders,
        List<FaceContact> contacts,
        List<List<Integer>> groups,
        List<HoleAlignment> nearMisses,
        List<Channel> channels) {
    /** In millimetres. A perimeter that is only this much over the limit is at it. */
    private static final double PERIMETER_ROUNDING = 0.02;

    static MouldSet of(Part part, @Nullable Vector3D given, double maxPerimeter, Progress progress) {
        List<SolidFaces> plates = new ArrayList<>(SolidFaces.of(part, progress.between(0, 0.5)));
        List<FaceContact> contacts = FaceContact.among(plates, progress.stage("Finding the contacts", 0.5, 0.7));
        Vector3D pull = given == null ? guessedPull(contacts, part.faces(progress), part.ownBox()) : given.normalize();
        Frame frame = Frame.of(Vector3D.ZERO, pull);
        Map<SolidFaces, Double> heights =
                plates.stream().collect(Collectors.toMap(Function.identity(), plate -> plate.height(pull)));
        plates.sort(Comparator.comparing(heights::get));
        List<Hole> found = Parallel.map(
                        plates.size(),
                        progress.stage("Finding the holes", 0.7, 1),
                        at -> holesOf(plates.get(at), frame))
                .stream()
                .flatMap(List::stream)
                .toList();
        List<Hole> holes = Ladders.oriented(
                found.stream()
                        .filter(hole -> hole.perimeter() <= maxPerimeter + PERIMETER_ROUNDING)
                        .toList(),
                pull);
        Ladders ladders = new Ladders(holes);

        List<HoleAlignment> meetings = HoleAlignment.across(contacts, holes);
        List<HoleAlignment> joints =
                meetings.stream().filter(HoleAlignment::isCoaxial).toList();
        return new MouldSet(
                part,
                pull,
                List.copyOf(plates),
                holes,
                found.size() - holes.size(),
                ladders,
                contacts,
                groups(holes, ladders, joints, pull),
                meetings.stream().filter(meeting -> !meeting.isCoaxial()).toList(),
                Channel.among(holes, ladders, joints, part.faces(progress)));
    }

    SolidFaces plateOf(int hole) {
        return plates.stream()
                .filter(plate -> plate.solid.number() == holes.get(hole).solid())
                .findFirst()
                .orElseThrow();
    }

    /** The normal of the largest flat contact, or else the part's own main axis. */
    private static Vector3D guessedPull(List<FaceContact> contacts, FaceGraph graph, OrientedBox box) {
        Vector3D normal = contacts.stream()
                .map(contact -> Collections.min(
                        List.of(graph.face(contact.face()), graph.face(contact.otherFace())),
                        Comparator.comparingDouble(Face::area)))
                .filter(face -> face.shape() instanceof Plane)
                .max(Comparator.comparingDouble(Face::area))
                .flatMap(Face::direction)
                .orElse(box.frame().z());
        return VectorMath.tidy(normal.getX() + normal.getY() + normal.getZ() < 0 ? normal.negate() : normal);
    }

    /** The widest first, and those of one width in rows. */
    private static List<Hole> holesOf(SolidFaces plate, Frame frame) {
        return HoleRecognition.of(plate, Markings.of(plate)).stream()
                .sorted(Comparator.<Hole>comparingDouble(hole -> -Math.rint(100 * hole.diameter()))
                        .thenComparingDouble(hole ->
                                Math.rint(10 * frame.local(hole.centre()).getX()) + 0.0)
                        .thenComparingDouble(hole -> frame.local(hole.centre()).getY()))
                .toList();
    }

    private static List<List<Integer>> groups(
            List<Hole> holes, Ladders ladders, List<HoleAlignment> joints, Vector3D pull) {
        DisjointSets groups = new DisjointSets(holes.size());
        joints.forEach(
                joint -> Stream.concat(ladders.layers(joint.hole()).stream(), ladders.layers(joint.other()).stream())
                        .forEach(layer -> groups.join(joint.hole(), layer)));
        return groups.groups().stream()
                .filter(group -> group.length > 1)
                .map(group -> {
                    Vector3D axis = holes.get(group[0]).axis();
                    Vector3D along = axis.dot(pull) < -Ladders.ACROSS_PULL ? axis.negate() : axis;
                    return Arrays.stream(group)
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    at -> holes.get(at).centre().dot(along)))
                            .toList();
                })
                .toList();
    }
}
