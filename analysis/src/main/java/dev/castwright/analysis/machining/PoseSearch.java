package dev.castwright.analysis.machining;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.surface.LeastSquares;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;

/** Judges where one part sits in another, and finds where it sits best. */
final class PoseSearch {
    private static final int SAMPLES = 1500;
    private static final int FEW_SAMPLES = 80;
    private static final int SPINS = 24;
    private static final int REFINED = 8;
    private static final int ROUGH_STEPS = 8;
    private static final int FINE_STEPS = 30;

    /** As shares of the part's size: the gaps that still pull at the start of a rough fit, and at its end. */
    private static final double WIDEST_GAP = 0.1;

    private static final double ROUGH_GAP = 0.01;

    /** Holds still what the surfaces leave free, such as the turn of a round part. */
    private static final double STIFFNESS = 1e-5;

    /** Two surfaces face the same way if their normals are within 59°, which few faces have between them. */
    private static final double FACING_COSINE = 0.515;

    /** The weight in a fit of a sample whose nearest surface faces another way. */
    private static final double AVERTED_WEIGHT = 0.1;

    private final ParentSurfaces outer;
    private final ParentSurfaces inner;
    private final double tolerance;
    private final List<SurfaceSample> samples;
    private final double[] allowances;

    PoseSearch(ParentSurfaces outer, ParentSurfaces inner, double tolerance) {
        this.outer = outer;
        this.inner = inner;
        this.tolerance = tolerance;
        TriangleMesh mesh = inner.tessellation.part().mesh();
        List<SurfaceSample.Place> places = SurfaceSample.places(mesh, SAMPLES);
        samples = places.stream()
                .map(place -> {
                    Vector3D point = mesh.triangle(place.triangle()).point(place.u(), place.v());
                    return new SurfaceSample(
                            inner.onSurface(place.triangle(), point), inner.normal(place.triangle(), point), 1);
                })
                .toList();
        allowances = places.stream()
                .mapToDouble(place -> tolerance + inner.doubt(place.triangle()))
                .toArray();
    }

