package dev.castwright.analysis.cooling;

import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A temperature that is known at the die's faces, at any point of its surface. Immutable. */
public final class SurfaceValues {
    private final DieBlock block;

    /** For each cell, the mean of its faces, or NaN if it has none. */
    private final double[] means;

    SurfaceValues(DieBlock block, List<DieBlock.DieFace> faces, IntToDoubleFunction value) {
        this.block = block;
        means = new double[block.grid.size()];
        int[] counts = new int[means.length];
        for (int at = 0; at < faces.size(); at++) {
            int cell = faces.get(at).steel();
            if (cell >= 0 && cell < means.length) {
                means[cell] += value.applyAsDouble(at);
                counts[cell]++;
            }
        }
        Arrays.setAll(means, cell -> means[cell] / counts[cell]);
    }

    /** The mean of the cells in front of a point of the surface, weighted by their nearness. */
    public double at(Vector3D point, Vector3D normal) {
        GradedGrid grid = block.grid;
        Vector3D ahead = point.add(block.side / 2, normal);
        double sum = 0;
        double weights = 0;
        for (int cell : grid.around(grid.cellAt(ahead), 1).toArray()) {
            if (!Double.isNaN(means[cell])) {
                Vector3D centre = grid.centre(cell);
                double softened = centre.distanceSq(ahead) + block.side * block.side / 2;
                double weight = (VectorMath.dot(point.vectorTo(centre), normal) > 0 ? 1 : 1e-6) / (softened * softened);
                sum += weight * means[cell];
                weights += weight;
            }
        }
        return weights > 0 ? sum / weights : block.alloy.get(AlloyValue.DIE_TEMPERATURE);
    }
}
