package dev.castwright.analysis.thickness;

import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Side;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** All that is past a limit in one part, and its thickest place whether or not that is. */
record Regions(Sphere thickest, List<Region> heavy, ThinSide metal, ThinSide die) {
    static Regions of(
            Part part,
            ThicknessSettings settings,
            WallSurvey survey,
            Limits limits,
            DistanceField field,
            Progress progress) {
        TriangleTree skin = part.skin(progress);
        Bounds3D within = settings.within(part);
        Predicate<Vector3D> inMetal =
                point -> within.contains(point) && (part.isWatertight() || isNearMetal(field, point));
        List<Region> sections = new HeavySections(field, settings.metric(), skin, inMetal)
                .find(limits.heavy(), survey.sections(inMetal), progress.stage("Finding heavy sections", 0, 0.4));
        if (sections.isEmpty()) {
            throw new InputException(
                    part.name() + ": there is no metal in the " + (settings.crop() == null ? "part" : "crop box"));
        }
        return new Regions(
                sections.get(0).sphere(),
                sections.stream()
                        .filter(region -> region.thickness() > limits.heavy() * (1 + Limits.AT_LIMIT))
                        .toList(),
                new ThinSide(
                        skin,
                        Side.INSIDE,
                        limits.thin(),
                        survey.typicalWall(),
                        within,
                        progress.stage("Finding thin walls", 0.4, 0.7)),
                new ThinSide(
                        skin,
                        Side.OUTSIDE,
                        limits.die(),
                        survey.typicalWall(),
                        within,
                        progress.stage("Finding thin die steel", 0.7, 1)));
    }

    /** The places of the folds in the mesh that were not taken for regions. */
    List<Vector3D> folds() {
        return Stream.concat(metal.folds().stream(), die.folds().stream()).toList();
    }

    /** Keeps a growing sphere from escaping through a gap in the surface. */
    private static boolean isNearMetal(DistanceField field, Vector3D point) {
        int index = field.grid().indexAt(point);
        return index >= 0 && field.steps(index) >= -1;
    }
}
