package dev.castwright.analysis.thickness;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.text.Wording;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Metric;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A part's heavy sections, thin walls and thin die steel.
 *
 * <pre>{@code
 * Thickness thickness = Thickness.of(part, ThicknessSettings.DEFAULT, Progress.silent());
 * for (Finding section : thickness.findings(Thickness.HEAVY)) {
 *     System.out.println(section.value() + " mm at " + section.centre());
 * }
 * }</pre>
 *
 * <p>Thickness is the diameter of an inscribed sphere, and the die is all space outside the part. Voxels locate the
 * heavy sections and make the pictures; every value in a finding is measured on the mesh.
 */
@PublicApi
public final class Thickness implements Result {
    public static final FindingKind HEAVY =
            new FindingKind("heavy", "Heavy section", "thickRegions", "thicknessMm", "mm", true, 0xE5342B);
    public static final FindingKind THIN =
            new FindingKind("thin", "Thin wall", "thinRegions", "thicknessMm", "mm", false, 0x14B88F);
    public static final FindingKind THIN_DIE =
            new FindingKind("die", "Thin die steel", "thinDieRegions", "thicknessMm", "mm", false, 0xF5C518);

    /** The voxels that a wall needs across it to have a middle. */
    static final double RESOLVED_VOXELS = 2;

    private static final int MOST_LISTED = 100;

    private final Sphere thickest;
    private final double typicalWall;
    private final List<Figure> figures;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Lazy<List<Layer>> layers;

    private Thickness(
            Part part, WallSurvey survey, ThicknessSettings settings, @Nullable Alloy alloy, Progress progress) {
        typicalWall = survey.typicalWall();
        Limits limits = Limits.of(settings, typicalWall, alloy);

        DistanceField field = distances(part, settings, GridChoice.of(part, settings, survey, limits), progress);

        // Thinning keeps to one core, so it runs beside the measuring.
        Progress measuring = progress.between(0.45, 1);
        Parallel.Pair<Regions, int[]> both = Parallel.both(
                () -> Regions.of(part, settings, survey, limits, field, measuring),
                () -> settings.medial().find(field, Side.INSIDE, Double.POSITIVE_INFINITY, progress.muted()));
        Regions regions = both.first();
        thickest = regions.thickest();
        list(HEAVY, Side.INSIDE, regions.heavy(), limits.heavy());
        list(THIN, Side.INSIDE, regions.metal().regions(), limits.thin());
        list(THIN_DIE, Side.OUTSIDE, regions.die().regions(), limits.die());
        warn(part, settings, field.grid().voxel(), regions.folds());
        figures = figures(limits, field, both.second().length);
        layers = new Lazy<>(new ThicknessLayers(part, settings, survey, limits, field, both.second(), regions)::build);
    }

    /** With no alloy, default limits follow from the typical wall alone, so they scale with the part. */
    public static Thickness of(Part part, ThicknessSettings settings, Progress progress) {
        return of(part, settings, null, progress);
    }

    /**
     * Default limits keep within the alloy's. Throws {@link InputException} if the grid would be past its limits, or the
     * crop box holds no metal.
     */
    public static Thickness of(Part part, ThicknessSettings settings, @Nullable Alloy alloy, Progress progress) {
        return of(
                part,
                WallSurvey.of(part, progress.stage("Measuring the walls", 0, 0.15)),
                settings,
                alloy,
                progress.between(0.15, 1));
    }

    /** The same, for a part whose walls have been surveyed. */
    @Internal
    public static Thickness of(
            Part part, WallSurvey survey, ThicknessSettings settings, @Nullable Alloy alloy, Progress progress) {
        Bounds3D crop = settings.crop();
        return new Thickness(
                part,
                survey,
                crop == null ? settings : settings.withCrop(GridChoice.trim(crop, part)),
                alloy,
                progress);
    }

    /** The largest sphere inside the part, or with its centre in the crop box. */
    public Sphere thickest() {
        return thickest;
    }

    /** The nominal wall in millimetres: the median thickness of the whole part's walls, leaving out hubs and lugs. */
    public double typicalWall() {
        return typicalWall;
    }

    @Override
    public String title() {
        return "Thickness";
    }

