package dev.castwright.analysis.parting;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.access.Reach;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Assigns each facet of a casting to the core half or the cavity half. A facet that has not been assigned yet is
 * <i>free</i>.
 *
 * <p>A facet that only one half can reach goes to that half. Walls without draft can be reached by both, and
 * undercuts by neither, so they start free. Each connected region of them is cut by a plane across the pull, at the
 * level that needs the least stepping to meet the assigned facets around it.
 *
 * <pre>
 *      .--------.     core only
 *      |        |
 *   ---+--------+---  free walls, parted at one level
 *      '--------'     cavity only
 * </pre>
 */
final class HalfAssignment {
    private enum Half {
        CORE,
        CAVITY,
        FREE
    }

    /** A length of border, at a level along the pull. */
    private record Ledge(double level, double length) {}

    /** Borders are equally long if they differ by less than this share, as two tessellations of one curve do. */
    private static final double EVEN_SHARE = 0.004;

    private static final int BORE_SAMPLES = 12;

    final FacetMesh skin;
    private final Access access;
    private final int[] parents;
    private final Half[] halves;

    private HalfAssignment(Access access, FacetMesh skin, int[] parents, Half[] halves) {
        this.access = access;
        this.skin = skin;
        this.parents = parents;
        this.halves = halves;
    }

    /** The halves of the generated parting. The walls are settled first, so that undercuts do not sway them. */
    static HalfAssignment of(Access access, Progress progress) {
        Half[] forced = access.skin()
                .indices()
                .mapToObj(access::reach)
                .map(reach -> reach == Reach.FRONT ? Half.CORE : reach == Reach.BACK ? Half.CAVITY : Half.FREE)
                .toArray(Half[]::new);
        HalfAssignment assignment = new HalfAssignment(
                        access, access.skin(), access.skin().indices().toArray(), forced)
                .settled(Reach.BOTH, progress.between(0, 0.5))
                .settled(Reach.NONE, progress.between(0.5, 1));
        assignment.absorbIslands();
        return assignment;
    }

    /** The facet of the {@link Access} that a facet lies in. */
    int parent(int facet) {
        return parents[facet];
    }

    boolean isOnCore(int facet) {
        return halves[facet] == Half.CORE;
    }

    private Reach reach(int facet) {
        return access.reach(parents[facet]);
    }

    /** This assignment with each region of one reach cut at its level, and shared out between the halves. */
    private HalfAssignment settled(Reach kind, Progress progress) {
        double[] levels = new double[skin.size()];
        for (int[] stretch : skin.patches(facet -> reach(facet) == kind)) {
            int[] border = skin.sidesRound(stretch)
                    .filter(side -> skin.across(side) >= 0 && halves[skin.across(side)] != Half.FREE)
                    .toArray();
            double level = kind == Reach.NONE && !crossesParting(border)
                    ? levelForOneHalf(border)
                    : level(border, kind == Reach.BOTH && isBore(stretch));
            Arrays.stream(stretch).forEach(facet -> levels[facet] = level);
        }
        double grain = access.casting().grain();
        Vector3D pull = access.pull();
        FacetMesh.Divided divided = skin.cut(
                facet -> reach(facet) == kind
                        ? Cut.atZero(grain, skin.facet(facet).heights(pull, levels[facet])).stream()
                                .toList()
                        : List.of(),
                access.casting().cutTolerance(),
                progress);
        FacetMesh cut = divided.skin();
        Half[] settled = new Half[cut.size()];
        Arrays.setAll(settled, facet -> {
            int parent = divided.parent().applyAsInt(facet);
            Vector3D outside =
                    cut.facet(facet).centre().add(2 * grain, cut.facet(facet).normal());
            return reach(parent) != kind
                    ? halves[parent]
                    : VectorMath.dot(outside, pull) > levels[parent] ? Half.CORE : Half.CAVITY;
        });
        return new HalfAssignment(
                access,
                cut,
                cut.indices().map(divided.parent()).map(this::parent).toArray(),
                settled);
    }

    /** Whether some upright walls face each other all round, as those of a through hole do. */
    private boolean isBore(int[] stretch) {
        FacetMesh walls = skin.select(stretch);
        return SurfaceSample.places(walls.mesh(), BORE_SAMPLES).stream()
                .allMatch(place -> access.casting().looksInward(walls.facet(place.triangle()), access.pull()));
    }

    /** Whether the halves meet anywhere on a border. If they do not, what is within it needs no parting. */
    private boolean crossesParting(int[] border) {
        Map<Integer, Half> starting = new HashMap<>();
        Arrays.stream(border).forEach(side -> starting.put(skin.mesh().vertexAt(side), halves[skin.across(side)]));
        return Arrays.stream(border).anyMatch(side -> {
            Half beside = halves[skin.across(side)];
            return starting.getOrDefault(skin.mesh().vertexAt(TriangleMesh.nextCorner(side)), beside) != beside;
        });
    }

    /** The level that gives everything to the half with the longer border. */
    private double levelForOneHalf(int[] border) {
        double lead = Arrays.stream(border)
                .mapToDouble(side -> (isOnCore(skin.across(side)) ? 1 : -1)
                        * skin.mesh().side(side).length())
                .sum();
        return lead > access.casting().grain() ? -Double.MAX_VALUE : Double.MAX_VALUE;
    }

    /**
     * The parting should lie below where the core's facets begin and above where the cavity's do. The level that misses
     * by least, over the length of the border, is a weighted median. Of several, the one nearest the core is taken,
     * but in a bore the one nearest the cavity, so that the pin stands on the ejector side.
     */
    private double level(int[] border, boolean bore) {
        List<Ledge> ledges = new ArrayList<>();
        double cavityLength = 0;
        for (int side : border) {
            Segment edge = skin.mesh().side(side);
            double from = edge.from().dot(access.pull());
            double to = edge.to().dot(access.pull());
            double length = VectorMath.length(VectorMath.cross(edge.vector(), access.pull()));
            boolean core = isOnCore(skin.across(side));
            ledges.add(new Ledge(core ? Math.min(from, to) : Math.max(from, to), length));
            cavityLength += core ? 0 : length;
        }
        ledges.sort(Comparator.comparingDouble(Ledge::level));
        double passed = 0;
        for (Ledge ledge : ledges) {
            passed += ledge.length;
            if (passed > cavityLength * (bore ? 1 - EVEN_SHARE : 1 + EVEN_SHARE)) {
                return ledge.level;
            }
        }
        return ledges.isEmpty() ? Double.MAX_VALUE : ledges.get(ledges.size() - 1).level;
    }

    /** A patch that neither half insists on, or that is only noise, joins what surrounds it. */
    private void absorbIslands() {
        for (Half half : List.of(Half.CORE, Half.CAVITY)) {
            for (int[] patch : skin.patches(facet -> halves[facet] == half)) {
                if (!isFirm(patch, half == Half.CORE ? Reach.BACK : Reach.FRONT)) {
                    Arrays.stream(patch).forEach(facet -> halves[facet] = half == Half.CORE ? Half.CAVITY : Half.CORE);
                }
            }
        }
    }

    /** Whether more than noise of a patch is well out of the other half's reach, though in reach of its own. */
    private boolean isFirm(int[] patch, Reach other) {
        double lacking = access.casting().blur(skin, patch);
        for (int at = 0; at < patch.length && lacking >= 0; at++) {
            Facet facet = skin.facet(patch[at]);
            boolean forced = reach(patch[at]).front() != reach(patch[at]).back();
            lacking -= forced && !access.isNearlyReached(facet, other) ? facet.area() : 0;
        }
        return lacking < 0;
    }
}
