package dev.castwright.geometry.voxel;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Sorts the deep voxels of a solid into one group round each prominent summit of its distance field.
 *
 * <p>Voxels are taken deepest first, and each joins the groups that it touches. Where two groups meet, the lesser
 * summit keeps its own group only if the saddle between them lies far enough below it.
 */
public final class WatershedBasins {
    /** Depths are sorted to this many levels for each voxel. */
    private static final int LEVELS_PER_VOXEL = 8;

    private final DistanceField field;
    private final int[] voxels;

    /** One bit for each voxel of the grid: whether it has had its turn, and whether it is in the list. */
    private final long[] taken;

    private final long[] members;

    /** For each word of the members, how many come before it: that turns a voxel's index into its place in the list. */
    private final int[] membersBefore;

    /** For each place in the list, the voxel's turn. A group is led by its earliest turn, which is its summit. */
    private final int[] turns;

    private final int[] deepestFirst;
    private final DisjointSets groups;

    private WatershedBasins(DistanceField field, int[] voxels) {
        this.field = field;
        this.voxels = voxels;
        members = new long[field.grid().size() / 64 + 1];
        taken = new long[members.length];
        for (int index : voxels) {
            members[index >>> 6] |= 1L << index;
        }
        membersBefore = new int[members.length];
        for (int word = 1; word < members.length; word++) {
            membersBefore[word] = membersBefore[word - 1] + Long.bitCount(members[word - 1]);
        }
        turns = new int[voxels.length];
        deepestFirst = new int[voxels.length];
        groups = new DisjointSets(voxels.length);
    }

    /**
     * The groups among voxels that are inside the solid, off the grid's border and in the order of their indices. Each
     * group lists its voxels deepest first, to an eighth of a voxel.
     *
     * @param saddle from a summit's depth, the depth under which a saddle sets it apart
     */
    public static List<int[]> of(DistanceField field, int[] voxels, DoubleUnaryOperator saddle, Progress progress) {
        WatershedBasins basins = new WatershedBasins(field, voxels);
        basins.order();
        int[] neighbours = field.grid().neighbourSteps();
        for (int turn = 0; turn < voxels.length; turn++) {
            progress.stopIfCancelled();
            basins.take(turn, neighbours, saddle);
        }
        return basins.groups.groups().stream()
                .map(group -> Arrays.stream(group)
                        .map(turn -> basins.deepestFirst[turn])
                        .toArray())
                .toList();
    }

    /** A counting sort, which also keeps voxels of one depth close together in memory. */
    private void order() {
        int[] next = new int[level(2 * VoxelGrid.MAX_SIDE) + 2];
        for (int index : voxels) {
            next[next.length - 1 - level(field.steps(index))]++;
        }
        for (int level = 1; level < next.length; level++) {
            next[level] += next[level - 1];
        }
        for (int place = 0; place < voxels.length; place++) {
            turns[place] = next[next.length - 2 - level(field.steps(voxels[place]))]++;
            deepestFirst[turns[place]] = voxels[place];
        }
    }

    private static int level(float steps) {
        return (int) (LEVELS_PER_VOXEL * Math.min(steps, 2 * VoxelGrid.MAX_SIDE));
    }

    private void take(int turn, int[] neighbours, DoubleUnaryOperator saddle) {
        int index = deepestFirst[turn];
        int own = turn;
        for (int step : neighbours) {
            int near = index + step;
            if ((taken[near >>> 6] & (1L << near)) != 0) {
                int place = membersBefore[near >>> 6] + Long.bitCount(members[near >>> 6] & ((1L << near) - 1));
                int other = groups.leader(turns[place]);
                if (other != own && (own == turn || depth(turn) >= saddle.applyAsDouble(depth(Math.max(own, other))))) {
                    groups.join(own, other);
                    own = Math.min(own, other);
                }
            }
        }
        taken[index >>> 6] |= 1L << index;
    }

    private double depth(int turn) {
        return field.depth(deepestFirst[turn], Side.INSIDE);
    }
}
