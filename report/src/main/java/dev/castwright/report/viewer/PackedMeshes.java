package dev.castwright.report.viewer;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.rendering.model.ShadedMesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Whole numbers, points and meshes as the compressed text that meshes.js reads. Points are rounded to a lattice, and are relative to its origin. */
final class PackedMeshes {

    /** The factor by which the cubes grow, each time that a mesh still has too many triangles. */
    private static final double COARSER = 1.25;

    /** More than the cubes along any scene. */
    private static final long BASE = 1_999_993;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Vector3D origin;
    private final double lattice;

    /** The lattice's side is in millimetres. */
    PackedMeshes(Vector3D origin, double lattice) {
        this.origin = origin;
        this.lattice = lattice;
    }

    /** As a zigzag varint, so that small numbers of either sign take one byte. */
    void add(int number) {
        int folded = (number << 1) ^ (number >> 31);
        while (folded >>> 7 != 0) {
            bytes.write((folded & 127) | 128);
            folded >>>= 7;
        }
        bytes.write(folded);
    }

    /** Each coordinate is a step from the point before. */
    void add(List<Vector3D> points) {
        add(points.size());
        for (Axis axis : Axis.values()) {
            int before = 0;
            for (Vector3D point : points) {
                int step = (int) Math.round((axis.of(point) - axis.of(origin)) / lattice);
                add(step - before);
                before = step;
            }
        }
    }

    /**
     * Adds its vertices, its corners and its creases, and returns the triangles that are kept. One with too many is coarsened, by
     * merging the vertices in each cube of a wider lattice.
     */
    int[] add(TriangleMesh mesh, int mostTriangles) {
        int[] creases = ShadedMesh.of(mesh).creases();
        int[] merged;
        int[] kept;
        double side = lattice;
        do {
            merged = merged(mesh, creases, side);
            kept = withThreeCorners(mesh, merged);
            side = Math.max(COARSER * side, Math.sqrt(mesh.area() / mostTriangles) / 8);
        } while (kept.length > mostTriangles);
        addTriangles(mesh, kept, merged);
        addCreases(mesh, creases, merged);
        return kept;
    }

    /** Vertices are numbered in the order of their first use. A corner counts back from the next new one, so that most are small. */
    private void addTriangles(TriangleMesh mesh, int[] kept, int[] merged) {
        int[] numbers = new int[mesh.vertexCount()];
        List<Vector3D> points = new ArrayList<>();
        IntList backwards = new IntList();
        for (int corner = 0; corner < 3 * kept.length; corner++) {
            int vertex = merged[mesh.vertexAt(3 * kept[corner / 3] + corner % 3)];
            if (numbers[vertex] == 0) {
                points.add(mesh.position(vertex));
                numbers[vertex] = points.size();
                backwards.add(0);
            } else {
                backwards.add(points.size() + 1 - numbers[vertex]);
            }
        }
        add(points);
        add(kept.length);
        Arrays.stream(backwards.toArray()).forEach(this::add);
    }

    /** Adds the two ends of each crease that has not been merged into a point. */
    private void addCreases(TriangleMesh mesh, int[] creases, int[] merged) {
        add(IntStream.range(0, creases.length / 2)
                .filter(at -> merged[creases[2 * at]] != merged[creases[2 * at + 1]])
                .flatMap(at -> IntStream.of(2 * at, 2 * at + 1))
                .mapToObj(at -> mesh.position(merged[creases[at]]))
                .toList());
    }

    String text() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new DeflaterOutputStream(packed)) {
            bytes.writeTo(stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    /** For each vertex, the one that stands for its cube. That is on a crease if any is, so that edges stay sharp. */
    private int[] merged(TriangleMesh mesh, int[] creases, double side) {
        Map<Long, Integer> chosen = new HashMap<>(2 * mesh.vertexCount());
        Arrays.stream(creases).forEach(vertex -> chosen.putIfAbsent(cube(mesh.position(vertex), side), vertex));
        return IntStream.range(0, mesh.vertexCount())
                .map(vertex -> chosen.computeIfAbsent(cube(mesh.position(vertex), side), any -> vertex))
                .toArray();
    }

    /** Its three indices are the digits of one number, in an odd base so that the numbers hash well. */
    private long cube(Vector3D point, double side) {
        Vector3D place = point.subtract(origin);
        return (Math.round(place.getX() / side) * BASE + Math.round(place.getY() / side)) * BASE
                + Math.round(place.getZ() / side);
    }

    private static int[] withThreeCorners(TriangleMesh mesh, int[] merged) {
        return IntStream.range(0, mesh.triangleCount())
                .filter(triangle -> {
                    int first = merged[mesh.vertexAt(3 * triangle)];
                    int second = merged[mesh.vertexAt(3 * triangle + 1)];
                    int third = merged[mesh.vertexAt(3 * triangle + 2)];
                    return first != second && second != third && third != first;
                })
                .toArray();
    }
}
