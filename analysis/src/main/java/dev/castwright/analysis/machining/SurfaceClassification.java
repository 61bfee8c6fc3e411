package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.List;

/** One part's surface, divided so that each facet is wholly on, inside or outside the other part. */
final class SurfaceClassification {
    /** Both parts of a comparison. */
    record BothSides(SurfaceClassification casting, SurfaceClassification finished) {
        BothSides swapped() {
            return new BothSides(/* casting= */ finished, /* finished= */ casting);
        }
    }

    /** Cuts that end within this share of the tolerance of each other end together. */
    private static final double SNAP = 0.1;

    /** A faint piece of a face under so many mm², and under the next share of the surface, is no cut even if it touches one. */
    private static final double SPECK = 0.5;

    private static final double SPECK_SHARE = 1e-5;

    final ParentSurfaces surfaces;
    final FacetMesh skin;
    private final SurfaceMatch match;
    private final Containment[] containments;

    private SurfaceClassification(
            SurfaceMatch match, List<SurfaceMatch.Verdict> whole, TrimmingCurves trimming, Progress progress) {
        this.match = match;
        surfaces = match.own;
        FacetMesh uncut = surfaces.tessellation.skin();
        FacetMesh.Divided divided = uncut.cut(
                index -> whole.get(index).identical() ? List.of() : trimming.on(uncut.facet(index)),
                SNAP * match.tolerance,
                progress.between(0, 0.6));
        skin = divided.skin();
        List<SurfaceMatch.Verdict> verdicts = Parallel.map(skin.size(), progress.between(0.6, 1), index -> {
            int parent = divided.parent().applyAsInt(index);
            return whole.get(parent).identical() || skin.facet(index).equals(uncut.facet(parent))
                    ? whole.get(parent)
                    : match.of(skin.facet(index));
        });
        containments = verdicts.stream().map(SurfaceMatch.Verdict::containment).toArray(Containment[]::new);
        skin.absorb(containments, surfaces.tessellation.withinFaces(skin), this::isSliver);
        skin.absorb(containments, (facet, neighbour) -> true, patch -> isSliver(patch) || isFaint(patch, verdicts));
        skin.groups((facet, neighbour) -> containments[facet] == containments[neighbour]).stream()
                .filter(patch -> isFaint(patch, verdicts))
                .forEach(this::dismiss);
        FacetMesh.Bond inOneFace = surfaces.tessellation.withinFaces(skin);
        double speck = Math.min(SPECK, SPECK_SHARE * skin.area());
        skin
                .groups((facet, neighbour) ->
                        containments[facet] == containments[neighbour] && inOneFace.holds(facet, neighbour))
                .stream()
                .filter(patch -> skin.area(patch) < speck
                        && Arrays.stream(patch)
                                .noneMatch(facet -> verdicts.get(facet).clear()))
                .forEach(this::dismiss);
    }

    static BothSides of(ParentSurfaces casting, ParentSurfaces finished, double tolerance, Progress progress) {
        SurfaceMatch ofCasting = new SurfaceMatch(casting, finished, tolerance);
        SurfaceMatch ofFinished = new SurfaceMatch(finished, casting, tolerance);
        List<SurfaceMatch.Verdict> castingWhole = judge(ofCasting, progress.between(0, 0.15));
        List<SurfaceMatch.Verdict> finishedWhole = judge(ofFinished, progress.between(0.15, 0.3));
        Parallel.Pair<SurfaceClassification, SurfaceClassification> both = Parallel.both(
                () -> new SurfaceClassification(
                        ofCasting,
                        castingWhole,
                        new TrimmingCurves(ofCasting, finishedWhole),
                        progress.between(0.3, 1)),
                () -> new SurfaceClassification(
                        ofFinished, finishedWhole, new TrimmingCurves(ofFinished, castingWhole), progress.muted()));
        return new BothSides(both.first(), both.second());
    }

    Containment containment(int facet) {
        return containments[facet];
    }

    /** Takes some facets for shared after all. */
    void dismiss(int[] facets) {
        Arrays.stream(facets).forEach(facet -> containments[facet] = Containment.SHARED);
    }

    int[] facets(Containment containment) {
        return skin.indices()
                .filter(facet -> containments[facet] == containment)
                .toArray();
    }

    double area(Containment containment) {
        return skin.area(facets(containment));
    }

    Face face(int facet) {
        return surfaces.face(skin.facet(facet).origin());
    }

    TriangleMesh mesh(int[] facets) {
        return skin.mesh().select(facets);
    }

    /** In millimetres: how far the two parts' triangles of one surface may be apart at a facet. */
    double reach(int facet) {
        return match.reach(skin.facet(facet));
    }

    private static List<SurfaceMatch.Verdict> judge(SurfaceMatch match, Progress progress) {
        FacetMesh whole = match.own.tessellation.skin();
        return Parallel.map(whole.size(), progress, index -> match.of(whole.facet(index)));
    }

    /** A patch that is narrower than its border is uncertain comes of the two tessellations. */
    private boolean isSliver(int[] patch) {
        double blur = skin.sidesRound(patch)
                .mapToDouble(side -> skin.mesh().side(side).length()
                        * (match.tolerance
                                + Math.max(sag(side / 3), skin.across(side) < 0 ? 0 : sag(skin.across(side)))))
                .sum();
        return skin.area(patch) < blur / 2;
    }

    private boolean isFaint(int[] patch, List<SurfaceMatch.Verdict> verdicts) {
        return containments[patch[0]] != Containment.SHARED
                && Arrays.stream(patch).noneMatch(facet -> verdicts.get(facet).clear());
    }

    private double sag(int facet) {
        return surfaces.sag(skin.facet(facet).origin());
    }
}
