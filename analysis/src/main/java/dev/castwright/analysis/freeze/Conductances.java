package dev.castwright.analysis.freeze;

import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.analysis.conduction.HeatNetwork;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Metric;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A casting and a layer of die round it as a network of voxels. No heat leaves the layer.
 *
 * <p>Voxels make a slanting surface into stairs, with too much area and a rounded thickness. So each step of them is
 * measured against the mesh: it passes heat for its share of the true area, and its voxel holds the true depth of metal.
 */
final class Conductances {
    /** No voxel holds less than this share of a whole one, since the smallest sets the time step. */
    private static final double LEAST_FILLING = 0.5;

    final VoxelGrid grid;
    final HeatNetwork network;

    private final boolean[] metal;
    private final float[][] conductances;
    private final float[] inverseCapacities;
    private final ThermalProperties thermal;
    private final TriangleTree skin;
    private final Predicate<Vector3D> isGate;

    /**
     * The network on a grid that reaches past the layer.
     *
     * @param layer the die's depth in millimetres
     * @param isGate whether a point of the surface is in a gate, through which no heat is lost
     */
    Conductances(
            Part part,
            VoxelGrid grid,
            double layer,
            ThermalProperties thermal,
            Predicate<Vector3D> isGate,
            Progress progress) {
        this.grid = grid;
        this.thermal = thermal;
        this.isGate = isGate;
        skin = part.skin(progress);
        DistanceField field = DistanceField.of(VoxelSolid.of(part, grid, progress), Metric.EUCLIDEAN, progress);
        network = new HeatNetwork(grid.countX(), grid.stride(Axis.Z), grid.size(), 0);
        metal = network.metal;
        conductances = network.conductances;
        inverseCapacities = network.inverseCapacities;
        int[] active = grid.innerVoxels(voxel -> field.depth(voxel, Side.OUTSIDE) < layer, progress);
        double volume = Math.pow(grid.voxel(), 3);
        for (int voxel : active) {
            metal[voxel] = field.isInside(voxel);
            inverseCapacities[voxel] =
                    (float) (1 / (volume * (metal[voxel] ? thermal.capacity() : thermal.dieCapacity())));
        }
        Parallel.forEachInBatches(active.length, progress, at -> connect(active[at]));
    }

    /** The conduction from the end of the fill. */
    Conduction start() {
        return new Conduction(network, thermal.curve(), this::startingHeat);
    }

    /** In joules: what the metal has lost since then, and what the die has gained. */
    double[] exchanged(Conduction conduction) {
        double[] joules = new double[2];
        for (int voxel = 0; voxel < inverseCapacities.length; voxel++) {
            if (inverseCapacities[voxel] > 0) {
                joules[metal[voxel] ? 0 : 1] += (metal[voxel] ? -1 : 1)
                        * (conduction.heat(voxel) - (float) startingHeat(voxel))
                        / inverseCapacities[voxel];
            }
        }
        return joules;
    }

    private double startingHeat(int voxel) {
        return metal[voxel] ? thermal.startingHeat(grid.centre(voxel)) : thermal.dieTemperature(grid.centre(voxel));
    }

    /** Each face between metal and die is set from its metal, and any other from its lower voxel. */
    private void connect(int voxel) {
        double filling = 1;
        int number = 0;
        for (Axis axis : Axis.values()) {
            int stride = grid.stride(axis);
            if (inverseCapacities[voxel + stride] > 0 && metal[voxel + stride] == metal[voxel]) {
                conductances[number][voxel] =
                        (float) (grid.voxel() * (metal[voxel] ? thermal.conductivity() : thermal.dieConductivity()));
            }
            for (int way = -1; way <= 1 && metal[voxel]; way += 2) {
                if (!metal[voxel + way * stride]) {
                    filling += face(
                            voxel,
                            grid.frame().along(axis).multiply(way),
                            conductances[number],
                            way > 0 ? voxel : voxel - stride);
                }
            }
            number++;
        }
        if (filling != 1) {
            inverseCapacities[voxel] = (float) (inverseCapacities[voxel] / Math.max(LEAST_FILLING, filling));
        }
    }

    /** Sets one face's conductance, and returns the share of a voxel by which the metal reaches past it. */
    private double face(int voxel, Vector3D outwards, float[] along, int place) {
        double side = grid.voxel();
        Hit hit = skin.exit(grid.centre(voxel), outwards, side);
        double depth = hit == null ? side / 2 : hit.distance();
        double squareness =
                hit == null ? 1 : Math.abs(VectorMath.dot(skin.mesh().normal(hit.triangle()), outwards));
        double resistance = depth / thermal.conductivity()
                + 1 / (thermal.transfer() * squareness)
                + side / 2 / thermal.dieConductivity();
        along[place] = hit != null && isGate.test(hit.point()) ? 0 : (float) (side * side / resistance);
        return squareness * squareness * (depth / side - 0.5);
    }
}
