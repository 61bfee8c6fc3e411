package dev.castwright.geometry.face;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Plane;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A mesh cut into patches that each lie on one surface.
 *
 * <p>A CAD system puts every vertex on its face, so a curved face is the facets whose vertices fit one surface almost
 * exactly. What is left is planes, where it is flat and stands out from its neighbours, and otherwise free-form. The
 * search gives up after a long run of failures, so a scan soon comes out as free-form patches parted by its creases.
 */
final class RecoveredPatches {
    private static final int FREE = -1;

    /** A flat facet is a face if it is this many times larger than the facets that run smoothly into it. */
    private static final double PLANE_AREAS = 12;

    /** A small region with this share of its border lost in free-form is only a piece of that which happens to fit. */
    private static final double ADRIFT_SHARE = 0.3;

    /** One with this share of its border in slight kinks is one strip of a free-form blend. */
    private static final double KINKED_SHARE = 0.55;

    private static final double KINK_SINE = 0.02;
    private static final int SMALL_REGION_FACETS = 60;

    private final PlanarFacets facets;
    private final List<CurvedRegion> regions = new ArrayList<>();
    private final int[] regionOf;
    private final BitSet planes = new BitSet();

    private RecoveredPatches(PlanarFacets facets) {
        this.facets = facets;
        regionOf = new int[facets.count()];
        Arrays.fill(regionOf, FREE);
    }

    static List<Patch> of(PlanarFacets facets, Progress progress) {
        RecoveredPatches recovered = new RecoveredPatches(facets);
        recovered.search(facets.rounding, 5, progress.between(0, 0.5));
        recovered.absorb();
        recovered.search(facets.slack, 5, progress.between(0.5, 0.8));
        recovered.search(facets.rounding, 3, progress.between(0.8, 1));
        recovered.absorb();
        recovered.findPlanes();
        recovered.dissolveAdrift();
        recovered.freeGroups().forEach(recovered::fitWhole);
        recovered.regions.forEach(recovered::releaseFlats);
        return recovered.patches();
    }

    private boolean isFree(int facet) {
        return regionOf[facet] == FREE && !planes.get(facet);
    }

    private void search(double tolerance, int leastFacets, Progress progress) {
        RegionSearch search = new RegionSearch(facets, this::isFree, tolerance, leastFacets);
        double patience = 150 + Math.sqrt(facets.count());
        BitSet tried = new BitSet();
        int failures = 0;
        for (int seed = 0; seed < facets.count() && failures < patience; seed++) {
            if (isFree(seed)
                    && !tried.get(seed)
                    && !search.smoothNeighbours(seed).isEmpty()
                    && !standsOut(seed)) {
                progress.report(seed / (double) facets.count());
                Optional<CurvedRegion> region = search.around(seed, axesNear(seed));
                if (region.isPresent()) {
                    regions.add(region.get());
                    claim(regions.size() - 1);
                    failures = region.get().members().size() > 20 ? 0 : failures;
                } else {
                    double area = facets.plane(seed).area();
                    search.smoothNeighbours(seed).stream()
                            .filter(other -> facets.plane(other).area() > area / 2)
                            .limit(1)
                            .forEach(tried::set);
                    failures++;
                }
            }
        }
    }

