package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.cavity.ConnectedCells;
import dev.castwright.analysis.cavity.LocalMaximum;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Boxes;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Reads the findings off a fill's flow distances and its pattern. */
final class FillFindings {
    /** A region holds at least this share of the cavity, or it is only a ripple in the voxels. */
    private static final double LEAST_SHARE = 0.004;

    /** The farthest regions are within this share of the greatest distance, and the last fill after this much. */
    private static final double FAR_SHARE = 0.85;

    private static final double LATE_PERCENT = 90;
    /** More than this share of the cavity is no pocket, but one of its branches. */
    private static final double LARGEST_POCKET = 1 / 3.0;

    private static final int MOST_OF_A_KIND = 8;

    /** However small the cavity, a region is at least two voxels each way. */
    private static final int FEWEST_CELLS = 8;

    private final Cavity cavity;
    private final double typicalWall;
    private final int leastCells;
    private final FindingRegions regions;

    FillFindings(Cavity cavity, double typicalWall) {
        this.cavity = cavity;
        this.typicalWall = typicalWall;
        regions = new FindingRegions(cavity);
        leastCells = (int) Math.max(FEWEST_CELLS, LEAST_SHARE * cavity.size());
    }

    /** The farthest regions, and those that are not reached. */
    List<Finding> ofDistances(FlowDistances distances, Progress progress) {
        float[] millimetres = distances.millimetres;
        List<LocalMaximum> maxima = LocalMaximum.of(cavity, distances.nearestFirst, leastCells, progress);
        double greatest = millimetres[maxima.get(0).cell()];
        Stream<Finding> far = maxima.stream()
                .filter(maximum -> millimetres[maximum.cell()] >= FAR_SHARE * greatest)
                .limit(MOST_OF_A_KIND)
                .map(maximum -> finding(Fill.FAR, maximum.cell(), tip(maximum), millimetres[maximum.cell()]));
        Stream<Finding> unreached = ConnectedCells.of(cavity, cell -> Float.isNaN(millimetres[cell])).stream()
                .filter(cells -> cells.length >= FEWEST_CELLS)
                .limit(MOST_OF_A_KIND)
                .map(cells ->
                        finding(Fill.UNREACHED, ConnectedCells.middle(cavity, cells), cells, cavity.volumeOf(cells)));
        return Stream.concat(far, unreached).toList();
    }

    /** The last regions, the air that is cut off, the meetings of fronts, and where vents and overflows would help. */
    List<Finding> ofOrder(FillOrder order, List<int[]> fronts, Outlets outlets, Progress progress) {
        float[] percent = order.percent;
        List<LocalMaximum> maxima = LocalMaximum.of(cavity, order.firstToLast, leastCells, progress);
        List<Finding> last = maxima.stream()
                .filter(maximum -> percent[maximum.cell()] >= LATE_PERCENT)
                .limit(MOST_OF_A_KIND)
                .map(maximum -> finding(Fill.LAST, maximum.cell(), tip(maximum), percent[maximum.cell()]))
                .toList();
        List<Finding> pockets = maxima.stream()
                .filter(maximum -> maximum.saddle() >= 0 && maximum.size() < LARGEST_POCKET * cavity.size())
                .sorted(Comparator.comparingInt(maximum -> -maximum.size()))
                .limit(MOST_OF_A_KIND)
                .map(maximum -> finding(
                        Fill.POCKET,
                        maximum.cell(),
                        maximum.cells(maximum.size()),
                        100.0 * maximum.size() / order.firstToLast.length))
                .toList();
        List<Finding> meetings = fronts.stream()
                .limit(MOST_OF_A_KIND)
                .map(cells -> {
                    int middle = ConnectedCells.middle(cavity, cells);
                    return finding(Fill.MEETING, middle, cells, percent[middle]);
                })
                .toList();
        ToDoubleFunction<Finding> when = place -> percent[cavity.cellNear(place.centre())];
        List<Finding> vents = outlets.serving(
                Fill.VENT,
                Stream.concat(last.stream().limit(1), pockets.stream()).toList(),
                true,
                when,
                regions::length);
        List<Finding> overflows = outlets.serving(
                Fill.OVERFLOW,
                Stream.concat(
                                last.stream().limit(MOST_OF_A_KIND / 2),
                                meetings.stream().limit(MOST_OF_A_KIND / 2))
                        .toList(),
                false,
                when,
                regions::length);
        return Stream.of(last, pockets, meetings, vents, overflows)
                .flatMap(List::stream)
                .toList();
    }

    /** The cells of a finding that was made here. Any other is the ball in its box. */
    Predicate<Vector3D> region(Finding finding) {
        return regions.of(finding)
                .orElse(point -> point.distance(finding.centre()) <= Boxes.longestSide(finding.extent()) / 2);
    }

    /** The least cells of a meeting: a layer from each front, across a round bar of the typical wall. */
    int meetingCells() {
        return (int) Math.max(6, 1.5 * Math.pow(typicalWall / cavity.grid.voxel(), 2));
    }

    private int[] tip(LocalMaximum maximum) {
        return maximum.cells(leastCells);
    }

    private Finding finding(FindingKind kind, int cell, int[] region, double value) {
        Finding finding = new Finding(kind, cavity.centre(cell), cavity.boundsOf(region), value, Double.NaN);
        return regions.keep(finding, region);
    }
}
