package dev.castwright.analysis.thickness;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What is thin on one side of the surface: in the metal, or in the die. */
final class ThinSide {
    private final WallGauge gauge;
    private final Side side;
    private final int[] medial;
    private final ThinSpots spots;
    private final List<Region> regions;
    private final List<Vector3D> slivers;

    ThinSide(
            TriangleTree skin,
            Side side,
            int[] medial,
            double limit,
            double typicalWall,
            Bounds3D within,
            Progress progress) {
        this.side = side;
        this.medial = medial;
        gauge = new WallGauge(skin, side);
        spots = ThinSpots.of(gauge, limit, typicalWall, within, progress.between(0, 0.8));
        List<List<ThinSpots.Spot>> clusters = new ArrayList<>();
        slivers = new ArrayList<>();
        for (List<ThinSpots.Spot> cluster : spots.clusters()) {
            if (ThinRegions.isSliver(cluster, typicalWall)) {
                slivers.add(cluster.get(0).wall().centre());
            } else {
                clusters.add(cluster);
            }
        }
        regions = ThinRegions.of(clusters, spots.spacing(), gauge, within, progress.between(0.8, 1));
    }

    /** The places of the folds in the mesh that were not taken for regions. */
    List<Vector3D> slivers() {
        return slivers;
    }

    WallGauge gauge() {
        return gauge;
    }

    List<Region> regions() {
        return regions;
    }

    /** Enters this side's walls, and returns their thickness by voxel index. */
    IntToDoubleFunction drawInto(MedialThickness voxels, Progress progress) {
        voxels.measure(medial, gauge, side, progress);
        voxels.addUnresolved(spots, side);
        return voxels.on(side);
    }
}