    /** A strip of a face may have been taken for a surface of its own before the rest was found. */
    private void absorb() {
        Queue<Integer> waiting = IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        region -> -regions.get(region).members().size()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            int index = waiting.remove();
            CurvedRegion region = regions.get(index);
            int before = region.members().size();
            List<CurvedRegion> neighbours = region.members().stream()
                    .flatMap(facet -> facets.borders(facet).stream())
                    .map(border -> regionOf[border.facet()])
                    .filter(other -> other != FREE && other != index)
                    .distinct()
                    .map(regions::get)
                    .toList();
            for (CurvedRegion other : neighbours) {
                if (other.members().size() <= region.members().size() && region.holds(facets, other)) {
                    region.members().addAll(other.members());
                    other.members().clear();
                }
            }
            region.spread(facets, this::isFree, facets.slack);
            if (region.members().size() > before) {
                claim(index);
                waiting.add(index);
            }
        }
    }

    private void claim(int region) {
        regions.get(region).members().forEach(facet -> regionOf[facet] = region);
    }

    private List<Frame> axesNear(int seed) {
        return facets.borders(seed).stream()
                .flatMap(border -> Stream.concat(
                        Stream.of(border),
                        facets.borders(border.facet()).stream().limit(4)))
                .map(border -> regionOf[border.facet()])
                .filter(region -> region != FREE)
                .distinct()
                .map(region -> regions.get(region).shape().frame())
                .toList();
    }

    /** Whether a facet dwarfs the free ones that run smoothly into it, if there are any. */
    private boolean standsOut(int facet) {
        double area = facets.plane(facet).area();
        double needed = facets.triangles(facet).length > 5 ? PLANE_AREAS / 4 : PLANE_AREAS;
        return facets.borders(facet).stream()
                .noneMatch(border -> border.smooth()
                        && regionOf[border.facet()] == FREE
                        && needed * facets.plane(border.facet()).area() > area);
    }

    /** A few facets together are planes that meet at shallow angles, as drafted walls do at a parting line. */
    private void findPlanes() {
        for (int[] group : freeGroups()) {
            double median = Arrays.stream(group)
                    .mapToDouble(facet -> facets.plane(facet).area())
                    .sorted()
                    .toArray()[group.length / 2];
            for (int facet : group) {
                boolean isLarge = facets.triangles(facet).length > 1
                        && facets.plane(facet).area() > 4 * PLANE_AREAS * median;
                planes.set(facet, group.length <= 4 || isLarge || standsOut(facet));
            }
        }
    }

    /** A face that was too small or too coarse to seed may be all that is left between its neighbours. */
    private void fitWhole(int[] group) {
        List<Integer> members = Arrays.stream(group).boxed().toList();
        if (members.size() < SMALL_REGION_FACETS) {
            new RegionSearch(facets, this::isFree, facets.slack, 3)
                    .covering(members)
                    .ifPresent(region -> {
                        regions.add(region);
                        claim(regions.size() - 1);
                    });
        }
    }

    private void releaseFlats(CurvedRegion region) {
        for (int facet : region.flats(facets)) {
            region.members().remove(facet);
            regionOf[facet] = FREE;
            planes.set(facet);
        }
    }

    private void dissolveAdrift() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (CurvedRegion region : regions) {
                if (!region.members().isEmpty() && region.members().size() < SMALL_REGION_FACETS && isAdrift(region)) {
                    region.members().forEach(facet -> regionOf[facet] = FREE);
                    region.members().clear();
                    changed = true;
                }
            }
        }
    }

    /** A true face ends at a tangent or at a crease, while a chance fit ends where the next facet just misses its surface. */
    private boolean isAdrift(CurvedRegion region) {
        double adrift = 0;
        double kinked = 0;
        double whole = 0;
        for (int facet : region.members()) {
            for (PlanarFacets.SharedSide border : facets.borders(facet)) {
                if (!region.members().contains(border.facet())) {
                    whole += border.length();
                    adrift += border.smooth() && isFree(border.facet()) ? border.length() : 0;
                    kinked += isKink(region, facet, border) ? border.length() : 0;
                }
            }
        }
        return adrift > (region.members().size() > 20 ? 2 : 1) * ADRIFT_SHARE * whole || kinked > KINKED_SHARE * whole;
    }

    /** Whether another small region carries on from this one at a slight angle. */
    private boolean isKink(CurvedRegion region, int facet, PlanarFacets.SharedSide border) {
        CurvedRegion other = regionOf[border.facet()] == FREE ? null : regions.get(regionOf[border.facet()]);
        if (other == null || !border.smooth() || other.members().size() >= SMALL_REGION_FACETS) {
            return false;
        }
        List<Vector3D> shared = new ArrayList<>(facets.points(List.of(facet)));
        shared.retainAll(facets.points(List.of(border.facet())));
        return !shared.isEmpty()
                && VectorMath.length(VectorMath.cross(
                                region.shape().normalNear(shared.get(0)),
                                other.shape().normalNear(shared.get(0))))
                        > KINK_SINE;
    }

    private List<int[]> freeGroups() {
        DisjointSets groups = new DisjointSets(facets.count());
        IntStream.range(0, facets.count())
                .filter(this::isFree)
                .forEach(facet -> facets.borders(facet).stream()
                        .filter(border -> border.smooth() && isFree(border.facet()))
                        .forEach(border -> groups.join(facet, border.facet())));
        return groups.groups().stream().filter(group -> isFree(group[0])).toList();
    }

    private List<Patch> patches() {
        List<Patch> patches = new ArrayList<>();
        planes.stream().forEach(facet -> {
            SurfaceSample plane = facets.plane(facet);
            patches.add(new Patch(
                    facets.triangles(facet),
                    plane.normal().equals(Vector3D.ZERO) ? null : new Plane(Frame.of(plane.point(), plane.normal())),
                    List.of()));
        });
        regions.stream()
                .filter(region -> !region.members().isEmpty())
                .forEach(region ->
                        patches.add(patch(region.members().stream().mapToInt(facet -> facet), region.shape())));
        freeGroups().forEach(group -> patches.add(patch(Arrays.stream(group), null)));
        return patches;
    }

    private Patch patch(IntStream members, @Nullable Analytic shape) {
        return new Patch(
                members.flatMap(facet -> Arrays.stream(facets.triangles(facet))).toArray(), shape, List.of());
    }
}
