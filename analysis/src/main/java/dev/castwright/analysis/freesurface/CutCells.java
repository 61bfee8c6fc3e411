package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.FineLattice;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The inside of a part as the cells of a cubic grid, each cut to what is open of it.
 *
 * <p>Each cube is sampled by finer voxels, which give its open volume, the open area of its faces, and its wall. A cube that holds
 * two separate pieces, as on either side of a thin blade of steel, gives two cells. Lengths are in cubes, and vectors are along the grid.
 * A <i>link</i> is a face as seen from one of its two cells.
 */
public final class CutCells {
    private static final int MOST_DIVISIONS = 5;
    private static final int LEAST_DIVISIONS = 2;

    /** A cube's side in millimetres. */
    public final double side;

    public final int count;
    /** Each cell's open volume. They add up to the part's. */
    final float[] volumes;
    /** The area of each cell's wall, and the sum of its outward normals by area. The areas add up to the part's. */
    final float[] wallAreas;

    final float[] wallNormals;
    /** For each cell and axis, what turns the push on its faces into its acceleration. */
    final float[] reaches;
    /** Where each cell's links start. */
    final int[] firstLink;
    /** For each link: the cell beyond it, its open area, and its way out, as twice the axis plus one if that is the positive way. */
    final int[] beyond;

    final float[] areas;
    final byte[] ways;
    /** For each cell and way, the neighbour with the largest face, or the cell itself. */
    final int[] beside;

    private final VoxelGrid fine;
    private final int divisions;
    private final CubePieces pieces;

    /** The voxels are as fine as their greatest number allows. Throws {@link InputException} if none of them is in the part. */
    public CutCells(Part part, double side, double mostVoxels, Progress progress) {
        this(part, part.ownBox(), side, mostVoxels, progress);
    }

    /** The same, on a grid that is squared up with a box round the part. */
    public CutCells(Part part, OrientedBox box, double side, double mostVoxels, Progress progress) {
        this.side = side;
        int[] cubes = Arrays.stream(box.sides().toArray())
                .mapToInt(length -> Rounding.up(length / side))
                .toArray();
        divisions = (int) Math.max(
                LEAST_DIVISIONS, Math.min(MOST_DIVISIONS, Math.cbrt(mostVoxels / cubes[0] / cubes[1] / cubes[2])));
        double voxel = side / divisions;
        fine = new VoxelGrid(
                box.frame()
                        .movedTo(box.frame()
                                .point(
                                        (voxel - side * cubes[0]) / 2,
                                        (voxel - side * cubes[1]) / 2,
                                        (voxel - side * cubes[2]) / 2)),
                voxel,
                divisions * cubes[0],
                divisions * cubes[1],
                divisions * cubes[2]);
        pieces = new CubePieces(VoxelSolid.of(part, fine, progress), fine, divisions, progress.muted());
        count = pieces.count();
        if (count == 0) {
            throw new InputException(
                    "Cells of " + Wording.number(side) + " mm miss the part altogether. Use a smaller voxel");
        }
        volumes = new float[count];
        wallAreas = new float[count];
        wallNormals = new float[3 * count];
        firstLink = new int[count + 1];
        List<int[]> links = Parallel.map(count, progress.muted(), this::measure);
        Arrays.setAll(firstLink, cell -> cell == 0 ? 0 : firstLink[cell - 1] + links.get(cell - 1).length / 3);
        beyond = new int[firstLink[count]];
        areas = new float[beyond.length];
        ways = new byte[beyond.length];
        beside = new int[6 * count];
        reaches = new float[3 * count];
        double scale = part.volume()
                / Math.pow(side, 3)
                / IntStream.range(0, count).mapToDouble(cell -> volumes[cell]).sum();
        double wallScale = part.skin(progress.muted()).mesh().area()
                / (side * side)
                / IntStream.range(0, count).mapToDouble(cell -> wallAreas[cell]).sum();
        for (int cell = 0; cell < count; cell++) {
            volumes[cell] *= (float) scale;
            wallAreas[cell] *= (float) wallScale;
            link(cell, links.get(cell), scale);
        }
    }

    /** The cell that holds a point of the part, or else one within a cube's side of it, or -1. */
    public int cellNear(Vector3D point) {
        Vector3D place = fine.toGrid(point);
        int x = (int) Math.round(place.getX());
        int y = (int) Math.round(place.getY());
        int z = (int) Math.round(place.getZ());
        int nearest = pieces.cellAt(x, y, z);
        for (int reach = 1; nearest < 0 && reach <= divisions; reach++) {
            double least = Double.POSITIVE_INFINITY;
            int width = 2 * reach + 1;
            for (int at = 0; at < width * width * width; at++) {
                int otherX = x + at % width - reach;
                int otherY = y + at / width % width - reach;
                int otherZ = z + at / (width * width) - reach;
                int cell = pieces.cellAt(otherX, otherY, otherZ);
                if (cell >= 0 && place.distanceSq(Vector3D.of(otherX, otherY, otherZ)) < least) {
                    least = place.distanceSq(Vector3D.of(otherX, otherY, otherZ));
                    nearest = cell;
                }
            }
        }
        return nearest;
    }

