package dev.castwright.analysis.cure;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Metal that fills a hole or a groove before any steel is shaped. */
public record Plug(TriangleMesh body, String reason, String remedy) {
    /** Whether a point is in a body of metal, or within a reach in millimetres of it. */
    static boolean isAt(TriangleMesh body, Vector3D point, double reach) {
        TriangleTree tree = TriangleTree.of(body, Progress.silent());
        return tree.nearest(point, reach) != null || tree.winding(point) > 0;
    }
}
