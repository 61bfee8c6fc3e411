package dev.castwright.geometry.cut;

import dev.castwright.geometry.surface.Uv;
import dev.castwright.geometry.tessellation.LatticeTriangles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

/** One triangle, divided along some cuts into smaller ones. Cuts are rounded to a millionth of its sides. */
public final class TriangleCut {
    /** The steps along each side. */
    static final int STEPS = 1 << 20;

    /** One of the smaller triangles, which runs round as the whole does. */
    public record Piece(Uv a, Uv b, Uv c) {
        public static final Piece WHOLE = new Piece(new Uv(0, 0), new Uv(1, 0), new Uv(0, 1));

        public Uv centre() {
            return new Uv((a.u() + b.u() + c.u()) / 3, (a.v() + b.v() + c.v()) / 3);
        }

        /** Its share of the whole's area. */
        public double share() {
            return (b.u() - a.u()) * (c.v() - a.v()) - (c.u() - a.u()) * (b.v() - a.v());
        }

        public List<Cut> sides() {
            return List.of(new Cut(a, b), new Cut(b, c), new Cut(c, a));
        }
    }

    /** A place in whole steps. Side {@code s} runs from corner {@code s} to the next. */
    record GridPoint(int u, int v) {
        static GridPoint near(Uv place) {
            int u = Math.max(0, Math.min(STEPS, (int) Math.round(place.u() * STEPS)));
            int v = Math.max(0, Math.min(STEPS - u, (int) Math.round(place.v() * STEPS)));
            return new GridPoint(u, (1 - place.u() - place.v()) * STEPS < 0.5 ? STEPS - u : v);
        }

        static GridPoint on(int side, int step) {
            return side == 0
                    ? new GridPoint(step, 0)
                    : side == 1 ? new GridPoint(STEPS - step, step) : new GridPoint(0, STEPS - step);
        }

        /** The side that it is on, or -1. A corner is on the side that starts there. */
        int side() {
            return v == 0 && u < STEPS ? 0 : u + v == STEPS && v < STEPS ? 1 : u == 0 ? 2 : -1;
        }

        /** How far along its side it is. */
        int step() {
            return side() == 0 ? u : side() == 1 ? v : STEPS - v;
        }

        Uv place() {
            return new Uv(u / (double) STEPS, v / (double) STEPS);
        }
    }

    private TriangleCut() {}

    public static List<Piece> of(List<Cut> cuts) {
        return pieces(noded(ends(cuts)), List.of());
    }

    /** The start and the end of each cut, one cut after another. */
    static List<GridPoint> ends(List<Cut> cuts) {
        return cuts.stream()
                .flatMap(cut -> Stream.of(GridPoint.near(cut.from()), GridPoint.near(cut.to())))
                .toList();
    }

    /** The cuts, broken where they meet. */
    static List<GridPoint> noded(List<GridPoint> ends) {
        if (ends.size() <= 2) {
            return ends;
        }
        List<SegmentString> lines = new ArrayList<>();
        for (int at = 0; at < ends.size(); at += 2) {
            lines.add(new NodedSegmentString(
                    ends.subList(at, at + 2).stream()
                            .map(spot -> new Coordinate(spot.u, spot.v))
                            .toArray(Coordinate[]::new),
                    null));
        }
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(lines);
        List<GridPoint> noded = new ArrayList<>();
        for (Object line : noder.getNodedSubstrings()) {
            Coordinate[] points = ((SegmentString) line).getCoordinates();
            for (int at = 1; at < points.length; at++) {
                noded.add(gridPoint(points[at - 1]));
                noded.add(gridPoint(points[at]));
            }
        }
        return noded;
    }

    private static GridPoint gridPoint(Coordinate inSteps) {
        return GridPoint.near(new Uv(inSteps.x / STEPS, inSteps.y / STEPS));
    }

    /** The pieces between cuts that do not cross, with some further spots on the sides as corners. */
    static List<Piece> pieces(List<GridPoint> ends, List<GridPoint> onSides) {
        if (ends.isEmpty() && onSides.isEmpty()) {
            return List.of(Piece.WHOLE);
        }
        List<GridPoint> rim = Stream.of(
                        ends, onSides, List.of(GridPoint.on(0, 0), GridPoint.on(1, 0), GridPoint.on(2, 0)))
                .flatMap(List::stream)
                .filter(spot -> spot.side() >= 0)
                .distinct()
                .sorted(Comparator.comparingInt(GridPoint::side).thenComparingInt(GridPoint::step))
                .toList();
        List<GridPoint> spots = Stream.concat(rim.stream(), ends.stream()).toList();
        IntStream rimWalls = IntStream.range(0, rim.size()).flatMap(at -> IntStream.of(at, (at + 1) % rim.size()));
        IntStream cutWalls = IntStream.range(rim.size(), spots.size());
        int[] corners = LatticeTriangles.of(
                spots.stream()
                        .flatMapToInt(spot -> IntStream.of(spot.u, spot.v))
                        .toArray(),
                IntStream.concat(rimWalls, cutWalls).toArray());
        return IntStream.range(0, corners.length / 3)
                .mapToObj(at -> new Piece(
                        spots.get(corners[3 * at]).place(),
                        spots.get(corners[3 * at + 1]).place(),
                        spots.get(corners[3 * at + 2]).place()))
                .toList();
    }
}
