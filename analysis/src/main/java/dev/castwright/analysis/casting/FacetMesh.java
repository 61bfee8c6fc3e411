package dev.castwright.analysis.casting;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.cut.MeshCut;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Some facets, at least one, that know their neighbours. Side {@code s} belongs to facet {@code s / 3}. Immutable. */
public final class FacetMesh {
    /** A skin after a cut, with the facet that each of its facets came from. */
    public record Divided(FacetMesh skin, IntUnaryOperator parent) {}

    /** Whether two facets that share a side belong together. */
    @FunctionalInterface
    public interface Bond {
        boolean holds(int facet, int neighbour);
    }

    /** It can be seen along a direction if its projected area is over this share of its own. */
    private static final double LEAST_SHOWN = 0.005;

    private final List<Facet> facets;
    private final TriangleMesh mesh;
    private final int[] opposite;
    private final double area;

    public FacetMesh(List<Facet> facets) {
        this.facets = List.copyOf(facets);
        mesh = TriangleMesh.of(triangles());
        opposite = EdgeTable.of(mesh).oppositeSides();
        area = mesh.area();
    }

    public List<Facet> facets() {
        return facets;
    }

    public Facet facet(int index) {
        return facets.get(index);
    }

    public int size() {
        return facets.size();
    }

    public IntStream indices() {
        return IntStream.range(0, size());
    }

    public IntStream sides() {
        return IntStream.range(0, opposite.length);
    }

    public List<Triangle> triangles() {
        return facets.stream().map(Facet::triangle).toList();
    }

    public TriangleMesh mesh() {
        return mesh;
    }

    public double area() {
        return area;
    }

    public double area(int[] chosen) {
        return Arrays.stream(chosen).mapToDouble(index -> facet(index).area()).sum();
    }

    /** Whether enough of it looks along a direction to be seen from there, as a pocket's bottom does. */
    public boolean shows(Vector3D direction) {
        return facets.stream()
                        .mapToDouble(facet -> VectorMath.dot(facet.triangle().areaVector(), direction))
                        .sum()
                > LEAST_SHOWN * area;
    }

    /** The facet across a side, or -1. */
    public int across(int side) {
        return opposite[side] < 0 ? -1 : opposite[side] / 3;
    }

    /** The side that runs the other way along the same edge, or -1. */
    public int twin(int side) {
        return opposite[side];
    }

    /** The loops round it, each with the skin on its left. */
    public List<List<Vector3D>> rims() {
        return Border.along(border()).loops();
    }

    public List<Segment> border() {
        return sides().filter(side -> across(side) < 0).mapToObj(mesh::side).toList();
    }

    public Vector3D landmark() {
        return mesh.landmark();
    }

    public FacetMesh select(int[] chosen) {
        return new FacetMesh(Arrays.stream(chosen).mapToObj(facets::get).toList());
    }

    public FacetMesh with(FacetMesh more) {
        return new FacetMesh(
                Stream.concat(facets.stream(), more.facets.stream()).toList());
    }

    /** The facets, in groups that bonds hold together. */
    public List<int[]> groups(Bond bond) {
        DisjointSets groups = new DisjointSets(size());
        sides().filter(side -> opposite[side] > side && bond.holds(side / 3, across(side)))
                .forEach(side -> groups.join(side / 3, across(side)));
        return groups.groups();
    }

    /** The connected patches of the facets that pass a test. */
    public List<int[]> patches(IntPredicate chosen) {
        return groups((facet, neighbour) -> chosen.test(facet) && chosen.test(neighbour)).stream()
                .filter(group -> chosen.test(group[0]))
                .toList();
    }

    /** The sides round some facets, which are in rising order. */
    public IntStream sidesRound(int[] group) {
        return Arrays.stream(group)
                .flatMap(facet -> IntStream.range(3 * facet, 3 * facet + 3))
                .filter(side -> Arrays.binarySearch(group, across(side)) < 0);
    }

    /** Gives each patch of one label that is only noise the label along most of its border, the patch of fewest facets first. */
    public <L extends Enum<L>> void absorb(L[] labels, Bond alike, Predicate<int[]> isNoise) {
        List<int[]> patches = new ArrayList<>(
                groups((facet, neighbour) -> labels[facet] == labels[neighbour] && alike.holds(facet, neighbour)));
        patches.sort(Comparator.comparingInt(patch -> patch.length));
        for (int[] patch : patches) {
            if (isNoise.test(patch)) {
                Map<L, Double> borders = new EnumMap<>(Map.of(labels[patch[0]], 0.0));
                sidesRound(patch)
                        .filter(side -> across(side) >= 0 && alike.holds(side / 3, across(side)))
                        .forEach(side -> borders.merge(
                                labels[across(side)], mesh.side(side).length(), Double::sum));
                L longest = Collections.max(
                                borders.entrySet(),
                                Comparator.comparingDouble(border -> Rounding.toDigits(border.getValue(), 4)))
                        .getKey();
                Arrays.stream(patch).forEach(facet -> labels[facet] = longest);
            }
        }
    }

    /** The skin divided along each facet's cuts, which end together where they are within a tolerance in mm. */
    public Divided cut(IntFunction<List<Cut>> cuts, double tolerance, Progress progress) {
        List<MeshCut.Shard> shards =
                MeshCut.of(mesh, Parallel.map(size(), progress, cuts), tolerance, progress.muted());
        return new Divided(
                new FacetMesh(shards.stream()
                        .map(shard -> facet(shard.parent()).shard(shard))
                        .toList()),
                facet -> shards.get(facet).parent());
    }
}
