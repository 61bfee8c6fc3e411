package dev.castwright.analysis.cure;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Metal that fills a hole or a groove before any steel is shaped. */
public record Plug(TriangleMesh body, String reason, String remedy) {
    /** Whether any of some points is in a body of metal, or within a reach in millimetres of it. */
    static boolean holdsAny(TriangleMesh body, List<Vector3D> points, double reach) {
        if (points.isEmpty()) {
            return false;
        }
        TriangleTree tree = TriangleTree.of(body, Progress.silent());
        return points.stream().anyMatch(point -> tree.nearest(point, reach) != null || tree.winding(point) > 0);
    }
}
