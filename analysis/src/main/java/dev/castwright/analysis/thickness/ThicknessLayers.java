package dev.castwright.analysis.thickness;

import dev.castwright.analysis.result.Core;
import dev.castwright.analysis.result.CropBox;
import dev.castwright.analysis.result.Histogram;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.SurfaceField;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** What a thickness result draws: a surface map, a histogram, three cores, and the voxel fields behind them. */
record ThicknessLayers(
        Part part,
        Bounds3D within,
        WallSurvey survey,
        Limits limits,
        double thickest,
        DistanceField field,
        ThinSide metal,
        ThinSide die) {
    private static final int HISTOGRAM_BINS = 32;

    /** The colours stop at this many typical walls, so that one massive lug does not flatten all the rest. */
    private static final double COLOURED_WALLS = 3;

    /** The widest die steel that is thinned, and so the end of its threshold's range. */
    static double widestDie(Limits limits) {
        return 1.5 * limits.die();
    }

    List<Layer> build(Progress progress) {
        double typical = survey.typicalWall();
        Scale colours =
                new Scale("Thickness", "mm", 0, Math.min(Math.max(thickest, 2 * typical), COLOURED_WALLS * typical));
        SurfaceField surface = SurfaceThickness.of(
                metal.gauge(),
                WallSurvey.startDepth(part),
                within,
                colours,
                progress.stage("Mapping the surface", 0, 0.5));
        double[] surveyed = survey.sections(within::contains).stream()
                .mapToDouble(Sphere::diameter)
                .toArray();

        double top = 1.02 * Math.max(thickest, Math.max(limits.heavy(), limits.thin()));
        MedialThickness medial = new MedialThickness(field.grid(), Math.max(top, widestDie(limits)));
        Progress measuring = progress.stage("Measuring the medial surfaces", 0.5, 1);
        VoxelField walls = voxels(
                "Wall at medial surface",
                Math.min(top, Math.max(2 * typical, limits.thin())),
                metal.drawInto(medial, measuring.between(0, 0.8)));
        VoxelField steel =
                voxels("Steel at medial surface", widestDie(limits), die.drawInto(medial, measuring.between(0.8, 1)));
        VoxelField spheres = voxels("Sphere in metal", top, index -> 2 * field.depth(index, Side.INSIDE));
        List<Layer> layers = new ArrayList<>(List.of(
                surface,
                Histogram.of(colours, "surface", surveyed, HISTOGRAM_BINS),
                new Core(Thickness.HEAVY, spheres, limits.heavy()),
                new Core(Thickness.THIN, walls, limits.thin()),
                new Core(Thickness.THIN_DIE, steel, limits.die()),
                voxels("Depth in metal", thickest / 2, depthOn(Side.INSIDE)),
                voxels("Depth in die", 2 * limits.die(), depthOn(Side.OUTSIDE)),
                walls,
                steel));
        if (!within.equals(part.bounds())) {
            layers.add(new CropBox(within));
        }
        return List.copyOf(layers);
    }

    private VoxelField voxels(String name, double high, IntToDoubleFunction values) {
        return new VoxelField(new Scale(name, "mm", 0, high), field, values);
    }

    private IntToDoubleFunction depthOn(Side side) {
        return index -> field.depth(index, side) > 0 ? field.depth(index, side) : Double.NaN;
    }
}
