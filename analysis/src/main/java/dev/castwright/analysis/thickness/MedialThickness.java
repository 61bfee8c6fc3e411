package dev.castwright.analysis.thickness;

import dev.castwright.analysis.wall.Wall;
import dev.castwright.analysis.wall.WallGauge;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The thickness of the wall at each voxel of the medial surfaces of part and die, measured against the mesh.
 *
 * <p>A medial voxel that spans no wall, on a branch into a corner, gets no value. Walls too thin for the grid are drawn
 * in from their samples, so that the picture shows all that the findings do.
 */
final class MedialThickness {
    private final VoxelGrid grid;
    private final double unit;

    /** Thickness in units: positive for metal, negative for die, and zero for none. */
    private final short[] values;

    MedialThickness(VoxelGrid grid, double greatest) {
        this.grid = grid;
        unit = greatest / Short.MAX_VALUE;
        values = new short[grid.size()];
    }

    void measure(int[] medial, WallGauge gauge, Side side, Progress progress) {
        Parallel.forEachInBatches(medial.length, progress, at -> {
            Vector3D centre = grid.centre(medial[at]);
            Wall wall = gauge.near(centre, unit * Short.MAX_VALUE);
            if (wall != null && wall.centre().distance(centre) < 1.5 * grid.voxel() + wall.thickness() / 8) {
                values[medial[at]] = encode(wall, side);
            }
        });
    }

    void addUnresolved(ThinSpots spots, Side side) {
        int steps = Rounding.up(spots.spacing() / grid.voxel());
        for (ThinSpots.ThinSample spot : spots.spots()) {
            Wall wall = spot.wall();
            if (wall.thickness() < Thickness.RESOLVED_VOXELS * grid.voxel()) {
                Frame along = Frame.of(wall.centre(), wall.across());
                double step = Math.min(spots.spacing(), 1.2 * Math.sqrt(spot.area())) / (2 * steps);
                for (int u = -steps; u <= steps; u++) {
                    for (int v = -steps; v <= steps; v++) {
                        int index = grid.indexAt(along.point(u * step, v * step, 0));
                        if (index >= 0 && values[index] == 0) {
                            values[index] = encode(wall, side);
                        }
                    }
                }
            }
        }
    }

    /** The thickness on one side by voxel index, or NaN. */
    IntToDoubleFunction on(Side side) {
        int sign = side.sign();
        return index -> values[index] * sign > 0 ? values[index] * sign * unit : Double.NaN;
    }

    private short encode(Wall wall, Side side) {
        return (short) (side.sign() * Math.min(Short.MAX_VALUE, Math.ceil(wall.thickness() / unit)));
    }
}
