package dev.castwright.analysis.thickness;

import dev.castwright.analysis.wall.Wall;
import dev.castwright.analysis.wall.WallGauge;
import dev.castwright.geometry.DisjointSets;
import dev.castwright.geometry.Parallel;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The places, sampled over the whole surface, where the metal or the die is thinner than a limit.
 *
 * <p>They come from the mesh rather than the voxels, so a wall that is too thin for the grid is still found.
 *
 * @param spacing the greatest distance between neighbouring samples
 */
record ThinSpots(List<Spot> spots, double spacing) {
    private static final double SAMPLES_PER_WALL = 3;
    private static final double MOST_SAMPLES = 150_000;

    /** A wall, and the area of the surface for which it stands. */
    record Spot(Wall wall, double area) {}

    private record Cell(long x, long y, long z) {}

    static ThinSpots of(WallGauge gauge, double limit, double typicalWall, Bounds3D within, Progress progress) {
        TriangleMesh mesh = gauge.skin().mesh();
        double spacing = Math.max(
                Math.min(typicalWall, within.getDiagonal().norm() / 20) / SAMPLES_PER_WALL,
                Math.sqrt(mesh.area() / MOST_SAMPLES));
        double faulty = limit * (1 - Limits.AT_LIMIT);
        List<List<Spot>> found = Parallel.map(mesh.triangleCount(), progress, triangle -> {
            List<Spot> spots = new ArrayList<>();
            for (SurfaceSample sample : SurfaceSample.cover(mesh, triangle, spacing)) {
                Wall wall = gauge.behind(sample.point(), sample.normal(), faulty);
                if (wall != null && within.contains(wall.centre())) {
                    spots.add(new Spot(wall, sample.area()));
                }
            }
            return spots;
        });
        return new ThinSpots(found.stream().flatMap(List::stream).toList(), spacing);
    }

    /** The spots in groups that touch, judged on cells a little wider than the spacing. */
    List<List<Spot>> clusters() {
        DisjointSets groups = new DisjointSets(spots.size());
        Map<Cell, Integer> firstInCell = new HashMap<>();
        for (int index = 0; index < spots.size(); index++) {
            Vector3D place = spots.get(index).wall.centre().multiply(1 / (1.2 * spacing));
            Cell cell = new Cell(Math.round(place.getX()), Math.round(place.getY()), Math.round(place.getZ()));
            Integer first = firstInCell.putIfAbsent(cell, index);
            if (first != null) {
                groups.join(index, first);
            }
            for (int near = 0; first == null && near < 27; near++) {
                Integer other = firstInCell.get(
                        new Cell(cell.x + near % 3 - 1, cell.y + near / 3 % 3 - 1, cell.z + near / 9 - 1));
                if (other != null) {
                    groups.join(index, other);
                }
            }
        }
        return groups.groups().stream()
                .map(group -> Arrays.stream(group).mapToObj(spots::get).toList())
                .toList();
    }
}