    @Override
    public String explanation() {
        return "Thickness here is the diameter of the largest ball that fits in the metal. In the volume view, red "
                + "marks heavy sections, which freeze last and shrink into pores. Green marks thin walls, which may "
                + "not fill, and yellow marks thin die steel, which overheats. The colour map shows the thickness "
                + "under each place, from blue for thin to red for thick.";
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public List<FindingKind> kinds() {
        return List.of(HEAVY, THIN, THIN_DIE);
    }

    @Override
    public List<Finding> findings() {
        return Collections.unmodifiableList(findings);
    }

    @Override
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    @Internal
    public List<Layer> layers(Progress progress) {
        return layers.get(progress);
    }

    @Override
    @Internal
    public List<Topic> topics() {
        return List.of(Topic.whole(
                this,
                DesignStep.PART,
                "Wall " + Wording.number(typicalWall, 2) + " mm, at most " + Wording.number(thickest.diameter(), 2)
                        + " mm",
                false));
    }

    private static DistanceField distances(Part part, ThicknessSettings settings, VoxelGrid grid, Progress progress) {
        VoxelSolid solid = VoxelSolid.of(part, grid, progress.stage("Filling the voxels", 0, 0.15));
        DistanceField field =
                DistanceField.of(solid, settings.metric(), progress.stage("Measuring distances", 0.15, 0.45));
        return settings.crop() == null ? field : field.crop(settings.crop());
    }

    private void list(FindingKind kind, Side side, List<Region> regions, double limit) {
        regions.stream().limit(MOST_LISTED).forEach(region -> findings.add(region.as(kind, side, limit)));
        if (regions.size() > MOST_LISTED) {
            warnings.add(kind.title() + ": only the worst " + MOST_LISTED + " of " + regions.size()
                    + " regions are listed.");
        }
    }

    private void warn(Part part, ThicknessSettings settings, double voxel, List<Vector3D> folds) {
        double thinnest = findings(THIN).stream()
                .mapToDouble(Finding::value)
                .filter(value -> value > 0)
                .reduce(typicalWall, Math::min);
        if (thinnest < RESOLVED_VOXELS * voxel) {
            warnings.add(
                    "A wall of " + Wording.number(thinnest) + " mm is under two voxels of " + Wording.number(voxel)
                            + " mm, so the voxel views are rough there"
                            + (typicalWall < RESOLVED_VOXELS * voxel ? " and heavy sections may be missed" : "")
                            + ". Use a smaller voxel or a crop box to see it. The listed thicknesses are measured on the mesh.");
        }
        if (!folds.isEmpty()) {
            warnings.add("Left " + Wording.count(folds.size(), "hair-thin fold")
                    + " of the mesh out of the findings, the first at " + Wording.point(folds.get(0)) + ".");
        }
        if (settings.metric() != Metric.EUCLIDEAN) {
            warnings.add(
                    "The " + Choices.name(settings.metric())
                            + " distance is approximate, and so are the voxel views and the sizes of heavy sections. The listed thicknesses are measured on the mesh.");
        }
        if (part.solids().size() > 1) {
            warnings.add("The " + part.solids().size()
                    + " solids were analysed as one casting, and gaps between them count as die steel.");
        }
        if (settings.crop() != null) {
            warnings.add("Only the crop box was analysed.");
        }
    }

    private List<Figure> figures(Limits limits, DistanceField field, int medialVoxels) {
        VoxelGrid grid = field.grid();
        return List.of(
                new Figure("typicalWallMm", "Typical wall", typicalWall, "mm"),
                new Figure("maxThicknessMm", "Thickest section", thickest.diameter(), "mm"),
                new Figure("maxThicknessAtMm", "Thickest at", thickest.centre(), ""),
                new Figure("heavyLimitMm", "Heavy over", limits.heavy(), "mm"),
                new Figure("thinLimitMm", "Thin under", limits.thin(), "mm"),
                new Figure("thinDieLimitMm", "Thin die under", limits.die(), "mm"),
                new Figure("voxelMm", "Voxel", grid.voxel(), "mm"),
                new Figure("grid", "Grid", List.of(grid.countX(), grid.countY(), grid.countZ()), ""),
                new Figure("voxelMaxThicknessMm", "Thickest by voxels", 2 * field.greatestDepth(), "mm"),
                new Figure("medialVoxels", "Medial voxels", medialVoxels, ""));
    }
}
