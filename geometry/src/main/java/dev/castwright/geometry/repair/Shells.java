package dev.castwright.geometry.repair;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.BoxIndex;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/**
 * A mesh's shells, sorted into solids with their voids.
 *
 * <p>A shell of negative volume is a void if it lies wholly within a solid's metal, and is otherwise inside out. When a
 * shell is turned the right way, the shells within it turn too, since a writer that mirrors one mirrors all.
 *
 * @param solids the triangles of each solid, voids included, in the order of the file
 * @param insideOut the triangles of the shells that must be turned
 */
record Shells(List<int[]> solids, BitSet insideOut, int insideOutCount, int sheetCount) {
    /** A shell is a sheet if its mean thickness is below this share of the part's size: rounding error in a float. */
    private static final double SHEET_THICKNESS_SHARE = 1e-7;

    private static final int CONTAINMENT_PROBES = 32;

    private static final class ConnectedShell {
        final int[] triangles;
        final TriangleMesh mesh;
        final Lazy<TriangleTree> tree;
        final double volume;
        boolean turned;
        boolean isVoid;

        ConnectedShell(TriangleMesh whole, int[] triangles) {
            this.triangles = triangles;
            mesh = whole.select(triangles);
            tree = new Lazy<>(progress -> TriangleTree.of(mesh, progress));
            volume = mesh.volume();
        }

        boolean surrounds(ConnectedShell other, Progress progress) {
            Bounds3D box = other.mesh.bounds();
            if (!mesh.bounds().contains(box.getMin()) || !mesh.bounds().contains(box.getMax())) {
                return false;
            }
            int stride = Math.max(1, other.triangles.length / CONTAINMENT_PROBES);
            return IntStream.iterate(0, triangle -> triangle < other.triangles.length, triangle -> triangle + stride)
                    .allMatch(triangle -> tree.get(progress).winding(other.mesh.centroid(triangle)) != 0);
        }
    }

    static Shells of(TriangleMesh mesh, Progress progress) {
        List<ConnectedShell> all = connected(mesh).stream()
                .map(triangles -> new ConnectedShell(mesh, triangles))
                .toList();
        List<ConnectedShell> largestFirst = all.stream()
                .filter(shell -> Math.abs(shell.volume) > SHEET_THICKNESS_SHARE * mesh.span() * shell.mesh.area())
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)))
                .toList();
        boolean anyNegative = largestFirst.stream().anyMatch(shell -> shell.volume < 0);
        DisjointSets owners = new DisjointSets(largestFirst.size());
        BitSet insideOut = new BitSet();
        BoxIndex<Integer> boxes = new BoxIndex<>(
                IntStream.range(0, anyNegative ? largestFirst.size() : 0)
                        .boxed()
                        .toList(),
                index -> largestFirst.get(index).mesh.bounds());
        for (int index = 0; anyNegative && index < largestFirst.size(); index++) {
            progress.stopIfCancelled();
            ConnectedShell shell = largestFirst.get(index);
            int parent = parentOf(largestFirst, boxes, index, progress);
            boolean inMetal = parent >= 0 && !largestFirst.get(parent).isVoid;
            shell.turned = inMetal ? largestFirst.get(parent).turned : shell.volume < 0;
            shell.isVoid = (shell.volume < 0) != shell.turned;
            if (shell.isVoid) {
                owners.join(parent, index);
            }
            if (shell.turned) {
                Arrays.stream(shell.triangles).forEach(insideOut::set);
            }
        }
        List<int[]> solids = owners.groups().stream()
                .map(group -> Arrays.stream(group)
                        .flatMap(index -> Arrays.stream(largestFirst.get(index).triangles))
                        .toArray())
                .sorted(Comparator.comparingInt(triangles -> triangles[0]))
                .toList();
        int turned = (int) all.stream().filter(shell -> shell.turned).count();
        return new Shells(solids, insideOut, turned, all.size() - largestFirst.size());
    }

    /** The smallest shell round this one, or -1. */
    private static int parentOf(
            List<ConnectedShell> largestFirst, BoxIndex<Integer> boxes, int index, Progress progress) {
        ConnectedShell shell = largestFirst.get(index);
        return boxes.meeting(Bounds3D.from(shell.mesh.bounds().getMin())).stream()
                .filter(other -> other < index)
                .sorted(Comparator.reverseOrder())
                .filter(other -> largestFirst.get(other).surrounds(shell, progress))
                .findFirst()
                .orElse(-1);
    }

    /** Where the triangles along an edge do not pair up, patches that are closed stay apart, and the rest are one shell. */
    private static List<int[]> connected(TriangleMesh mesh) {
        EdgeTable edges = EdgeTable.of(mesh);
        DisjointSets patches = edges.patches();
        DisjointSets shells = edges.patches();
        for (int edge = 0; edge < edges.edgeCount(); edge++) {
            if (edges.sideCount(edge) > 2) {
                Map<Integer, Integer> imbalances = new HashMap<>();
                for (int which = 0; which < edges.sideCount(edge); which++) {
                    int side = edges.side(edge, which);
                    int direction = mesh.vertexAt(side) == edges.lowerVertex(edge) ? 1 : -1;
                    imbalances.merge(patches.leader(side / 3), direction, Integer::sum);
                }
                List<Integer> open = imbalances.keySet().stream()
                        .filter(patch -> imbalances.getOrDefault(patch, 0) != 0)
                        .toList();
                open.forEach(patch -> shells.join(open.get(0), patch));
            }
        }
        return shells.groups();
    }
}
