package dev.castwright.geometry.search;

import dev.castwright.geometry.mesh.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Finds those of many things whose boxes meet a given box, without looking at them all. Immutable. */
public final class BoxIndex<T> {
    private static final int LEAF_SIZE = 8;

    /** It has either the numbers of some things, or two halves. */
    private record Node(Bounds3D box, List<Integer> numbers, List<Node> halves) {}

    private final List<T> things;
    private final List<Bounds3D> boxes;
    private final List<Node> root;

    public BoxIndex(List<T> things, Function<T, Bounds3D> boxOf) {
        this.things = List.copyOf(things);
        boxes = things.stream().map(boxOf).toList();
        root = things.isEmpty()
                ? List.of()
                : List.of(node(IntStream.range(0, things.size()).boxed().toList()));
    }

    /** In the order in which they were given. Boxes that only touch meet. */
    public List<T> meeting(Bounds3D box) {
        List<Integer> found = new ArrayList<>();
        root.forEach(node -> gather(node, box, found));
        return found.stream().sorted().map(things::get).toList();
    }

    private void gather(Node node, Bounds3D box, List<Integer> found) {
        if (node.box.intersects(box)) {
            node.halves.forEach(half -> gather(half, box, found));
            node.numbers.stream()
                    .filter(number -> boxes.get(number).intersects(box))
                    .forEach(found::add);
        }
    }

    /** It is halved across the longest side of the box round its things' middles. */
    private Node node(List<Integer> numbers) {
        Bounds3D.Builder all = Bounds3D.builder();
        numbers.forEach(number -> all.add(boxes.get(number)));
        if (numbers.size() <= LEAF_SIZE) {
            return new Node(all.build(), numbers, List.of());
        }
        Vector3D spread = Bounds3D.from(numbers.stream()
                        .map(number -> boxes.get(number).getCentroid())
                        .toList())
                .getDiagonal();
        Axis longest = Collections.max(List.of(Axis.values()), Comparator.comparingDouble(axis -> axis.of(spread)));
        List<Integer> sorted = numbers.stream()
                .sorted(Comparator.comparingDouble(
                        number -> longest.of(boxes.get(number).getCentroid())))
                .toList();
        int half = sorted.size() / 2;
        return new Node(
                all.build(),
                List.of(),
                List.of(node(sorted.subList(0, half)), node(sorted.subList(half, sorted.size()))));
    }
}