    /** The best pose that is found by fitting from many starts. */
    Pose best(Progress progress) {
        double size = outer.tessellation.size();
        List<AffineTransformMatrix3D> starts = starts();
        List<SurfaceSample> few = IntStream.range(0, FEW_SAMPLES)
                .mapToObj(at -> samples.get(at * samples.size() / FEW_SAMPLES))
                .toList();
        List<AffineTransformMatrix3D> rough = Parallel.map(
                starts.size(),
                progress.between(0, 0.5),
                at -> fit(starts.get(at), few, WIDEST_GAP * size, ROUGH_GAP * size, ROUGH_STEPS));
        double[] misfits = rough.stream()
                .mapToDouble(pose -> misfit(pose, few, ROUGH_GAP * size))
                .toArray();
        List<AffineTransformMatrix3D> chosen = new ArrayList<>(List.of(AffineTransformMatrix3D.identity()));
        IntStream.range(0, rough.size())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> misfits[at]))
                .map(rough::get)
                .forEachOrdered(pose -> {
                    if (chosen.size() <= REFINED
                            && chosen.stream().skip(1).allMatch(known -> differ(known, pose, few))) {
                        chosen.add(pose);
                    }
                });
        return Collections.max(
                Parallel.map(
                        chosen.size(),
                        progress.between(0.5, 1),
                        at -> judged(fit(chosen.get(at), samples, ROUGH_GAP * size, tolerance / 4, FINE_STEPS))),
                Comparator.comparingDouble(Pose::merit));
    }

    Pose judged(AffineTransformMatrix3D transform) {
        int shared = 0;
        int outside = 0;
        for (int at = 0; at < samples.size(); at++) {
            Vector3D point = transform.apply(samples.get(at).point());
            Hit hit = outer.tessellation.tree().nearest(point);
            double allowance = allowances[at] + outer.doubt(hit.triangle());
            boolean near = hit.distance() <= allowance + outer.sag(hit.triangle());
            double gap = outer.gap(point, hit.triangle(), hit.point());
            if (near && Math.abs(gap) <= allowance) {
                shared++;
            } else if (near ? gap > 0 : outer.tessellation.tree().winding(point) <= 0) {
                outside++;
            }
        }
        return new Pose(transform, shared / (double) samples.size(), outside / (double) samples.size());
    }

    /** The parts' longest and their flattest directions laid together with every spin, and every quarter turn. */
    private List<AffineTransformMatrix3D> starts() {
        List<Vector3D> from = samples.stream().map(SurfaceSample::point).toList();
        List<Vector3D> to = SurfaceSample.spread(outer.tessellation.part().mesh(), SAMPLES).stream()
                .map(SurfaceSample::point)
                .toList();
        List<AffineTransformMatrix3D> starts = new ArrayList<>();
        for (int rank : new int[] {0, 2}) {
            spin(LeastSquares.principalFrame(from, rank), LeastSquares.principalFrame(to, rank), SPINS, starts);
        }
        for (Axis axis : Axis.values()) {
            spin(
                    Frame.of(Vector3D.centroid(from), Axis.Z.direction()),
                    Frame.of(Vector3D.centroid(to), axis.direction(), (axis == Axis.X ? Axis.Y : Axis.X).direction()),
                    4,
                    starts);
        }
        return starts;
    }

    private static void spin(Frame from, Frame to, int count, List<AffineTransformMatrix3D> starts) {
        for (int step = 0; step < 2 * count; step++) {
            double angle = 2 * Math.PI * step / count;
            Frame spun = Frame.of(
                    to.origin(),
                    to.z().multiply(step < count ? 1 : -1),
                    to.direction(Math.cos(angle), Math.sin(angle), 0));
            starts.add(spun.placement().multiply(from.placement().inverse()));
        }
    }

    /** Iterated closest points. The gap that still pulls narrows at each step, so machined faces drop out. */
    private AffineTransformMatrix3D fit(
            AffineTransformMatrix3D start, List<SurfaceSample> points, double from, double to, int steps) {
        AffineTransformMatrix3D pose = start;
        for (int step = 0; step < steps; step++) {
            pose = improved(pose, points, from * Math.pow(to / from, step / (steps - 1.0)));
        }
        return pose;
    }

    private AffineTransformMatrix3D improved(AffineTransformMatrix3D pose, List<SurfaceSample> points, double width) {
        Vector3D pivot = outer.tessellation.part().mesh().bounds().getCentroid();
        double size = outer.tessellation.size();
        LeastSquares motion = new LeastSquares(6);
        for (SurfaceSample sample : points) {
            Vector3D point = pose.apply(sample.point());
            Hit hit = outer.tessellation.tree().nearest(point);
            Vector3D normal = outer.normal(hit.triangle(), hit.point());
            double gap = outer.gap(point, hit.triangle(), hit.point());
            double fading =
                    1 / Math.hypot(1, Math.max(Math.abs(gap), hit.distance() - outer.sag(hit.triangle())) / width);
            // Stock explains a place that is inside, but nothing explains one that is outside, so that pulls for
            // longer.
            double weight = (gap > 0 ? fading : fading * fading)
                    * (VectorMath.dot(pose.applyVector(sample.normal()), normal) > FACING_COSINE ? 1 : AVERTED_WEIGHT);
            Vector3D lever = VectorMath.cross(point.subtract(pivot), normal).multiply(weight / size);
            motion.add(
                    -gap * weight,
                    lever.getX(),
                    lever.getY(),
                    lever.getZ(),
                    weight * normal.getX(),
                    weight * normal.getY(),
                    weight * normal.getZ());
        }
        double[] move = motion.solve(STIFFNESS);
        Vector3D turn = Vector3D.of(move[0], move[1], move[2]).multiply(1 / size);
        if (!turn.isFinite()) {
            return pose;
        }
        AffineTransformMatrix3D turned = VectorMath.length(turn) < 1e-12
                ? pose
                : pose.rotate(pivot, QuaternionRotation.fromAxisAngle(turn, VectorMath.length(turn)));
        return turned.translate(move[3], move[4], move[5]);
    }

    private double misfit(AffineTransformMatrix3D pose, List<SurfaceSample> points, double width) {
        return points.stream()
                .mapToDouble(sample -> Math.log1p(outer.tessellation
                                .tree()
                                .nearest(pose.apply(sample.point()))
                                .distance()
                        / width))
                .sum();
    }

    private boolean differ(AffineTransformMatrix3D one, AffineTransformMatrix3D other, List<SurfaceSample> points) {
        return points.stream()
                .anyMatch(sample -> VectorMath.distance(one.apply(sample.point()), other.apply(sample.point()))
                        > WIDEST_GAP * inner.tessellation.size());
    }
}
