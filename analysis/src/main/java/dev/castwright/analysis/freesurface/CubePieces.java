package dev.castwright.analysis.freesurface;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.voxel.VoxelGrid;
import dev.castwright.geometry.voxel.VoxelSolid;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The joined pieces of a voxel solid within each cube of a coarser grid. The pieces are the cells, numbered cube by cube.
 *
 * <p>A <i>way</i> is twice an axis, plus one if it is the positive way along that.
 */
final class CubePieces {
    /** A cell's size, as counts of voxels and of their faces. */
    static final class Tally {
        int voxels;

        /** For each way, the faces that look at no other voxel of the solid. */
        final int[] walls = new int[6];

        /** Three numbers for each neighbour: its cell, the way to it, and the faces that they share. */
        final IntList links = new IntList();
    }

    private final VoxelGrid fine;
    private final int divisions;
    private final int[] cubes;

    /** For each voxel of a cube: its index from the cube's first, and a bit for each way that leads out of the cube. */
    private final int[] offsets;

    private final int[] exits;

    /** For each way, the step in the index of a voxel, in that within a cube, and in that of a cube. */
    private final int[] voxelSteps;

    private final int[] innerSteps;
    private final int[] cubeSteps;

    /** For each voxel, one more than its cell's place among those of its cube, and zero outside. */
    private final byte[] pieces;

    private final int[] firstCell;
    private final int[] cubeOf;

    /** Each side of a cube is so many voxels. */
    CubePieces(VoxelSolid solid, VoxelGrid fine, int divisions, Progress progress) {
        this.fine = fine;
        this.divisions = divisions;
        cubes = new int[] {fine.countX() / divisions, fine.countY() / divisions, fine.countZ() / divisions};
        int[] inner = {divisions, divisions, divisions};
        int size = divisions * divisions * divisions;
        offsets = IntStream.range(0, size)
                .map(at -> fine.index(place(at, 0, inner), place(at, 1, inner), place(at, 2, inner)))
                .toArray();
        exits = IntStream.range(0, size).map(at -> exits(at, inner)).toArray();
        voxelSteps = steps(fine.countX(), fine.countY());
        innerSteps = steps(divisions, divisions);
        cubeSteps = steps(cubes[0], cubes[1]);
        pieces = new byte[fine.size()];
        firstCell = new int[cubes[0] * cubes[1] * cubes[2] + 1];
        Parallel.forEachInBatches(firstCell.length - 1, progress, cube -> firstCell[cube + 1] = flood(solid, cube));
        Arrays.parallelPrefix(firstCell, Integer::sum);
        cubeOf = new int[firstCell[firstCell.length - 1]];
        for (int cube = 0; cube < firstCell.length - 1; cube++) {
            Arrays.fill(cubeOf, firstCell[cube], firstCell[cube + 1], cube);
        }
    }

    int count() {
        return cubeOf.length;
    }

    /** How many cubes along an axis a cell's is. */
    int place(int cell, int axis) {
        return place(cubeOf[cell], axis, cubes);
    }

    /** The cell of a voxel, or -1. */
    int cellAt(int x, int y, int z) {
        boolean within = x >= 0 && y >= 0 && z >= 0 && x < fine.countX() && y < fine.countY() && z < fine.countZ();
        int piece = within ? pieces[fine.index(x, y, z)] : 0;
        return piece == 0
                ? -1
                : firstCell[x / divisions + cubes[0] * (y / divisions + cubes[1] * (z / divisions))] + piece - 1;
    }

    Tally tally(int cell) {
        int cube = cubeOf[cell];
        int corner = corner(cube);
        int offGrid = exits(cube, cubes);
        int piece = cell - firstCell[cube] + 1;
        Tally tally = new Tally();
        for (int at = 0; at < offsets.length; at++) {
            if (pieces[corner + offsets[at]] == piece) {
                tally.voxels++;
                tallyFaces(cube, corner + offsets[at], exits[at], offGrid, tally);
            }
        }
        return tally;
    }

    private void tallyFaces(int cube, int voxel, int leaving, int offGrid, Tally tally) {
        for (int way = 0; way < 6; way++) {
            int beyond = ((leaving & offGrid) >> way & 1) == 1 ? 0 : pieces[voxel + voxelSteps[way]];
            if (beyond == 0) {
                tally.walls[way]++;
            } else if ((leaving >> way & 1) == 1) {
                addFace(tally.links, firstCell[cube + cubeSteps[way]] + beyond - 1, way);
            }
        }
    }

    private static void addFace(IntList links, int other, int way) {
        int at = 0;
        while (at < links.size() && links.get(at) != other) {
            at += 3;
        }
        if (at == links.size()) {
            links.add(other);
            links.add(way);
            links.add(0);
        }
        links.set(at + 2, links.get(at + 2) + 1);
    }

    /** Numbers the pieces of a cube, and returns how many it has. */
    private int flood(VoxelSolid solid, int cube) {
        int corner = corner(cube);
        int inside = 0;
        for (int offset : offsets) {
            inside += solid.contains(corner + offset) ? 1 : 0;
        }
        if (inside == offsets.length) {
            for (int offset : offsets) {
                pieces[corner + offset] = 1;
            }
            return 1;
        }
        int count = 0;
        for (int seed = 0; inside > 0; seed++) {
            if (pieces[corner + offsets[seed]] == 0 && solid.contains(corner + offsets[seed])) {
                inside -= spread(solid, corner, seed, (byte) ++count);
            }
        }
        return count;
    }

    /** Gives a number to the piece that holds a voxel of a cube, and returns its size. */
    private int spread(VoxelSolid solid, int corner, int seed, byte piece) {
        int[] reached = new int[offsets.length];
        int count = 0;
        reached[count++] = seed;
        pieces[corner + offsets[seed]] = piece;
        for (int next = 0; next < count; next++) {
            int at = reached[next];
            for (int way = 0; way < 6; way++) {
                int voxel = corner + offsets[at] + voxelSteps[way];
                if ((exits[at] >> way & 1) == 0 && pieces[voxel] == 0 && solid.contains(voxel)) {
                    pieces[voxel] = piece;
                    reached[count++] = at + innerSteps[way];
                }
            }
        }
        return count;
    }

    private int corner(int cube) {
        return divisions * fine.index(place(cube, 0, cubes), place(cube, 1, cubes), place(cube, 2, cubes));
    }

    /** Along an axis, for an index into a block with these sides. */
    private static int place(int index, int axis, int[] sides) {
        return axis == 0 ? index % sides[0] : axis == 1 ? index / sides[0] % sides[1] : index / (sides[0] * sides[1]);
    }

    /** A bit for each way that leads out of such a block. */
    private static int exits(int index, int[] sides) {
        int exits = 0;
        for (int axis = 0; axis < 3; axis++) {
            int place = place(index, axis, sides);
            exits |= ((place == 0 ? 1 : 0) | (place == sides[axis] - 1 ? 2 : 0)) << (2 * axis);
        }
        return exits;
    }

    private static int[] steps(int width, int depth) {
        return new int[] {-1, 1, -width, width, -width * depth, width * depth};
    }
}
