package dev.castwright.analysis.cavity;

import dev.castwright.analysis.result.Scale;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import dev.castwright.geometry.voxel.DistanceField;
import dev.castwright.geometry.voxel.Metric;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The voxels of a part's metal, numbered as cells from 0, with the surface that walls them in. */
public final class Cavity {
    /** In voxels: a way is not checked this near to its ends, which may lie on the surface. */
    private static final double END_MARGIN = 1e-3;

    /** In voxels. At the grid's border an index step wraps round to the far side, and what it finds there is no neighbour. */
    private static final double FURTHEST_NEIGHBOUR = 3;

    public final DistanceField field;
    public final VoxelGrid grid;
    public final TriangleTree skin;

    /** The index steps to a voxel's 26 neighbours. */
    public final int[] steps;

    private final int[] voxels;

    /** Each voxel's cell plus one, so that zero is the die. */
    private final int[] cells;

    /** Each cell's place on the grid. */
    private final short[] places;

    public Cavity(Part part, VoxelGrid grid, Progress progress) {
        this.grid = grid;
        skin = part.skin(progress);
        field = DistanceField.of(
                VoxelSolid.of(part, grid, progress.between(0, 0.3)), Metric.EUCLIDEAN, progress.between(0.3, 0.9));
        steps = grid.neighbourSteps();
        voxels = grid.innerVoxels(field::isInside, progress.between(0.9, 1));
        if (voxels.length == 0) {
            throw new InputException("No voxel of " + Wording.number(grid.voxel())
                    + " mm has its centre in the metal. Use a smaller voxel");
        }
        cells = new int[grid.size()];
        places = new short[3 * voxels.length];
        for (int cell = 0; cell < voxels.length; cell++) {
            int row = voxels[cell] / grid.countX();
            cells[voxels[cell]] = cell + 1;
            places[3 * cell] = (short) (voxels[cell] % grid.countX());
            places[3 * cell + 1] = (short) (row % grid.countY());
            places[3 * cell + 2] = (short) (row / grid.countY());
        }
    }

    public int size() {
        return voxels.length;
    }

    public int voxel(int cell) {
        return voxels[cell];
    }

    /** The cell at a voxel index, or -1 in the die. */
    public int cellOf(int voxel) {
        return cells[voxel] - 1;
    }

    /** The cell one index step from another, or -1. */
    public int beside(int cell, int step) {
        return cells[voxels[cell] + step] - 1;
    }

    /** A cell's place along the grid's x, y or z, in voxels. */
    public int place(int cell, int axis) {
        return places[3 * cell + axis];
    }

    public Vector3D centre(int cell) {
        return grid.centre(places[3 * cell], places[3 * cell + 1], places[3 * cell + 2]);
    }

    /** The diameter of the sphere that the voxels allow at a cell. */
    public double thickness(int cell) {
        return 2 * field.depth(voxels[cell], Side.INSIDE);
    }

    /** The cell that holds a point, or else the nearest of those next to its voxel, or -1. */
    public int cellNear(Vector3D point) {
        int voxel = grid.indexAt(point);
        int nearest = voxel < 0 ? -1 : cellOf(voxel);
        double least = nearest < 0 && voxel >= 0 ? Double.POSITIVE_INFINITY : 0;
        for (int at = 0; at < steps.length && least > 0; at++) {
            int other = voxel + steps[at] >= 0 && voxel + steps[at] < cells.length ? cellOf(voxel + steps[at]) : -1;
            double distance = other < 0 ? Double.POSITIVE_INFINITY : VectorMath.distance(centre(other), point);
            if (distance < least && distance < FURTHEST_NEIGHBOUR * grid.voxel()) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    /** The same, for a point that the user gave. Throws {@link InputException} if it is not in the metal. */
    public int cellAt(Vector3D point) {
        int cell = cellNear(point);
        if (cell < 0) {
            throw new InputException("The point " + Wording.point(point) + " is not in the metal; the surface is "
                    + Wording.number(skin.nearest(point).distance()) + " mm away");
        }
        return cell;
    }

    /** The index steps to the six voxels that share a face with one. */
    public int[] faceSteps() {
        return Arrays.stream(Axis.values())
                .flatMapToInt(axis -> IntStream.of(grid.stride(axis), -grid.stride(axis)))
                .toArray();
    }

    /** The values of the cells as a field, which has none in the die. */
    public VoxelField voxels(Scale scale, float[] values) {
        return new VoxelField(scale, field, voxel -> cellOf(voxel) < 0 ? Double.NaN : values[cellOf(voxel)]);
    }

    /** Whether the straight way between two points stays in the metal, by the mesh, which knows slots that voxels do not. */
    public boolean isOpen(Vector3D from, Vector3D to) {
        Vector3D way = to.subtract(from);
        double length = VectorMath.length(way);
        double margin = END_MARGIN * grid.voxel();
        return length <= 2 * margin
                || skin.cast(from.add(margin / length, way), way.multiply(1 / length), length - 2 * margin) == null;
    }

    /** In mm³. A cell on the surface counts for the metal that the mesh gives it, not for a whole voxel. */
    public double volumeOf(int[] members) {
        double wholeVoxels = members.length;
        for (int cell : members) {
            for (Axis axis : Axis.values()) {
                for (int way = -1; way <= 1; way += 2) {
                    Vector3D outwards = grid.frame().along(axis).multiply(way);
                    Hit hit = beside(cell, way * grid.stride(axis)) < 0
                            ? skin.exit(centre(cell), outwards, grid.voxel())
                            : null;
                    if (hit != null) {
                        wholeVoxels += Math.pow(VectorMath.dot(skin.mesh().normal(hit.triangle()), outwards), 2)
                                * (hit.distance() / grid.voxel() - 0.5);
                    }
                }
            }
        }
        return wholeVoxels * Math.pow(grid.voxel(), 3);
    }

    /** A test of whether a point in the metal is in or beside one of some cells. The middle of a wall often lies between two. */
    public Predicate<Vector3D> regionOf(int[] members) {
        int[] sorted = Arrays.stream(members).sorted().toArray();
        int[] near =
                IntStream.concat(IntStream.of(0), Arrays.stream(faceSteps())).toArray();
        return point -> {
            int cell = cellNear(point);
            return cell >= 0
                    && Arrays.stream(near).anyMatch(step -> Arrays.binarySearch(sorted, beside(cell, step)) >= 0);
        };
    }

    public Bounds3D boundsOf(int[] members) {
        Bounds3D.Builder box = Bounds3D.builder();
        Arrays.stream(members).forEach(cell -> box.add(centre(cell)));
        return Boxes.grown(box.build(), grid.voxel() / 2);
    }

    /** In millimetres: the longest side of the box round some cells along the grid, which turns with the part. */
    public double lengthOf(int[] members) {
        return grid.voxel()
                * IntStream.range(0, 3)
                        .mapToObj(axis -> Arrays.stream(members)
                                .map(cell -> place(cell, axis))
                                .summaryStatistics())
                        .mapToInt(places -> places.getMax() - places.getMin() + 1)
                        .max()
                        .orElseThrow();
    }
}
