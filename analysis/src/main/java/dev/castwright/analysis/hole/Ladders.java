package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** How holes lead into each other within their solids. Holes are known by their places in one list. */
final class Ladders {
    /** A hole less than this share as wide as the one above it is no step of that, but a hole in its floor. */
    private static final double LEAST_STEP = 0.15;

    /** An axis whose cosine to the pull is within this of zero lies across it, and is not turned round to follow it. */
    static final double ACROSS_PULL = 1e-3;

    private final List<Hole> holes;
    private final List<List<Integer>> children;
    private final List<List<Integer>> parents;
    private final int[] ladderOf;

    /** Each ladder's layers, from the top. */
    final List<List<Integer>> all = new ArrayList<>();

    Ladders(List<Hole> holes) {
        this.holes = holes;
        children = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(holes.size())
                .toList();
        parents = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(holes.size())
                .toList();
        Map<Integer, Integer> floors = floors(holes);
        for (int child = 0; child < holes.size(); child++) {
            for (Hole.HoleEnd end : holes.get(child).openings()) {
                int own = child;
                above(holes, floors, child, end).ifPresent(parent -> {
                    children.get(parent).add(own);
                    parents.get(own).add(parent);
                });
            }
        }
        ladderOf = new int[holes.size()];
        Arrays.fill(ladderOf, -1);
        IntStream.range(0, holes.size())
                .filter(first -> next(first).isPresent()
                        && parents.get(first).stream()
                                .allMatch(parent -> next(parent).isEmpty()))
                .forEachOrdered(this::descend);
    }

    /** The holes, with each through hole entered from the hole above it, or else from the end further along the pull. */
    static List<Hole> oriented(List<Hole> holes, Vector3D pull) {
        Map<Integer, Integer> floors = floors(holes);
        return IntStream.range(0, holes.size())
                .mapToObj(at -> {
                    Hole hole = holes.get(at);
                    boolean top = above(holes, floors, at, hole.top()).isPresent();
                    boolean far = above(holes, floors, at, hole.far()).isPresent();
                    return hole.through() && (top == far ? hole.axis().dot(pull) > ACROSS_PULL : far)
                            ? hole.reversed()
                            : hole;
                })
                .toList();
    }

    /** The holes that open in a hole's bottom. */
    List<Integer> children(int hole) {
        return children.get(hole);
    }

    /** The holes in whose bottoms a hole opens. */
    List<Integer> parents(int hole) {
        return parents.get(hole);
    }

    /** The place of a hole's ladder in {@link #all}, or -1. */
    int ladderOf(int hole) {
        return ladderOf[hole];
    }

    /** The layers of a hole's ladder, or else just the hole. */
    List<Integer> layers(int hole) {
        return ladderOf[hole] < 0 ? List.of(hole) : all.get(ladderOf[hole]);
    }

    HoleClass classOf(int hole) {
        boolean through =
                layers(hole).stream().anyMatch(layer -> holes.get(layer).through());
        if (children(hole).size() > 1) {
            return HoleClass.COMPLEX;
        }
        return ladderOf[hole] < 0
                ? (through ? HoleClass.SINGLE_THROUGH : HoleClass.SINGLE_BLIND)
                : (through ? HoleClass.LADDER_THROUGH : HoleClass.LADDER_BLIND);
    }

    private static Map<Integer, Integer> floors(List<Hole> holes) {
        Map<Integer, Integer> floors = new HashMap<>();
        IntStream.range(0, holes.size())
                .filter(at -> !holes.get(at).through())
                .forEach(at -> holes.get(at).far().faces().forEach(face -> floors.put(face, at)));
        return floors;
    }

    private static Optional<Integer> above(List<Hole> holes, Map<Integer, Integer> floors, int hole, Hole.HoleEnd end) {
        return end.faces().stream()
                .flatMap(face -> Stream.ofNullable(floors.get(face)))
                .filter(parent -> parent != hole
                        && SolidFaces.areParallel(
                                holes.get(parent).axis(), holes.get(hole).axis())
                        && holes.get(parent).length() > holes.get(hole).diameter())
                .findFirst();
    }

    private Optional<Integer> next(int hole) {
        return Optional.of(children(hole))
                .filter(below -> below.size() == 1)
                .map(below -> below.get(0))
                .filter(child -> holes.get(child).diameter()
                        >= LEAST_STEP * holes.get(hole).diameter());
    }

    /** A ladder goes down to its narrowest layer, and on up the other side if that is counterbored from there too. */
    private void descend(int first) {
        List<Integer> layers = new ArrayList<>();
        for (Optional<Integer> layer = Optional.of(first).filter(top -> ladderOf[top] < 0); layer.isPresent(); ) {
            int at = layer.get();
            layers.add(at);
            ladderOf[at] = all.size();
            layer = Stream.concat(
                            next(at).stream(),
                            parents(at).stream().filter(parent -> next(parent).isPresent()))
                    .filter(other -> ladderOf[other] < 0)
                    .findFirst();
        }
        if (!layers.isEmpty()) {
            all.add(List.copyOf(layers));
        }
    }
}
