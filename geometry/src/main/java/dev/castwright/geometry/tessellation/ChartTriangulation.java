package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.collection.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A face's boundary drawn on a chart and triangulated, with the face's point for each of the chart's vertices. */
final class ChartTriangulation {
    /** The lattice reaches so many times as far as the chart, for points that lie a little beyond that. */
    private static final double LATTICE_MARGIN = 1.5;

    /** In the doubt of a face, a detour round a wall counts as this share of a wall that runs the wrong way. */
    private static final double DETOUR_DOUBT = 0.1;

    final Triangulation mesh = new Triangulation();
    final FaceMesh face = new FaceMesh();
    private final EdgeRecovery walls = EdgeRecovery.bounding(mesh);
    private final IntList pointOfVertex = new IntList();
    private final FaceChart.ChartPoint centre;
    private final double scale;

    /** How many walls have the inside on their left, and how many on their right. */
    private int agreeing;

    private int disagreeing;

    /** The chart reaches no further than this from its centre. */
    ChartTriangulation(FaceChart.ChartPoint centre, double reach) {
        this.centre = centre;
        scale = Triangulation.REACH / (LATTICE_MARGIN * reach);
        IntStream.range(0, Triangulation.FIRST_VERTEX).forEach(corner -> pointOfVertex.add(-1));
    }

    /** Draws the boundary, whose points must be the first of the face. */
    void draw(Boundary boundary, FaceChart.ChartPoint[] spots) {
        int[] vertices = new int[spots.length];
        // Coarse to fine: points taken in their order round a loop would each flip most of the sides.
        for (int stride = Integer.highestOneBit(Math.max(1, spots.length)); stride > 0; stride /= 2) {
            for (int point = stride - 1; point < spots.length; point += 2 * stride) {
                vertices[point] =
                        insert(spots[point], point, point < stride ? 0 : mesh.sideFrom(vertices[point - stride]));
            }
        }
        for (int segment = 0; segment < boundary.segmentCount(); segment++) {
            int from = boundary.from(segment);
            int to = boundary.to(segment);
            if (vertices[from] != vertices[to]) {
                walls.add(vertices[from], vertices[to]);
            }
            // Points that fell on one vertex are stitched to it.
            face.triangle(from, to, pointOf(vertices[to]));
            face.triangle(from, pointOf(vertices[to]), pointOf(vertices[from]));
        }
        for (int at = 0; at < walls.slivers.size(); at += 3) {
            face.triangle(
                    pointOf(walls.slivers.get(at)),
                    pointOf(walls.slivers.get(at + 1)),
                    pointOf(walls.slivers.get(at + 2)));
        }
    }

    /** Closes the chart with a ring of walls that is no edge of the face: a pole spread out, or a cut through a torus. */
    void drawRim(List<FaceChart.ChartPoint> spots, int[] points) {
        EdgeRecovery rim = EdgeRecovery.bounding(mesh);
        int[] vertices = IntStream.range(0, points.length)
                .map(at -> insert(spots.get(at), points[at], 0))
                .toArray();
        for (int at = 0; at < vertices.length; at++) {
            rim.add(vertices[at], vertices[(at + 1) % vertices.length]);
        }
    }

    /** Finds the inside, once all walls are drawn. */
    void fill() {
        mesh.fill();
        for (int side : wallSides()) {
            agreeing += mesh.isInside(side) ? 1 : 0;
            disagreeing += mesh.isInside(side) ? 0 : 1;
        }
        face.doubt = (Math.min(agreeing, disagreeing) + DETOUR_DOUBT * walls.crossings)
                / Math.max(1.0, walls.made.size() / 2.0);
    }

    /** Whether the boundary runs anticlockwise on the chart, or the given default if there is no boundary. */
    boolean runsAnticlockwise(boolean otherwise) {
        return agreeing == disagreeing ? otherwise : agreeing > disagreeing;
    }

    /** Adds the inside triangles to the face, and returns it. */
    FaceMesh finish(boolean anticlockwise, boolean turnNormals) {
        IntPredicate keepsOrder =
                agreeing > 0 && disagreeing > 0 ? lobeByLobe(anticlockwise) : triangle -> anticlockwise;
        for (int side = 0; side < mesh.sideCount(); side += 3) {
            if (mesh.isInside(side)) {
                int second = keepsOrder.test(side / 3) ? 1 : 2;
                face.triangle(
                        pointOf(mesh.start(side)),
                        pointOf(mesh.start(side + second)),
                        pointOf(mesh.start(side + 3 - second)));
            }
        }
        if (turnNormals) {
            face.normals.replaceAll(Vector3D::negate);
        }
        return face;
    }

    /** A boundary that twists leaves a lobe that it runs round the other way. To close, that must face the other way too. */
    private IntPredicate lobeByLobe(boolean otherwise) {
        DisjointSets lobes = new DisjointSets(mesh.sideCount() / 3);
        for (int side = 0; side < mesh.sideCount(); side++) {
            if (mesh.isInside(side) && !mesh.isWall(side)) {
                lobes.join(side / 3, mesh.twin(side) / 3);
            }
        }
        int[] votes = new int[mesh.sideCount() / 3];
        for (int side : wallSides()) {
            votes[lobes.leader((mesh.isInside(side) ? side : mesh.twin(side)) / 3)] += mesh.isInside(side) ? 1 : -1;
        }
        return triangle -> votes[lobes.leader(triangle)] == 0 ? otherwise : votes[lobes.leader(triangle)] > 0;
    }

    /** The sides that run along the boundary in its direction. */
    private int[] wallSides() {
        return IntStream.range(0, walls.made.size() / 2)
                .map(wall -> walls.between(walls.made.get(2 * wall), walls.made.get(2 * wall + 1)))
                .filter(side -> side >= 0 && mesh.isWall(side))
                .toArray();
    }

    int pointOf(int vertex) {
        return pointOfVertex.get(vertex);
    }

    FaceChart.ChartPoint spotOf(int vertex) {
        return new FaceChart.ChartPoint(centre.x() + mesh.x(vertex) / scale, centre.y() + mesh.y(vertex) / scale);
    }

    /** The first side of the triangle that holds a spot, by a walk from some side. */
    int locate(FaceChart.ChartPoint spot, int from) {
        return mesh.locate(lattice(spot.x() - centre.x()), lattice(spot.y() - centre.y()), from);
    }

    /** Adds a vertex for one of the face's points, unless there is one at its spot already. */
    int insert(FaceChart.ChartPoint spot, int point, int nearSide) {
        int vertex =
                mesh.insert(lattice(spot.x() - centre.x()), lattice(spot.y() - centre.y()), locate(spot, nearSide));
        if (vertex == pointOfVertex.size()) {
            pointOfVertex.add(point);
        }
        return vertex;
    }

    private int lattice(double coordinate) {
        return (int) Math.max(-Triangulation.REACH, Math.min(Triangulation.REACH, Math.rint(scale * coordinate)));
    }
}
