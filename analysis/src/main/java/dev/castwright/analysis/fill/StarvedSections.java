package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.search.InscribedSphere;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.voxel.WatershedBasins;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heavy sections that every way from a gate reaches only through thinner metal, which freezes first and stops the
 * pressure that would feed their shrinkage.
 */
final class StarvedSections {
    /** A section is heavy over this many typical walls, and starved if it is this many times its feed. */
    private static final double RATIO = 1.5;

    private static final int LEVELS_PER_VOXEL = 4;
    private static final int MOST_SECTIONS = 12;

    /** To which {@link InscribedSphere} grows the sphere of a section. */
    private static final double SPHERE_PRECISION = 1e-3;

    private StarvedSections() {}

    /** The thickest first. Each finding's limit is the thickness that its feed could serve. */
    static List<Finding> of(Cavity cavity, FlowDistances distances, double typicalWall, Progress progress) {
        double voxel = cavity.grid.voxel();
        int[] deep = IntStream.range(0, cavity.size())
                .filter(cell -> cavity.thickness(cell) > RATIO * typicalWall - voxel / 2)
                .map(cavity::voxel)
                .toArray();
        if (deep.length == 0) {
            return List.of();
        }
        int[] widths = widestWays(cavity, distances, progress);
        List<Finding> findings = new ArrayList<>();
        for (int[] basin :
                WatershedBasins.of(cavity.field, deep, maximum -> Math.min(0.8 * maximum, maximum - voxel), progress)) {
            int cell = cavity.cellOf(basin[0]);
            // Depths between centres read a wall as thick as it can be, so no section is flagged for the grid's sake.
            double feed = 2.0 * widths[cell] / LEVELS_PER_VOXEL * voxel;
            if (findings.size() < MOST_SECTIONS && widths[cell] > 0 && cavity.thickness(cell) + voxel > RATIO * feed) {
                Sphere section = InscribedSphere.grow(
                        cavity.skin,
                        cavity.centre(cell),
                        InscribedSphere.LEVEL_SLOPE,
                        SPHERE_PRECISION,
                        cavity.skin.mesh().bounds()::contains);
                if (section.diameter() > RATIO * Math.max(feed, typicalWall)
                        && findings.stream()
                                .noneMatch(other -> other.centre().distance(section.centre()) < other.value() / 2)) {
                    findings.add(new Finding(
                            Fill.STARVED, section.centre(), section.bounds(), section.diameter(), RATIO * feed));
                }
            }
        }
        findings.sort(Comparator.comparingDouble(finding -> -finding.value()));
        return findings;
    }

    /** For each cell, the depth in levels at the narrowest point of the widest way to it. */
    private static int[] widestWays(Cavity cavity, FlowDistances distances, Progress progress) {
        int[] widths = new int[cavity.size()];
        List<IntList> waiting = new ArrayList<>();
        for (int cell : distances.nearestFirst) {
            // A way starts at any sphere that touches a gate, or comes as near as it could in a corner.
            if (distances.millimetres[cell] <= cavity.thickness(cell) + cavity.grid.voxel()) {
                enter(cell, level(cavity, cell), widths, waiting);
            }
        }
        for (int width = waiting.size() - 1; width > 0; width--) {
            progress.stopIfCancelled();
            IntList cells = waiting.get(width);
            for (int done = 0; done < cells.size(); done++) {
                for (int step : cavity.steps) {
                    int other = cavity.beside(cells.get(done), step);
                    if (other >= 0 && widths[other] < width) {
                        enter(other, Math.min(width, level(cavity, other)), widths, waiting);
                    }
                }
            }
        }
        return widths;
    }

    private static void enter(int cell, int width, int[] widths, List<IntList> waiting) {
        if (width > widths[cell]) {
            while (waiting.size() <= width) {
                waiting.add(new IntList());
            }
            widths[cell] = width;
            waiting.get(width).add(cell);
        }
    }

    private static int level(Cavity cavity, int cell) {
        return (int) (LEVELS_PER_VOXEL * cavity.field.steps(cavity.voxel(cell)));
    }
}
