package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Surface;
import dev.castwright.geometry.surface.Uv;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The part of its surface's parameters that a face takes up.
 *
 * <p>If the face goes right round, it does so in u, and any poles are at the ends of v: the surface's parameters are
 * swapped where need be. The ranges are periodic only where the face goes right round.
 */
final class ParameterDomain {
    /** A side is a pole, and a point is on it, within this share of the chord tolerance. */
    private static final double POLE_CHORDS = 0.05;

    /** What an end of v is to a face. */
    enum End {
        PLAIN,
        /** A pole on the boundary. */
        TOUCHED_POLE,
        /** A pole within the face. */
        HELD_POLE
    }

    final Surface surface;

    /** The parameters of each of the boundary's points. */
    final Uv[] places;

    final boolean[] atPole;
    Range u;
    Range v;
    End low = End.PLAIN;
    End high = End.PLAIN;

    private final Boundary boundary;
    private final boolean sameSense;

    private ParameterDomain(Surface surface, boolean sameSense, Boundary boundary, Uv[] places) {
        this.surface = surface;
        this.sameSense = sameSense;
        this.boundary = boundary;
        this.places = places;
        atPole = new boolean[places.length];
        u = surface.uRange();
        v = surface.vRange();
    }

    /** The sense says whether the face's outward normal is the surface's. */
    static ParameterDomain of(Surface surface, boolean sameSense, Boundary boundary, Tolerance tolerance) {
        Uv[] places = new Uv[boundary.points.size()];
        for (int point = 0; point < places.length; point++) {
            places[point] = surface.locate(boundary.points.get(point), point == 0 ? null : places[point - 1]);
        }
        ParameterDomain plain = new ParameterDomain(surface, sameSense, boundary, places.clone());
        ParameterDomain swapped = new ParameterDomain(
                new TransposedSurface(surface),
                !sameSense,
                boundary,
                Arrays.stream(places).map(Uv::swapped).toArray(Uv[]::new));
        double reach = POLE_CHORDS * tolerance.chord();
        boolean polesAcross = !(surface instanceof Analytic) && !plain.hasPole(reach) && swapped.hasPole(reach);
        if (!polesAcross) {
            plain.measure(reach);
            if (plain.u.periodic() || !plain.v.periodic()) {
                return plain;
            }
        }
        swapped.measure(reach);
        return swapped;
    }

    private boolean hasPole(double reach) {
        return pole(v.low(), reach) != null || pole(v.high(), reach) != null;
    }

    /** The point to which an end of v shrinks, if it does. */
    private @Nullable Vector3D pole(double end, double reach) {
        if (v.periodic() || Double.isInfinite(end) || Double.isInfinite(u.length())) {
            return null;
        }
        Vector3D first = surface.point(u.low(), end);
        // Uneven shares, so that no symmetry of the surface brings the three points together.
        return VectorMath.distance(first, surface.point(u.at(0.37), end)) < reach
                        && VectorMath.distance(first, surface.point(u.at(0.81), end)) < reach
                ? first
                : null;
    }

    private void measure(double reach) {
        Vector3D lowPole = pole(v.low(), reach);
        Vector3D highPole = pole(v.high(), reach);
        snapToPoles(lowPole, highPole, reach);
        BoundaryCoverage alongV = new BoundaryCoverage(v, u, steps(false));
        if (surface instanceof Ball) {
            // The sphere has been turned so that its far pole is off the face, unless there is nothing but face.
            low = low == End.PLAIN ? End.HELD_POLE : low;
            high = places.length == 0 ? End.HELD_POLE : End.PLAIN;
            v = Range.of(v.low(), alongV.span().high());
        } else {
            Range whole = v;
            u = extent(new BoundaryCoverage(u, v, steps(true)), u);
            v = extent(alongV, v);
            if (u.periodic() && !whole.periodic()) {
                holdPoles(alongV, lowPole != null, highPole != null);
                v = Range.of(low == End.PLAIN ? v.low() : whole.low(), high == End.PLAIN ? v.high() : whole.high());
            } else if (u.periodic() && v.periodic()) {
                double cut = alongV.widestGap(true)
                        .orElseThrow(() -> new IllegalStateException("its edges wind both ways round its surface"))
                        .at(0.5);
                v = new Range(cut, cut + whole.length(), true);
            }
        }
        if (!(u.length() > 0 && v.length() > 0 && Double.isFinite(u.length() + v.length()))) {
            throw new IllegalStateException("its edges enclose none of its surface");
        }
        Arrays.setAll(
                places,
                point -> new Uv(
                        into(u, surface.uRange(), places[point].u()), into(v, surface.vRange(), places[point].v())));
    }

