package dev.castwright.analysis.marking;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises lettering and logos.
 *
 * <p>Low {@link Relief reliefs} of one height that stand close together on one surface make a group. The group is a marking
 * if it is drawn in strokes: it has several faces that are long and narrow, or one with many corners. So a full stop counts
 * with its word, and a lone pad, spot face or ring-shaped groove does not count at all.
 */
public final class Markings {
    /** A marking is no higher than this many millimetres, nor than the next share of the solid's mean wall. */
    private static final double HIGHEST = 1.5;

    private static final double HIGHEST_WALLS = 0.6;
    /** In millimetres. */
    private static final double WIDEST_STROKE = 5;
    /** The square of its perimeter over its area, from which a face is a stroke. A bar of 4 by 1 has 25, and a disc 12.6. */
    private static final double STROKE_SLENDERNESS = 25;

    private static final int LEAST_LOGO_EDGES = 10;
    /** A relief that reaches over more of the solid's span than this runs round it, as a seal's groove does. */
    private static final double LARGEST_SHARE = 0.5;
    /** Reliefs belong together if their middles are within so many of the larger one's radii. */
    private static final double SPACING_RADII = 4;

    private static final double LIKE_HEIGHT = 0.25;
    /** Normals within 25° of each other face the same way. */
    private static final double LEVEL_COSINE = 0.9;

    private final SolidFaces solid;
    private final double highest;
    private final Set<Integer> taken = new HashSet<>();
    private final List<Relief> reliefs = new ArrayList<>();

    private Markings(SolidFaces solid) {
        this.solid = solid;
        highest = Math.min(HIGHEST, HIGHEST_WALLS * solid.meanWall()) + solid.tolerance;
    }

    public static List<Marking> of(SolidFaces solid) {
        Markings markings = new Markings(solid);
        markings.findWithinFaces();
        markings.findAcrossFaces();
        return markings.groups().stream()
                .flatMap(group -> markings.marking(group).stream())
                .toList();
    }

    private void findWithinFaces() {
        solid.faces.stream()
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .forEachOrdered(face -> find(
                        Set.of(face.number()),
                        face.loops().stream()
                                .filter(loop -> !loop.outer())
                                .map(loop -> loop.edges().get(0))));
    }

    /** A letter may lie over the seam between two faces that run smoothly into each other. */
    private void findAcrossFaces() {
        int first = solid.faces.get(0).number();
        DisjointSets smooth = new DisjointSets(solid.faces.size());
        solid.faces.stream()
                .flatMap(face -> face.edges().stream())
                .filter(edge -> edge.convexity() == Convexity.SMOOTH && edge.right() > 0)
                .forEach(edge -> smooth.join(edge.left() - first, edge.right() - first));
        for (int[] group : smooth.groups()) {
            Set<Integer> base =
                    Arrays.stream(group).mapToObj(at -> at + first).collect(Collectors.toCollection(TreeSet::new));
            if (group.length > 1
                    && base.stream().map(solid.graph::face).anyMatch(face -> SolidFaces.breadth(face) > highest)) {
                find(base, base.stream().flatMap(face -> solid.graph.face(face).edges().stream()));
            }
        }
    }

    private void find(Set<Integer> base, Stream<Edge> borders) {
        if (taken.containsAll(base)) {
            return;
        }
        Set<Integer> seen = new HashSet<>();
        borders.forEachOrdered(edge -> {
            int beyond = base.contains(edge.left()) ? edge.right() : edge.left();
            if (!base.contains(beyond) && !seen.contains(beyond) && !taken.contains(beyond)) {
                Relief.beyond(solid, base, edge, highest, seen)
                        .filter(relief -> 2 * relief.ball().radius() < LARGEST_SHARE * solid.span)
                        .filter(relief -> Collections.disjoint(relief.faces(), taken))
                        .ifPresent(relief -> {
                            reliefs.add(relief);
                            taken.addAll(relief.faces());
                        });
            }
        });
    }

    private List<List<Relief>> groups() {
        DisjointSets groups = new DisjointSets(reliefs.size());
        for (int one = 0; one < reliefs.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (belongTogether(reliefs.get(one), reliefs.get(other))) {
                    groups.join(one, other);
                }
            }
        }
        return groups.groups().stream()
                .map(group -> Arrays.stream(group).mapToObj(reliefs::get).toList())
                .toList();
    }

    private static boolean belongTogether(Relief one, Relief other) {
        return Math.abs(one.height() / other.height() - 1) < LIKE_HEIGHT
                && VectorMath.dot(one.normal(), other.normal()) > LEVEL_COSINE
                && VectorMath.distance(one.ball().centre(), other.ball().centre())
                        < SPACING_RADII
                                * Math.max(one.ball().radius(), other.ball().radius());
    }

    private Optional<Marking> marking(List<Relief> group) {
        List<Face> strokes = new ArrayList<>();
        double sideArea = 0;
        double lean = 0;
        for (Relief relief : group) {
            for (int number : relief.faces()) {
                Face face = solid.graph.face(number);
                double shown = solid.mesh(List.of(number)).triangles().stream()
                        .mapToDouble(triangle -> VectorMath.dot(triangle.areaVector(), relief.normal()))
                        .sum();
                if (shown < LEVEL_COSINE * face.area()) {
                    sideArea += face.area();
                    lean += shown;
                } else if (isStroke(face)) {
                    strokes.add(face);
                }
            }
        }
        if (strokes.size() < 2
                && strokes.stream().noneMatch(face -> face.edges().size() >= LEAST_LOGO_EDGES)) {
            return Optional.empty();
        }
        double height = group.stream().mapToDouble(Relief::height).sorted().toArray()[group.size() / 2];
        return Optional.of(new Marking(
                group.stream()
                        .flatMap(relief -> relief.faces().stream())
                        .collect(Collectors.toCollection(TreeSet::new)),
                height > 0,
                Math.abs(height),
                strokes.stream().mapToDouble(SolidFaces::breadth).sorted().toArray()[strokes.size() / 2],
                sideArea > 0 ? Math.toDegrees(Math.asin(Math.max(0, lean / sideArea))) : 90,
                group.size()));
    }

    private static boolean isStroke(Face face) {
        double breadth = SolidFaces.breadth(face);
        return breadth < WIDEST_STROKE && 4 * face.area() > STROKE_SLENDERNESS * breadth * breadth;
    }
}