    /** The same, for a point that a user gave, and which the error names. Throws {@link InputException} if there is none. */
    public int cellOf(Vector3D point, String name) {
        int cell = cellNear(point);
        if (cell < 0) {
            throw new InputException(name + " at " + Wording.point(point) + " is not in the metal, as cells of "
                    + Wording.number(side) + " mm see it");
        }
        return cell;
    }

    /** A field of the cells at a point, by trilinear interpolation among those that are joined to its own; or NaN. */
    public double valueAt(Vector3D point, float[] field) {
        int own = cellNear(point);
        if (own < 0) {
            return Double.NaN;
        }
        double[] offsets = fine.toGrid(point).toArray();
        for (int axis = 0; axis < 3; axis++) {
            offsets[axis] =
                    Math.max(-1, Math.min(1, (offsets[axis] + 0.5) / divisions - 0.5 - pieces.place(own, axis)));
        }
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 8; corner++) {
            int cell = own;
            double weight = 1;
            for (int axis = 0; axis < 3; axis++) {
                boolean far = (corner >> axis & 1) != 0;
                cell = far ? beside[6 * cell + 2 * axis + (offsets[axis] > 0 ? 1 : 0)] : cell;
                weight *= far ? Math.abs(offsets[axis]) : 1 - Math.abs(offsets[axis]);
            }
            if (!Float.isNaN(field[cell])) {
                sum += weight * volumes[cell] * field[cell];
                weights += weight * volumes[cell];
            }
        }
        return Float.isNaN(field[own]) ? Double.NaN : sum / weights;
    }

    /** The middle of a cell's cube, in the part's frame. */
    public Vector3D centre(int cell) {
        return fine.centre(
                divisions * (pieces.place(cell, 0) + 0.5) - 0.5,
                divisions * (pieces.place(cell, 1) + 0.5) - 0.5,
                divisions * (pieces.place(cell, 2) + 0.5) - 0.5);
    }

    /** In mm³. */
    public double volume(int cell) {
        return volumes[cell] * side * side * side;
    }

    /** A vector of the part's frame, along the grid. It is rid of the noise of turning, from which a jet would grow another flow. */
    Vector3D along(Vector3D vector) {
        return FineLattice.forSize(vector.norm()).round(fine.frame().components(vector));
    }

    /** Whether a second cell, which may be -1, is within two faces of one. */
    boolean touch(int cell, int other) {
        for (int way = 0; way < 36; way++) {
            if (beside[6 * cell + way / 6] == other || beside[6 * beside[6 * cell + way / 6] + way % 6] == other) {
                return true;
            }
        }
        return false;
    }

    /** For each face, its link from the cell on its low side, and then that from the other. */
    int[] faces() {
        IntList faces = new IntList();
        for (int cell = 0; cell < count; cell++) {
            for (int link = firstLink[cell]; link < firstLink[cell + 1]; link++) {
                if ((ways[link] & 1) == 1) {
                    int back = firstLink[beyond[link]];
                    while (beyond[back] != cell) {
                        back++;
                    }
                    faces.add(link);
                    faces.add(back);
                }
            }
        }
        return faces.toArray();
    }

    /** The cells that can be reached from some. */
    BitSet joinedTo(int[] seeds) {
        BitSet joined = new BitSet();
        IntList waiting = new IntList();
        Arrays.stream(seeds).forEach(waiting::add);
        while (waiting.size() > 0) {
            int cell = waiting.removeLast();
            for (int link = firstLink[cell]; link < firstLink[cell + 1] && !joined.get(cell); link++) {
                waiting.add(beyond[link]);
            }
            joined.set(cell);
        }
        return joined;
    }

    /** Sets a cell's volume and wall, and returns its links as a cell, a way and a number of voxels each. */
    private int[] measure(int cell) {
        CubePieces.Tally tally = pieces.tally(cell);
        int[] walls = tally.walls;
        float face = divisions * divisions;
        volumes[cell] = tally.voxels;
        wallAreas[cell] = (float) Vector3D.of(walls[0] + walls[1], walls[2] + walls[3], walls[4] + walls[5])
                        .norm()
                / face;
        for (int axis = 0; axis < 3; axis++) {
            wallNormals[3 * cell + axis] = (walls[2 * axis + 1] - walls[2 * axis]) / face;
        }
        return tally.links.toArray();
    }

    /** The areas are scaled as the voxels were to give the true volume. */
    private void link(int cell, int[] links, double scale) {
        Arrays.fill(beside, 6 * cell, 6 * cell + 6, cell);
        int[] largest = new int[6];
        for (int at = 0; at < links.length; at += 3) {
            int link = firstLink[cell] + at / 3;
            beyond[link] = links[at];
            ways[link] = (byte) links[at + 1];
            areas[link] = (float) (scale * divisions * links[at + 2]);
            if (links[at + 2] > largest[ways[link]]) {
                largest[ways[link]] = links[at + 2];
                beside[6 * cell + ways[link]] = links[at];
            }
            reaches[3 * cell + (ways[link] >> 1)] += areas[link];
        }
        for (int axis = 3 * cell; axis < 3 * cell + 3; axis++) {
            reaches[axis] = 1 / Math.max(reaches[axis], 2 * volumes[cell]);
        }
    }
}