    /** Where both ends are one point, as on a horn torus, the next point along says which is meant. */
    private void snapToPoles(@Nullable Vector3D lowPole, @Nullable Vector3D highPole, double reach) {
        for (int segment = 0; segment < boundary.segmentCount(); segment++) {
            int point = boundary.from(segment);
            boolean atLow = lowPole != null && VectorMath.distance(lowPole, boundary.points.get(point)) < 2 * reach;
            boolean atHigh = highPole != null && VectorMath.distance(highPole, boundary.points.get(point)) < 2 * reach;
            if (atLow && (!atHigh || places[boundary.to(segment)].v() < v.at(0.5))) {
                low = End.TOUCHED_POLE;
                places[point] = new Uv(places[point].u(), v.low());
            } else if (atHigh) {
                high = End.TOUCHED_POLE;
                places[point] = new Uv(places[point].u(), v.high());
            }
            atPole[point] |= atLow || atHigh;
        }
    }

    /** A band holds no pole, a cap holds one, and a closed surface with only holes in it holds both. */
    private void holdPoles(BoundaryCoverage alongV, boolean lowIsPole, boolean highIsPole) {
        if (low == End.TOUCHED_POLE || high == End.TOUCHED_POLE) {
            return;
        }
        if (alongV.endsDiffer()) {
            if (!lowIsPole && !highIsPole) {
                throw new IllegalStateException("it is open at one end");
            }
            boolean holdsLow = lowIsPole && (!highIsPole || alongV.startsInFace());
            low = holdsLow ? End.HELD_POLE : End.PLAIN;
            high = holdsLow ? End.PLAIN : End.HELD_POLE;
        } else if (lowIsPole && highIsPole && alongV.startsInFace()) {
            low = End.HELD_POLE;
            high = End.HELD_POLE;
        }
    }

    /** The segments along u or along v. One that ends at a pole, where u means nothing, keeps the u of its other end. */
    private List<BoundaryCoverage.BoundaryStep> steps(boolean alongU) {
        List<BoundaryCoverage.BoundaryStep> steps = new ArrayList<>();
        for (int segment = 0; segment < boundary.segmentCount(); segment++) {
            int from = boundary.from(segment);
            int to = boundary.to(segment);
            double startU = places[atPole[from] ? to : from].u();
            double changeU = atPole[to] ? 0 : surface.uRange().step(startU, places[to].u());
            double changeV = surface.vRange().step(places[from].v(), places[to].v());
            if (!atPole[from] || !atPole[to]) {
                steps.add(
                        alongU
                                ? new BoundaryCoverage.BoundaryStep(
                                        startU, changeU, places[from].v(), changeV, (changeV < 0) == sameSense)
                                : new BoundaryCoverage.BoundaryStep(
                                        places[from].v(), changeV, startU, changeU, (changeU > 0) == sameSense));
            }
        }
        return steps;
    }

    private static Range extent(BoundaryCoverage coverage, Range whole) {
        return whole.periodic()
                ? coverage.widestGap(false)
                        .map(gap -> Range.of(gap.high(), gap.low() + whole.length()))
                        .orElse(whole)
                : coverage.span();
    }

    /** A periodic value moved by whole periods to lie nearest to the middle of an extent. */
    private static double into(Range extent, Range whole, double value) {
        return whole.periodic() ? extent.at(0.5) + whole.step(extent.at(0.5), value) : value;
    }
}
