package dev.castwright.analysis.gate;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.OrientedBox;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A gate laid on a part's surface. What of it overhangs the part is dropped, so a wide round gate on a thin edge is a slot.
 *
 * @param frame at its centre, with x along its width and z into the metal
 * @param inlets points just inside the surface that evenly cover it
 * @param spacing between the inlets
 */
public record SeatedGate(Gate gate, Frame frame, List<Inlet> inlets, double spacing) {
    private static final int INLETS = 1800;
    private static final int ROUND_STEPS = 32;

    /** A gate snaps to the surface from half its own size away, or from this share of the part's if that is more. */
    private static final double SNAP_SHARE = 0.02;

    /** The sine of the least angle between the way along a gate and the normal under it. */
    private static final double LEAST_SLANT = 1e-3;

    /** Inlets lie this share of the part's size under the surface. */
    private static final double LIFT_SHARE = 1e-5;

    /** As a share of its distance from the centre: a point this near to the border is on it. */
    private static final double BORDER_ROUNDING = 1e-6;

    /** The cosine to the gate's normal under which a triangle is too steep for the gate to cover. */
    private static final double LEAST_FACING = 0.3;

    /** The first, rough lattice over a gate has so many rows across it. */
    private static final double ROUGH_ROWS = 40;

    /** Where some metal enters, the way that it goes, and its offset from the middle of the jet. */
    public record Inlet(Vector3D point, Vector3D direction, Vector3D offset) {}

    /** Throws {@link InputException} if the gate is too far from the surface, or points out of the part. */
    public static SeatedGate of(Gate gate, TriangleTree skin) {
        return of(gate, skin, INLETS);
    }

    /** The same with about so many inlets. */
    public static SeatedGate of(Gate gate, TriangleTree skin, int inlets) {
        Frame frame = seat(gate, skin);
        List<Vector3D> under = covered(
                gate.isOutlined() || gate.along() != null ? gate : Gate.round(gate.centre(), gate.size()),
                frame,
                skin,
                gate.size() / ROUGH_ROWS);
        if (gate.along() == null) {
            frame = Frame.of(frame.origin(), frame.z(), frame.longestWay(under));
        }
        double spacing = spacingFor(inlets, gate, frame, skin);
        List<Vector3D> points = covered(gate, frame, skin, spacing);
        if (points.isEmpty()) {
            throw new InputException("The gate at " + Wording.point(gate.centre()) + " covers none of the surface");
        }
        return new SeatedGate(gate, frame, inlets(gate, frame, points), spacing);
    }

    /** In mm², as seen along the normal. */
    public double area() {
        return inlets.size() * spacing * spacing;
    }

    /** The cells that its metal enters. Throws {@link InputException} if its wall falls through the grid. */
    public Set<Integer> cells(Cavity cavity) {
        Set<Integer> cells = inlets.stream()
                .map(Inlet::point)
                .filter(point ->
                        cavity.cellNear(point) >= 0 && cavity.isOpen(point, cavity.centre(cavity.cellNear(point))))
                .map(cavity::cellNear)
                .collect(Collectors.toSet());
        if (cells.isEmpty()) {
            throw new InputException("The wall at the gate at " + Wording.point(gate.centre())
                    + " is too thin for voxels of " + Wording.number(cavity.grid.voxel()) + " mm. Use a smaller voxel");
        }
        return cells;
    }

    /** Whether a point of the surface is in it. */
    public boolean covers(Vector3D point) {
        return VectorMath.distance(point, frame.origin()) < gate.size()
                && inlets.stream().anyMatch(inlet -> VectorMath.distance(inlet.point, point) < spacing);
    }

    public Vector3D direction() {
        return directionOf(gate, frame);
    }

    /** Its outline on the surface, and an arrow for its direction. */
    public Sketch sketch(int number) {
        return new Sketch(
                "Gate " + number,
                border(gate, frame).stream()
                        .map(point -> frame.point(point.getX(), point.getY(), 0))
                        .toList(),
                frame.origin(),
                direction());
    }

    /** The spacing of a lattice that has about so many points on what the gate covers. */
    private static double spacingFor(int inlets, Gate gate, Frame frame, TriangleTree skin) {
        double finest = Math.min(gate.size(), Objects.requireNonNullElse(gate.thickness(), gate.size())) / 4;
        double first = Math.max(gate.size() / 400, Math.min(gate.size() / ROUGH_ROWS, finest));
        double spacing = Math.max(
                gate.size() / 400,
                first * Math.sqrt((covered(gate, frame, skin, first).size() + 1.0) / inlets));
        if (gate.thickness() != null) {
            // Whole rows fit a rectangle's shorter side, where part of a row would be much of its area.
            double half = Math.min(gate.width(), gate.thickness()) / 2;
            spacing = Math.max(gate.size() / 800, half / Rounding.up(half / spacing));
        }
        return spacing;
    }

