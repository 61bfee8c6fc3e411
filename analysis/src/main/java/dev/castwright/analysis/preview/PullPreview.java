package dev.castwright.analysis.preview;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.result.ResultSoFar;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The draft and the undercuts along any pull, from one ray for each of some thousands of patches. */
public final class PullPreview {
    private static final Scene.Key UNDERCUT = new Scene.Key("Undercut", 0x5B3A78);
    private static final Scene.Key NO_DRAFT = new Scene.Key("No draft", 0xD55E00);
    private static final Scene.Key LITTLE_DRAFT = new Scene.Key("Draft under 1\u00B0", 0xF0D442);
    private static final Scene.Key CORE = ToolSurface.Tool.CORE.key();
    private static final Scene.Key CAVITY = ToolSurface.Tool.CAVITY.key();

    /** The sines of a twentieth of a degree, which is none, and of one degree less that. */
    private static final double UPRIGHT = Math.sin(Math.toRadians(0.05));

    private static final double ENOUGH = Math.sin(Math.toRadians(0.95));

    private static final double PATCHES = 6000;

    /** The area is in mm². */
    public record Rating(double undercutArea, ResultSoFar picture) {}

    private final Part casting;
    private final TriangleTree skin;
    private final DicedMesh patches;

    /** In millimetres: rays start this far off the surface, so that the facets of a curved wall do not shade it. */
    private final double clearance;

    /** Of the die of an as-cast shape. */
    public PullPreview(Die die, Progress progress) {
        casting = die.casting();
        CastingSurface surface = die.surface(progress);
        skin = surface.tree();
        clearance = 2 * surface.greatestSlack();
        patches = DicedMesh.of(skin.mesh(), Math.sqrt(skin.mesh().area() / PATCHES), progress);
    }

    /** Along a unit direction. */
    public Rating rate(Vector3D pull, Progress progress) {
        TriangleMesh mesh = patches.mesh();
        Scene.Key[] keys = new Scene.Key[mesh.triangleCount()];
        Parallel.forEachInBatches(keys.length, progress, patch -> keys[patch] = key(patch, pull));
        return new Rating(
                IntStream.range(0, keys.length)
                        .filter(patch -> keys[patch].equals(UNDERCUT))
                        .mapToDouble(mesh::area)
                        .sum(),
                new ResultSoFar(
                        casting,
                        "Undercuts",
                        new Scene(
                                "pull",
                                List.of(new Scene.Body("part", "", mesh, patch -> keys[patch], Scene.Motion.NONE)),
                                List.of(CORE, CAVITY, LITTLE_DRAFT, NO_DRAFT, UNDERCUT),
                                List.of())));
    }

    private Scene.Key key(int patch, Vector3D pull) {
        Vector3D normal = skin.mesh().normal(patches.source(patch));
        Vector3D start = patches.mesh().centroid(patch).add(clearance, normal);
        double lean = VectorMath.dot(normal, pull);
        boolean free = (lean > -UPRIGHT && skin.cast(start, pull, Double.POSITIVE_INFINITY) == null)
                || (lean < UPRIGHT && skin.cast(start, pull.negate(), Double.POSITIVE_INFINITY) == null);
        if (!free) {
            return UNDERCUT;
        }
        if (Math.abs(lean) < ENOUGH) {
            return Math.abs(lean) < UPRIGHT ? NO_DRAFT : LITTLE_DRAFT;
        }
        return lean > 0 ? CORE : CAVITY;
    }
}
