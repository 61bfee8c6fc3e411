package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.surface.Uv;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Adds points within a curved face: the nodes of its chart's grid, then the middles of sides that still stray too far. */
final class InteriorRefinement {
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_POINTS = 400_000;

    /** A new point keeps this share of the local spacing from the boundary, or it would make a sliver. */
    private static final double CLEARANCE = 0.3;

    private final ChartTriangulation triangulation;
    private final Triangulation mesh;
    private final FaceMesh face;
    private final FaceChart chart;
    private final Tolerance tolerance;
    private int lastTriangle;

    InteriorRefinement(ChartTriangulation triangulation, FaceChart chart, Tolerance tolerance) {
        this.triangulation = triangulation;
        this.chart = chart;
        this.tolerance = tolerance;
        mesh = triangulation.mesh;
        face = triangulation.face;
    }

    void addGrid(Progress progress) {
        boolean goesRound = chart.domain.u.periodic();
        for (int row = 1; row < chart.rowCount(); row++) {
            progress.stopIfCancelled();
            int nodes = chart.nodesIn(row);
            double step = chart.columnCount() / (double) nodes;
            for (int node = goesRound ? 0 : 1; node < nodes; node++) {
                double column = step * (row % 2 == 0 ? node : nodes - node);
                FaceChart.ChartPoint spot = chart.spotAt(column, row);
                offer(
                        spot,
                        Math.min(
                                spot.distance(chart.spotAt(column, row + 1.0)),
                                spot.distance(chart.spotAt(column + step, row))));
            }
        }
    }

    /** A pole within the face, which is at the centre of its chart. */
    void addPole(double v) {
        Surface surface = chart.domain.surface;
        FaceChart.ChartPoint centre = new FaceChart.ChartPoint(0, 0);
        if (isClear(centre, surface instanceof Ball ? 1 : 1e-3)) {
            triangulation.insert(
                    centre,
                    face.add(surface.point(0, v), surface instanceof Ball ? surface.normal(0, v) : Vector3D.ZERO),
                    lastTriangle);
        }
    }

    void refine(Progress progress) {
        double bendLimit = 2 * Math.sin(Math.toRadians(tolerance.angle()) / 2);
        int checked = 0;
        for (int round = 0;
                round < MOST_ROUNDS && checked < mesh.vertexCount() && mesh.vertexCount() < MOST_POINTS;
                round++) {
            progress.stopIfCancelled();
            int fresh = checked;
            checked = mesh.vertexCount();
            for (int side = 0; side < mesh.sideCount(); side++) {
                int from = mesh.start(side);
                int to = mesh.end(side);
                if (from < to
                        && to >= fresh
                        && to < checked
                        && mesh.isInside(side)
                        && !mesh.isWall(side)
                        && strays(triangulation.pointOf(from), triangulation.pointOf(to), bendLimit)) {
                    FaceChart.ChartPoint one = triangulation.spotOf(from);
                    FaceChart.ChartPoint other = triangulation.spotOf(to);
                    lastTriangle = side;
                    offer(
                            new FaceChart.ChartPoint((one.x() + other.x()) / 2, (one.y() + other.y()) / 2),
                            one.distance(other) / 8);
                }
            }
        }
    }

    /** An arc stands off its chord by an eighth of the chord times the turn of the normal along it. */
    private boolean strays(int from, int to, double bendLimit) {
        Vector3D first = face.normals.get(from);
        Vector3D second = face.normals.get(to);
        if (first.equals(Vector3D.ZERO) || second.equals(Vector3D.ZERO)) {
            return false;
        }
        Vector3D chord = face.points.get(to).subtract(face.points.get(from));
        Vector3D bend = second.subtract(first);
        return Math.abs(VectorMath.dot(chord, bend)) / 8 > tolerance.chord()
                || (VectorMath.length(bend) > bendLimit && VectorMath.length(chord) > 4 * tolerance.chord());
    }

    private void offer(FaceChart.ChartPoint spot, double spacing) {
        if (isClear(spot, spacing)) {
            Uv place = chart.placeOf(spot);
            Surface surface = chart.domain.surface;
            triangulation.insert(
                    spot,
                    face.add(surface.point(place.u(), place.v()), surface.normal(place.u(), place.v())),
                    lastTriangle);
        }
    }

    /** Whether a spot is in the face, and clear of the corners and walls of its triangle and the next ones. */
    private boolean isClear(FaceChart.ChartPoint spot, double spacing) {
        lastTriangle = triangulation.locate(spot, lastTriangle);
        if (!mesh.isInside(lastTriangle)) {
            return false;
        }
        double clearance = CLEARANCE * spacing;
        for (int side = lastTriangle; side < lastTriangle + 3; side++) {
            int beyond = mesh.twin(side);
            if (spot.distance(triangulation.spotOf(mesh.start(side))) < clearance
                    || isNearWall(spot, side, clearance)
                    || isNearWall(spot, Triangulation.next(beyond), clearance)
                    || isNearWall(spot, Triangulation.previous(beyond), clearance)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNearWall(FaceChart.ChartPoint spot, int side, double clearance) {
        if (!mesh.isWall(side)) {
            return false;
        }
        Vector3D point = flat(spot);
        return VectorMath.distance(
                        point,
                        VectorMath.nearestOnSegment(
                                flat(triangulation.spotOf(mesh.start(side))),
                                flat(triangulation.spotOf(mesh.end(side))),
                                point))
                < clearance;
    }

    private static Vector3D flat(FaceChart.ChartPoint spot) {
        return Vector3D.of(spot.x(), spot.y(), 0);
    }
}
