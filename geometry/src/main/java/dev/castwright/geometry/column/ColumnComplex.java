package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Space cut into cells by some meshes, so that any Boolean combination of them is a choice of cells.
 *
 * <pre>
 *    |  air  |    |       All edges, and the lines in which the meshes cross, are seen along one direction and
 *    +-------+----+       overlaid. Over each triangle of the overlay stands a column, which the meshes cut
 *    |   A   | A  |       into a stack of cells. No test of a point is made: what a cell is in follows from
 *    +-------+  B |       the sheets above it. So faces that touch or lie in each other need no special
 *    |  air  +----+       care, and the boundary of any choice of cells is closed.
 * </pre>
 *
 * <p>Coordinates are rounded to a lattice of two millionths of the size. A gap or a wall that is thinner than that vanishes.
 * A cell is in a mesh if more of that mesh's faces above it look up than down, so an open sheet that looks up stands for all below it.
 */
public final class ColumnComplex {
    /** A cell has one bit for each mesh. */
    static final int MOST_OPERANDS = Integer.SIZE;

    /** The lattice's spacing, which this package calls the unit, as a share of the longest side of the box round the meshes. */
    static final double UNIT_SHARE = 2e-6;

    /** In units: a cell that is no thicker than this, square to the flatter of its floor and ceiling, is only rounding. */
    private static final double FILM_THICKNESS = 1.5;
    /** In units: a cell that is taller than this counts, however steep its floor and ceiling are. */
    private static final double TALLEST_FILM = 60;

    /** In units: cells in neighbouring columns share a face if their heights overlap by more than this. */
    private static final double LEAST_CONTACT = 1;

    /** In units: how far the removal of a needless vertex may move a boundary. */
    private static final double COLLAPSE_TOLERANCE = 2;

    /** Takes two cells that share a face. */
    @FunctionalInterface
    public interface Contact {
        void between(int cell, int other);
    }

    final PlanOverlay plan;
    /** Where each column's levels start. A cell has the number of the level under it. */
    final int[] firstLevel;
    /** In units, the heights of each level at its column's three corners. */
    final double[] heights;

    private final int[] columnOf;

    /** For each cell, a bit for each mesh that it is in. */
    private final int[] masks;

    private final boolean[] hasThickness;
    private final Frame frame;
    private final double unit;
    private final TrueCorners trueCorners;

    /** There may be up to 32 meshes, none of them empty. The columns run along the frame's z. */
    public ColumnComplex(List<TriangleMesh> operands, Frame axes, Progress progress) {
        if (operands.size() > MOST_OPERANDS) {
            throw new IllegalArgumentException("A cell can tell only " + MOST_OPERANDS + " meshes apart");
        }
        Bounds3D.Builder all = Bounds3D.builder();
        operands.forEach(mesh -> all.add(axes.bounds(mesh)));
        Vector3D middle = all.build().getCentroid();
        frame = axes.movedTo(axes.point(middle.getX(), middle.getY(), middle.getZ()));
        unit = UNIT_SHARE * Boxes.longestSide(all.build());
        Sheets sheets = new Sheets(
                operands.stream()
                        .map(mesh -> mesh.transform(frame.placement().inverse().scale(1 / unit)))
                        .toList(),
                progress.muted());
        plan = new PlanOverlay(sheets.traces, progress);
        trueCorners = new TrueCorners(sheets.traces, plan);
        ColumnStacks stacks = new ColumnStacks(plan, sheets.all, progress.muted());
        firstLevel = stacks.firstLevel;
        heights = stacks.heights;
        columnOf = new int[stacks.sheets.length];
        masks = new int[columnOf.length];
        hasThickness = new boolean[columnOf.length];
        Parallel.forEachInBatches(
                columnCount(), progress.muted(), column -> classify(column, stacks, sheets.all, operands.size()));
    }

    public int columnCount() {
        return firstLevel.length - 1;
    }

    /** More than the number of any cell. */
    public int cellLimit() {
        return masks.length;
    }

