package dev.castwright.rendering.slice;

import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.cpu.Raster;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One layer of a voxel field across one of the file's axes. Its picture has a pixel for each voxel, and is seen as the right, front
 * and top views see the part.
 */
public record Slice(VoxelField field, VoxelGrid grid, Axis axis, int layer) {
    /** The layer nearest to a point, as far as it is in a box round the part. */
    public static Slice through(VoxelField field, Bounds3D part, Axis axis, Vector3D point) {
        VoxelGrid grid = field.grid().upright().within(part);
        return new Slice(field, grid, axis, grid.nearestLayer(point, axis));
    }

    /** The axis that runs to the right in the picture. */
    public Axis across() {
        return axis == Axis.X ? Axis.Y : Axis.X;
    }

    /** The axis that runs up the picture. */
    public Axis up() {
        return axis == Axis.Z ? Axis.Y : Axis.Z;
    }

    public int width() {
        return grid.count(across());
    }

    public int height() {
        return grid.count(up());
    }

    /** The centre of the voxel at a pixel, or of the nearest one if the pixel is off the picture. */
    public Vector3D pointAt(int x, int y) {
        int right = Math.max(0, Math.min(width() - 1, x));
        int above = Math.max(0, Math.min(height() - 1, height() - 1 - y));
        return switch (axis) {
            case X -> grid.centre(layer, right, above);
            case Y -> grid.centre(right, layer, above);
            case Z -> grid.centre(right, above, layer);
        };
    }

    /** Where a point falls across the picture, in pixels. */
    public double xOf(Vector3D point) {
        return across().of(grid.toGrid(point)) + 0.5;
    }

    /** Where a point falls down the picture, in pixels. */
    public double yOf(Vector3D point) {
        return height() - 0.5 - up().of(grid.toGrid(point));
    }

    /** The field in colour. Where it has no value, metal is grey and the die is the theme's panel. */
    public Raster draw(Theme theme) {
        Raster raster = new Raster(width(), height());
        int metal = Rgb.mix(theme.panel(), theme.text(), 0.28);
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                int index = field.grid().indexAt(pointAt(x, y));
                double value = index < 0 ? Double.NaN : field.values().applyAsDouble(index);
                int blank = index >= 0 && field.solid().isInside(index) ? metal : theme.panel();
                raster.set(
                        x,
                        y,
                        Double.isNaN(value) ? blank : ColourMap.at(field.scale().fraction(value)));
            }
        }
        return raster;
    }
}
