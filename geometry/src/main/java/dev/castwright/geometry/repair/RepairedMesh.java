package dev.castwright.geometry.repair;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Triangles from a file, mended into solids, with a sentence for the user about each kind of repair.
 *
 * <p>In order: cracks are welded, redundant triangles dropped, flipped ones turned, small holes patched, loose sheets
 * left out, and inside-out shells turned. A sound mesh comes through unchanged and with no notes.
 */
public final class RepairedMesh {
    /** Weld tolerances, as shares of the part's span. Each is tried only on what the one before left open. The first is only the rounding of a file, and goes unreported. */
    private static final double[] WELD_SHARES = {1e-6, 1e-5, 1e-4};

    /** A hole is small enough to patch up to this share of the surface. A larger one would be a guess at the shape. */
    private static final double LARGEST_HOLE_SHARE = 0.1;

    /** One solid, and for each of its triangles the one in the file that it is or that it borders. */
    public record Piece(TriangleMesh mesh, IntUnaryOperator sourceOf) {}

    private final List<String> notes = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private TriangleMesh mesh;

    /** For each triangle, the one in the file that it is or that it borders. */
    private int[] sources;

    private RepairedMesh(TriangleMesh original) {
        mesh = original;
        sources = IntStream.range(0, original.triangleCount()).toArray();
    }

    public static RepairedMesh of(TriangleMesh original, Progress progress) {
        RepairedMesh repair = new RepairedMesh(original);
        if (repair.dropRedundant() && repair.weld(progress.between(0.2, 0.4))) {
            repair.turnFlipped();
            progress.report(0.6);
            repair.patchHoles(progress);
            repair.separate(progress.between(0.8, 1));
        }
        return repair;
    }

    /** The solids, of which there are none if the triangles enclose nothing. */
    public List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns whether any triangle is left. */
    private boolean dropRedundant() {
        RedundantTriangles redundant = RedundantTriangles.of(mesh);
        int[] kept = IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> !redundant.contains(triangle))
                .toArray();
        if (kept.length == 0) {
            return false;
        }
        if (!redundant.repeated().isEmpty()) {
            notes.add("Removed " + Wording.count(redundant.repeated().cardinality(), "duplicate triangle") + ".");
        }
        mesh = mesh.select(kept);
        sources = Arrays.stream(kept).map(triangle -> sources[triangle]).toArray();
        return true;
    }

    /** Returns whether any triangle is left. */
    private boolean weld(Progress progress) {
        int merged = 0;
        double widest = 0;
        for (int step = 0; step < WELD_SHARES.length && EdgeTable.of(mesh).openEdgeCount() > 0; step++) {
            double tolerance = WELD_SHARES[step] * mesh.span();
            NearWeld weld = NearWeld.of(mesh, tolerance, progress);
            if (weld.merged() > 0) {
                mesh = weld.mesh();
                merged += step == 0 ? 0 : weld.merged();
                widest = tolerance;
                if (!dropRedundant()) {
                    return false;
                }
            }
        }
        if (merged > 0) {
            notes.add("Welded " + Wording.count(merged, "stray corner") + ", none further than "
                    + Wording.number(widest, 2) + " mm.");
        }
        return true;
    }

    private void turnFlipped() {
        BitSet flipped = FlippedTriangles.of(mesh);
        if (!flipped.isEmpty()) {
            mesh = mesh.flip(flipped::get);
            notes.add("Turned " + Wording.count(flipped.cardinality(), "flipped triangle") + " the right way out.");
        }
    }

    private void patchHoles(Progress progress) {
        double largestAllowed = LARGEST_HOLE_SHARE * mesh.area();
        IntStream.Builder corners = IntStream.builder();
        IntStream.Builder neighbours = IntStream.builder();
        List<TriangleMesh> patches = new ArrayList<>();
        for (MeshGap hole : MeshGap.allIn(mesh)) {
            progress.stopIfCancelled();
            TriangleMesh patch = hole.patch(mesh);
            if (patch.area() <= largestAllowed) {
                patches.add(patch);
                Arrays.stream(patch.corners()).forEach(corners);
                IntStream.range(0, patch.triangleCount())
                        .forEach(triangle -> neighbours.add(sources[hole.neighbour()]));
            }
        }
        if (!patches.isEmpty()) {
            mesh = mesh.withCorners(IntStream.concat(Arrays.stream(mesh.corners()), corners.build())
                    .toArray());
            sources =
                    IntStream.concat(Arrays.stream(sources), neighbours.build()).toArray();
            TriangleMesh largest = Collections.max(patches, Comparator.comparingDouble(TriangleMesh::area));
            notes.add("Closed " + Wording.count(patches.size(), "hole") + " in the surface. The largest is "
                    + Wording.number(largest.bounds().getDiagonal().norm()) + " mm across, at "
                    + Wording.point(largest.bounds().getCentroid()) + ".");
        }
    }

    private void separate(Progress progress) {
        Shells shells = Shells.of(mesh, progress);
        if (shells.sheetCount() > 0) {
            notes.add("Left out " + Wording.count(shells.sheetCount(), "loose sheet") + " with no thickness.");
        }
        if (shells.insideOutCount() > 0) {
            mesh = mesh.flip(shells.insideOut()::get);
            notes.add("Turned " + Wording.count(shells.insideOutCount(), "inside-out shell") + " the right way out.");
        }
        for (int[] triangles : shells.solids()) {
            pieces.add(new Piece(mesh.select(triangles), triangle -> sources[triangles[triangle]]));
        }
    }
}
