package dev.castwright.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A convex polygon cut by a plane. Two polygons that share a side get the very same point on it.
 *
 * @param above the piece on the side to which the plane's normal points
 * @param crossings where the polygon's sides pass through the plane
 */
public record ConvexCut(List<Vector3D> below, List<Vector3D> above, List<Vector3D> crossings) {
    public static ConvexCut of(List<Vector3D> polygon, Vector3D origin, Vector3D normal) {
        ConvexCut cut = new ConvexCut(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int corner = 0; corner < polygon.size(); corner++) {
            Vector3D from = polygon.get(corner);
            Vector3D to = polygon.get((corner + 1) % polygon.size());
            double fromHeight = origin.vectorTo(from).dot(normal);
            double toHeight = origin.vectorTo(to).dot(normal);
            (fromHeight > 0 ? cut.above : cut.below).add(from);
            if ((fromHeight > 0) != (toHeight > 0)) {
                Vector3D crossing = fromHeight > 0
                        ? from.lerp(to, fromHeight / (fromHeight - toHeight))
                        : to.lerp(from, toHeight / (toHeight - fromHeight));
                cut.below.add(crossing);
                cut.above.add(crossing);
                cut.crossings.add(crossing);
            }
        }
        return cut;
    }
}
