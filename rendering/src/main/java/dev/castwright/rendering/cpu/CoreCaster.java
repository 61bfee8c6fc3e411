package dev.castwright.rendering.cpu;

import dev.castwright.analysis.result.Core;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Lighting;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.exhibit.CoreBlocks;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.View;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Casts a picture's parallel rays at one core. Rays leap empty blocks by their distance field, and step through the rest. */
final class CoreCaster {
    /** In voxels: short enough not to step over a sheet one voxel thick. */
    private static final double STEP = 0.6;

    private static final int BISECTIONS = 5;

    /** Cores glow a little, so that yellow in shadow still reads as yellow. */
    private static final double GLOW = 0.3;

    /** Two points in blocks whose centres are d apart are at least d less a block's diagonal apart. */
    private static final double BLOCK_DIAGONAL = Math.sqrt(3);

    private final Core core;
    private final CoreDensity density;
    private final DistanceField leaps;
    private final Projection projection;
    private final double pixelsPerVoxel;
    private final double[] direction;
    private final double[] extent;

    /** In voxel coordinates: where the first pixel's ray is at depth zero, and how that moves per pixel. */
    private final Vector3D origin;

    private final Vector3D perX;
    private final Vector3D perY;

    CoreCaster(CoreBlocks blocks, View view, Projection projection, Progress progress) {
        core = blocks.core();
        this.projection = projection;
        VoxelGrid grid = core.field().grid();
        density = new CoreDensity(core, view.threshold(core));
        leaps = blocks.leaps(view.threshold(core), progress);
        pixelsPerVoxel = projection.pixelsPerMm() * grid.voxel();
        direction = projection.forward().toArray();
        extent = new double[] {grid.countX() - 1, grid.countY() - 1, grid.countZ() - 1};
        origin = grid.toGrid(projection.toPart(0.5, 0.5, 0));
        perX = origin.vectorTo(grid.toGrid(projection.toPart(1.5, 0.5, 0)));
        perY = origin.vectorTo(grid.toGrid(projection.toPart(0.5, 1.5, 0)));
    }

    Core core() {
        return core;
    }

    /** The depth at which a pixel's ray first is in the core between two depths, or infinity. */
    double cast(int x, int y, double nearest, double farthest) {
        double[] start = pointAt(x, y, 0).toArray();
        double enter = nearest / pixelsPerVoxel;
        double leave = farthest / pixelsPerVoxel;
        for (int axis = 0; axis < 3; axis++) {
            double low = -start[axis] / direction[axis];
            double high = (extent[axis] - start[axis]) / direction[axis];
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        return enter < leave ? march(start, enter, leave) * pixelsPerVoxel : Double.POSITIVE_INFINITY;
    }

    /** The lit colour of the core where a pixel's ray met it. */
    int shade(int x, int y, double depth) {
        Vector3D normal = projection.turn(density.normal(pointAt(x, y, depth), projection.forward()));
        int colour = colour(x, y, depth);
        return Rgb.mix(Lighting.shade(colour, normal.getX(), normal.getY(), normal.getZ()), colour, GLOW);
    }

    /** The unlit colour of the core where a pixel's ray met it. */
    int colour(int x, int y, double depth) {
        return core.form() == Core.Form.FRONT
                ? ColourMap.at(core.field().scale().fraction(value(x, y, depth)))
                : core.kind().colour();
    }

    /** The core's value where a pixel's ray met it. */
    double value(int x, int y, double depth) {
        return density.valueNear(pointAt(x, y, depth));
    }

    private Vector3D pointAt(int x, int y, double depth) {
        return origin.add(x, perX).add(y, perY).add(depth / pixelsPerVoxel, projection.forward());
    }

    private double march(double[] start, double enter, double leave) {
        VoxelGrid blocks = leaps.grid();
        double along = enter;
        while (along < leave) {
            double x = start[0] + along * direction[0];
            double y = start[1] + along * direction[1];
            double z = start[2] + along * direction[2];
            float distance = leaps.steps(
                    blocks.index((int) x / CoreBlocks.SIDE, (int) y / CoreBlocks.SIDE, (int) z / CoreBlocks.SIDE));
            if (distance < 0) {
                along += Math.max(STEP, (-distance - BLOCK_DIAGONAL) * CoreBlocks.SIDE);
            } else if (density.at(x, y, z) > 0) {
                return along == enter ? enter : bisect(start, Math.max(enter, along - STEP), along);
            } else {
                along += STEP;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double bisect(double[] start, double before, double within) {
        double outside = before;
        double inside = within;
        for (int halving = 0; halving < BISECTIONS; halving++) {
            double middle = (outside + inside) / 2;
            if (density.at(
                            start[0] + middle * direction[0],
                            start[1] + middle * direction[1],
                            start[2] + middle * direction[2])
                    > 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
