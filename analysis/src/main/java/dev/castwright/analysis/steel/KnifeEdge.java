package dev.castwright.analysis.steel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place where the die's own joints leave a piece too thin to last. Thin steel between two faces of the casting is the part's doing, and is not one.
 *
 * @param area in mm², of one side
 */
public record KnifeEdge(String piece, Vector3D centre, Bounds3D extent, double area) {
    /** In millimetres. */
    public static final double THICKNESS = 0.5;

    }