    /** The cells of a column that have some thickness, from the bottom up. */
    public int[] cells(int column) {
        int[] cells = new int[firstLevel[column + 1] - firstLevel[column]];
        int count = 0;
        for (int cell = firstLevel[column]; cell < firstLevel[column + 1]; cell++) {
            if (hasThickness[cell]) {
                cells[count++] = cell;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    public boolean isIn(int cell, int operand) {
        return (masks[cell] >> operand & 1) != 0;
    }

    boolean isInAny(int cell) {
        return masks[cell] != 0;
    }

    /** In mm³. */
    public double volume(int cell) {
        return plan.area(columnOf[cell]) * (meanHeight(cell + 1) - meanHeight(cell)) * unit * unit * unit;
    }

    /** The middle of a cell's floor for 0, and of its ceiling for 1. */
    public Vector3D point(int cell, double share) {
        Vector3D sum = Vector3D.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            sum = sum.add(plan.point(
                    plan.corners[3 * columnOf[cell] + corner],
                    meanHeight(cell) + share * (meanHeight(cell + 1) - meanHeight(cell))));
        }
        return placed(sum.multiply(1 / 3.0));
    }

    /** The corners of a cell's floor. */
    public List<Vector3D> floor(int cell) {
        return IntStream.range(0, 3)
                .mapToObj(at -> placed(plan.point(plan.corners[3 * columnOf[cell] + at], heights[3 * cell + at])))
                .toList();
    }

    /** Visits each pair of cells that share a face. */
    public void forEachContact(Contact contact) {
        for (int column = 0; column < columnCount(); column++) {
            int[] cells = cells(column);
            for (int at = 1; at < cells.length; at++) {
                contact.between(cells[at - 1], cells[at]);
            }
            for (int side = 3 * column; side < 3 * column + 3; side++) {
                if (plan.twins[side] > side) {
                    forEachContactAcross(side, cells, contact);
                }
            }
        }
    }

    /** The closed surface round some cells, with no more triangles than its shape needs; or nothing if there are none. */
    public Optional<TriangleMesh> boundary(IntPredicate chosen, Progress progress) {
        boolean[] inside = new boolean[masks.length];
        for (int column = 0; column < columnCount(); column++) {
            boolean within = false;
            for (int cell = firstLevel[column]; cell < firstLevel[column + 1] - 1; cell++) {
                // A film goes with the cell under it, so that it leaves no crack.
                within = hasThickness[cell] ? chosen.test(cell) : within;
                inside[cell] = within;
            }
        }
        CellBoundary surface = new CellBoundary(this, inside);
        return EdgeCollapse.of(
                        surface.places,
                        surface.corners.toArray(),
                        trueCorners.restore(surface),
                        COLLAPSE_TOLERANCE,
                        progress)
                .map(mesh ->
                        mesh.transform(AffineTransformMatrix3D.createScale(unit).premultiply(frame.placement())));
    }

    private Vector3D placed(Vector3D local) {
        return frame.point(unit * local.getX(), unit * local.getY(), unit * local.getZ());
    }

    private double meanHeight(int level) {
        return (heights[3 * level] + heights[3 * level + 1] + heights[3 * level + 2]) / 3;
    }

    private double midSideHeight(int level, int side) {
        return (heights[3 * level + side % 3] + heights[3 * level + (side + 1) % 3]) / 2;
    }

    /** Both stacks rise, so one pass up them finds the cells that overlap. */
    private void forEachContactAcross(int side, int[] cells, Contact contact) {
        int twin = plan.twins[side];
        int lowest = 0;
        for (int other : cells(twin / 3)) {
            double floor = midSideHeight(other, twin);
            double ceiling = midSideHeight(other + 1, twin);
            while (lowest < cells.length && midSideHeight(cells[lowest] + 1, side) <= floor) {
                lowest++;
            }
            for (int at = lowest; at < cells.length && midSideHeight(cells[at], side) < ceiling; at++) {
                int cell = cells[at];
                if (Math.min(midSideHeight(cell + 1, side), ceiling) - Math.max(midSideHeight(cell, side), floor)
                        > LEAST_CONTACT) {
                    contact.between(cell, other);
                }
            }
        }
    }

    /** Works down a column, and notes which meshes each cell is in and whether it has any thickness. */
    private void classify(int column, ColumnStacks stacks, List<Sheets.Sheet> sheets, int operandCount) {
        int[] windings = new int[operandCount];
        int mask = 0;
        Arrays.fill(columnOf, firstLevel[column], firstLevel[column + 1], column);
        for (int cell = firstLevel[column + 1] - 2; cell >= firstLevel[column]; cell--) {
            Sheets.Sheet ceiling = sheets.get(stacks.sheets[cell + 1]);
            windings[ceiling.operand()] += stacks.covers[cell + 1];
            mask = windings[ceiling.operand()] > 0 ? mask | 1 << ceiling.operand() : mask & ~(1 << ceiling.operand());
            masks[cell] = mask;
            double flatness =
                    Math.max(ceiling.flatness(), sheets.get(stacks.sheets[cell]).flatness());
            double filmHeight = Math.min(TALLEST_FILM, FILM_THICKNESS / flatness);
            for (int corner = 0; corner < 3; corner++) {
                if (heights[3 * (cell + 1) + corner] - heights[3 * cell + corner] > filmHeight) {
                    hasThickness[cell] = true;
                }
            }
        }
    }
}
