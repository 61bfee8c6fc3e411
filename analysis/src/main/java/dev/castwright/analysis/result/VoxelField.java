package dev.castwright.analysis.result;

import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A value at each voxel index of a solid's grid, or NaN where it has none. */
public record VoxelField(Scale scale, DistanceField solid, IntToDoubleFunction values) implements Layer {
    public VoxelGrid grid() {
        return solid.grid();
    }

    /** The value of the voxel that holds a point, or NaN. */
    public double at(Vector3D point) {
        int index = grid().indexAt(point);
        return index < 0 ? Double.NaN : values.applyAsDouble(index);
    }

    /** The value at a point in words, or nothing if there is none. */
    public String describe(Vector3D point) {
        return scale.describe(at(point));
    }
}
