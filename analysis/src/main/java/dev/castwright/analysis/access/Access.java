package dev.castwright.analysis.access;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A casting's surface, divided so that each facet has one reach along the pull direction. */
public final class Access {
    /** An undercut that is no wider or no deeper than so many slacks is only a trace. */
    private static final double TRACE_SLACKS = 3;

    private final CastingSurface casting;
    private final Vector3D pull;
    private final FacetMesh skin;
    private final Reach[] reaches;

    private Access(CastingSurface casting, Vector3D pull, FacetMesh skin, Reach[] reaches) {
        this.casting = casting;
        this.pull = pull;
        this.skin = skin;
        this.reaches = reaches;
    }

    public static Access of(CastingSurface casting, Vector3D pull, Progress progress) {
        Visibility visibility = new Visibility(casting, pull, Reach.BOTH);
        FacetMesh skin =
                visibility.divide(casting.skin(), progress.between(0, 0.8)).skin();
        Reach[] reaches = new Reach[skin.size()];
        Parallel.forEachInBatches(
                skin.size(), progress.between(0.8, 1), facet -> reaches[facet] = visibility.of(skin.facet(facet)));
        Access access = new Access(casting, pull, skin, reaches);
        access.absorbSlivers(casting.withinFaces(skin));
        access.absorbSlivers((facet, neighbour) -> true);
        return access;
    }

    public CastingSurface casting() {
        return casting;
    }

    public Vector3D pull() {
        return pull;
    }

    public FacetMesh skin() {
        return skin;
    }

    public Reach reach(int facet) {
        return reaches[facet];
    }

    public boolean isUndercut(int facet) {
        return reaches[facet] == Reach.NONE;
    }

    /**
     * Whether a patch of undercut is so slight that it may be only the roughness of the model: no more than a few slacks
     * wide, or no more than a few deep.
     */
    public boolean isTrace(int[] patch) {
        int[] deep = Arrays.stream(patch)
                .filter(facet -> !isNearlyReached(skin.facet(facet), Reach.BOTH))
                .toArray();
        return skin.area(deep) < TRACE_SLACKS * casting.blur(skin, patch);
    }

    /** Whether a facet could be reached from these ends if it were a few slacks further out. */
    public boolean isNearlyReached(Facet facet, Reach ends) {
        return new Visibility(casting, pull, ends).isNearlyReached(facet, TRACE_SLACKS * casting.slack(facet));
    }

    /** The area in mm² that can be reached from neither side. */
    public double undercutArea() {
        return skin.area(skin.indices().filter(this::isUndercut).toArray());
    }

    /** The area in mm² of the casting's shadow along the pull. */
    public double projectedArea() {
        return skin.indices()
                .filter(facet -> reaches[facet].front())
                .mapToDouble(
                        facet -> VectorMath.dot(skin.facet(facet).triangle().areaVector(), pull))
                .sum();
    }

    /** A patch that is narrower than its slack is made by the tessellation, and takes the reach of its neighbours. */
    private void absorbSlivers(FacetMesh.Bond alike) {
        skin.absorb(reaches, alike, patch -> skin.area(patch) < casting.blur(skin, patch));
    }
}
