package dev.castwright.scripting.rule;

import java.util.List;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place on a casting that a rule can flag.
 *
 * @param faces the numbers in the file of the faces that it is on, if they are known
 * @param line its points, if it is an edge
 * @param whole whether it is the part as a whole
 */
public record Spot(Vector3D centre, Bounds3D extent, Set<Integer> faces, List<Vector3D> line, boolean whole) {}
