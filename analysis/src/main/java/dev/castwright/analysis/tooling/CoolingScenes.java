package dev.castwright.analysis.tooling;

import dev.castwright.analysis.cooling.CoolingLine;
import dev.castwright.analysis.cooling.CyclingDie;
import dev.castwright.analysis.cooling.DieBlock;
import dev.castwright.analysis.cooling.SurfaceValues;
import dev.castwright.analysis.die.CooledDie;
import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Metric;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What a cooled die draws: its lines round the shot, its face's temperature before the fill and at its peak, and the steel's on the slices. */
final class CoolingScenes {
    static final String LINES = "cooling";
    static final String FACE = "face";

    private static final int[] COLOURS = {0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F0C8, 0xFDB863, 0xEF6548, 0xB2182B};

    /** In kelvins: the steps of a map are whole multiples of this. */
    private static final double STEP = 5;

    /** The slices' voxels along the insert's longest side. */
    private static final int VOXELS = 110;

    private final WholeShot shot;
    private final CyclingDie heat;
    private final TriangleMesh metal;
    private final Progress progress;

    /** The metal, diced for painting, in the die's axes and as it is shown. */
    private final TriangleMesh diced;

    private final TriangleMesh shown;

    CoolingScenes(CooledDie die, Progress progress) {
        shot = die.shot();
        heat = die.heat();
        metal = shot.plan().local(shot.steel().casting());
        this.progress = progress.muted();
        diced = DicedMesh.of(metal, heat.side() / 1.5, this.progress).mesh();
        shown = diced.transform(shot.placement());
    }

    List<Layer> all() {
        return List.of(lines(), face(), map("peak", heat::peak), steel());
    }

    Scene face() {
        return map(FACE, at -> heat.before(heat.faces().get(at)));
    }

    private Scene lines() {
        List<Scene.Body> bodies = new ArrayList<>(List.of(ShotScenes.body(DieScenes.CASTING, List.of(metal), shot)));
        for (int at = 0; at < heat.lines().size(); at++) {
            CoolingLine line = heat.lines().get(at);
            bodies.add(ShotScenes.body(
                    new Scene.Key(ShotFindings.title(CoolingFindings.LINE, at), CoolingFindings.LINE.colour()),
                    line.drillings().stream()
                            .map(drilling -> Loft.cone(
                                            Vector3D.ZERO, line.diameter(), drilling.length(), line.diameter())
                                    .transform(Frame.of(drilling.from(), drilling.vector())
                                            .placement()))
                            .toList(),
                    shot));
        }
        return new Scene(
                LINES, bodies, List.of(DieScenes.CASTING, EjectorHalfPlan.key(CoolingFindings.LINE)), List.of());
    }

    /** Of a value for each face by its place among them. The steps span the casting's own faces, since the biscuit's are far hotter. */
    private Scene map(String name, IntToDoubleFunction value) {
        List<DieBlock.DieFace> faces = heat.faces();
        Set<DieBlock.DieFace> ofPart = new HashSet<>(heat.partFaces());
        DoubleSummaryStatistics range = IntStream.range(0, faces.size())
                .filter(at -> ofPart.contains(faces.get(at)))
                .mapToDouble(value)
                .summaryStatistics();
        double step = STEP * Math.max(1, Math.rint((range.getMax() - range.getMin()) / (COLOURS.length + 1) / STEP));
        double low = step * Math.rint((range.getMax() + range.getMin()) / 2 / step - COLOURS.length / 2.0);
        List<Scene.Key> keys = IntStream.range(0, COLOURS.length)
                .mapToObj(at -> new Scene.Key(
                        (at == 0
                                        ? "Under " + Math.round(low + step)
                                        : at == COLOURS.length - 1
                                                ? "Over " + Math.round(low + at * step)
                                                : Math.round(low + at * step) + " to "
                                                        + Math.round(low + (at + 1) * step))
                                + " \u00B0C",
                        COLOURS[at]))
                .toList();
        SurfaceValues values = heat.overSurface(value);
        int[] steps = new int[diced.triangleCount()];
        Range numbers = Range.of(0, keys.size() - 1);
        Parallel.forEachInBatches(
                steps.length,
                progress,
                triangle -> steps[triangle] = (int)
                        numbers.clamp((values.at(diced.centroid(triangle), diced.normal(triangle)) - low) / step));
        return new Scene(
                name,
                List.of(new Scene.Body("metal", "", shown, triangle -> keys.get(steps[triangle]), Scene.Motion.NONE)),
                keys,
                List.of());
    }

    private VoxelField steel() {
        Bounds3D box = shot.insert().box();
        OrientedBox insert = OrientedBox.around(Loft.prism(
                        IntStream.of(0, 1, 3, 2)
                                .mapToObj(Boxes.corners(box)::get)
                                .toList(),
                        box.getMin().getZ(),
                        box.getMax().getZ())
                .transform(shot.placement()));
        VoxelGrid grid = VoxelGrid.covering(insert, insert.longestSide() / VOXELS);
        DistanceField solid = DistanceField.of(
                VoxelSolid.of(Part.of("shot", metal.transform(shot.placement())), grid, progress),
                Metric.EUCLIDEAN,
                progress);
        AffineTransformMatrix3D toDie = shot.placement().inverse();
        double[] values = new double[grid.size()];
        Parallel.forEachInBatches(values.length, progress, voxel -> {
            Vector3D point = toDie.apply(grid.centre(voxel));
            values[voxel] = solid.isInside(voxel) || !box.contains(point) ? Double.NaN : heat.temperatureAt(point);
        });
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return new VoxelField(
                new Scale("Die temperature", "\u00B0C", range.getMin(), range.getMax() + 1e-6),
                solid,
                voxel -> values[voxel]);
    }
}