    private static Frame seat(Gate gate, TriangleTree skin) {
        double snap = Math.max(gate.size() / 2, SNAP_SHARE * skin.mesh().sheetSide());
        for (Vector3D point : gate.outline()) {
            double distance = skin.nearest(point).distance();
            if (distance > snap) {
                throw new InputException("The gate at " + Wording.point(point) + " is " + Wording.number(distance)
                        + " mm from the surface; it snaps only within " + Wording.number(snap) + " mm");
            }
        }
        Hit nearest = skin.nearest(gate.centre());
        Vector3D inward = skin.mesh().normal(nearest.triangle()).negate();
        if (gate.isOutlined()) {
            Vector3D across = PolygonTriangles.areaVector(gate.outline());
            inward = across.dot(inward) < 0 ? across.negate() : across;
        }
        if (gate.along() != null
                && gate.along().normalize().cross(inward.normalize()).norm() < LEAST_SLANT) {
            throw new InputException("The gate at " + Wording.point(gate.centre()) + " cannot lie along "
                    + Wording.direction(gate.along()) + ", which is square to the surface there");
        }
        return Frame.of(
                nearest.point(),
                inward,
                gate.along() == null
                        ? OrientedBox.around(skin.mesh()).longestAcross(inward.normalize())
                        : gate.along());
    }

    private static Vector3D directionOf(Gate gate, Frame frame) {
        return gate.direction() == null ? frame.z() : gate.direction().normalize();
    }

    private static List<Inlet> inlets(Gate gate, Frame frame, List<Vector3D> points) {
        Vector3D direction = directionOf(gate, frame);
        if (direction.dot(frame.z()) <= 0) {
            throw new InputException("The gate at " + Wording.point(gate.centre())
                    + " points out of the part, whose inward normal there is " + Wording.direction(frame.z()));
        }
        Vector3D middle = Vector3D.centroid(points);
        Vector3D sideways = Frame.of(middle, direction, frame.x()).x();
        double halfWidth = 1e-12
                + points.stream()
                        .mapToDouble(point -> Math.abs(middle.vectorTo(point).dot(sideways)))
                        .max()
                        .orElseThrow();
        return points.stream()
                .map(point -> {
                    Vector3D offset = middle.vectorTo(point);
                    double angle = Math.toRadians(gate.fan()) / 2 * offset.dot(sideways) / halfWidth;
                    Vector3D way = direction.multiply(Math.cos(angle)).add(Math.sin(angle), sideways);
                    return new Inlet(point, way, offset.subtract(offset.dot(way), way));
                })
                .toList();
    }

    /** The points of a lattice within the gate, each dropped onto the surface if that is near. */
    private static List<Vector3D> covered(Gate gate, Frame frame, TriangleTree skin, double spacing) {
        List<Vector3D> border = border(gate, frame);
        Bounds3D box = Bounds3D.from(border);
        int columns = Rounding.up(Math.max(-box.getMin().getX(), box.getMax().getX()) / spacing);
        int rows = Rounding.up(Math.max(-box.getMin().getY(), box.getMax().getY()) / spacing);
        List<Vector3D> points = new ArrayList<>();
        for (int row = -rows; row < rows; row++) {
            for (int column = -columns; column < columns; column++) {
                double x = (column + 0.5) * spacing;
                double y = (row + 0.5) * spacing;
                // The surface may curve away under the gate by half its distance from the centre.
                double reach = 0.5 * Math.hypot(x, y) + spacing;
                // A point just on the border is left out on every side alike, or a symmetric gate would lean.
                Hit hit = encloses(border, x * (1 + BORDER_ROUNDING), y * (1 + BORDER_ROUNDING))
                        ? skin.cast(
                                frame.point(x, y, -reach),
                                frame.z(),
                                2 * reach,
                                triangle -> skin.mesh().normal(triangle).dot(frame.z()) < -LEAST_FACING)
                        : null;
                if (hit != null) {
                    points.add(hit.point().add(LIFT_SHARE * skin.mesh().span(), frame.z()));
                }
            }
        }
        return points;
    }

    /** In the frame's coordinates. */
    private static List<Vector3D> border(Gate gate, Frame frame) {
        if (gate.isOutlined()) {
            return gate.outline().stream().map(frame::local).toList();
        }
        double half = gate.width() / 2;
        if (gate.thickness() != null) {
            double side = gate.thickness() / 2;
            return List.of(
                    Vector3D.of(half, side, 0),
                    Vector3D.of(-half, side, 0),
                    Vector3D.of(-half, -side, 0),
                    Vector3D.of(half, -side, 0));
        }
        return IntStream.range(0, ROUND_STEPS)
                .mapToDouble(step -> 2 * Math.PI * step / ROUND_STEPS)
                .mapToObj(angle -> Vector3D.of(half * Math.cos(angle), half * Math.sin(angle), 0))
                .toList();
    }

    private static boolean encloses(List<Vector3D> border, double x, double y) {
        boolean inside = false;
        for (int at = 0; at < border.size(); at++) {
            Vector3D from = border.get(at);
            Vector3D to = border.get((at + 1) % border.size());
            if ((from.getY() > y) != (to.getY() > y)) {
                inside ^= x < from.getX() + (to.getX() - from.getX()) * (y - from.getY()) / (to.getY() - from.getY());
            }
        }
        return inside;
    }

    /** In mm²: its area square to the metal's way. */
    public double throat() {
        return area() * direction().dot(frame().z());
    }
}
