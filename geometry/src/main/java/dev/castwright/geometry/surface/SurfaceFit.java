package dev.castwright.geometry.surface;

import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Fits simple surfaces to points that lie on them.
 *
 * <p>Rough normals give an axis, a linear fit about that gives the sizes, and Levenberg-Marquardt steps on the points'
 * true distances finish it. Nothing depends on how the points are turned.
 */
public final class SurfaceFit {
    private static final int MAX_STEPS = 30;
    private static final int MOST_POINTS = 160;

    /** The least damping of a least-squares solution, and that with which refining starts. */
    private static final double LEAST_DAMPING = 1e-13;

    private static final double FIRST_DAMPING = 1e-8;

    /** Refining ends once the mean squared distance is under this share of the tolerance's square. */
    private static final double SETTLED_SHARE = 1e-4;

    /** It also ends once a step leaves more than this share of the error. */
    private static final double STALLED_SHARE = 0.9;

    /** In multiples of the points' size: a longer step is not taken, and a larger surface is no fit. */
    private static final double LONGEST_STEP = 1e3;

    private static final double LARGEST_SURFACE = 1e4;

    /** The step of the finite differences, as a share of the points' size. */
    private static final double DIFFERENCE_SHARE = 1e-6;

    /** The unknowns that place a surface's frame: three shifts and two tilts. */
    private static final int FRAME_UNKNOWNS = 5;

    private final List<Vector3D> points;
    private final Vector3D middle;
    private final double size;

    public SurfaceFit(List<Vector3D> all) {
        int count = Math.min(MOST_POINTS, all.size());
        points = IntStream.range(0, count)
                .mapToObj(at -> all.get((int) ((long) at * all.size() / count)))
                .toList();
        middle = Vector3D.centroid(points);
        size = 1e-12
                + points.stream()
                        .mapToDouble(point -> VectorMath.distance(point, middle))
                        .max()
                        .orElseThrow();
    }

    /** The farthest that any point is from a surface. */
    public static double worst(Analytic shape, List<Vector3D> points) {
        double worst = 0;
        for (Vector3D point : points) {
            worst = Math.max(worst, Math.abs(shape.distance(point)));
        }
        return worst;
    }

    /** The best surface of a type, given rough normals at places on it. It may be far from the points. */
    public Optional<Analytic> fit(SurfaceType type, List<SurfaceSample> rough, double tolerance) {
        List<Vector3D> normals = rough.stream().map(SurfaceSample::normal).toList();
        Vector3D mean = Vector3D.centroid(normals);
        Optional<Analytic> guess = switch (type) {
            case PLANE -> Optional.of(plane(mean));
            case CYLINDER -> cylinderOrCone(LeastSquares.leastDirection(normals), false);
            case CONE ->
                cylinderOrCone(
                        LeastSquares.leastDirection(
                                normals.stream().map(mean::vectorTo).toList()),
                        true);
            case SPHERE -> ball();
            case TORUS -> axisOfNormals(rough).flatMap(this::torus);
            case FREE_FORM -> Optional.empty();
        };
        return guess.map(shape -> refine(shape, tolerance));
    }

    /** The best torus whose axis is near a known one. */
    public Optional<Analytic> torusAbout(Frame axis, double tolerance) {
        return torus(axis).map(shape -> refine(shape, tolerance));
    }

    /** The surface moved and resized to suit the points, until it is well within the tolerance or gets no better. */
    public Analytic refine(Analytic start, double tolerance) {
        Analytic shape = start;
        double error = meanSquaredDistance(shape);
        double damping = FIRST_DAMPING;
        for (int step = 0; step < MAX_STEPS && error > SETTLED_SHARE * tolerance * tolerance && damping < 1; step++) {
            double[] change = equations(shape).solve(damping);
            Analytic next = Arrays.stream(change).allMatch(value -> Math.abs(value) < LONGEST_STEP * size)
                    ? nudged(shape, change)
                    : shape;
            double nextError = meanSquaredDistance(next);
            boolean stalled = nextError < error && nextError > STALLED_SHARE * error;
            damping = nextError < error ? Math.max(LEAST_DAMPING, damping / 30) : 100 * damping;
            shape = nextError < error ? next : shape;
            error = Math.min(error, nextError);
            if (stalled) {
                break;
            }
        }
        return shape;
    }

    private Plane plane(Vector3D side) {
        Vector3D normal = LeastSquares.leastDirection(
                points.stream().map(middle::vectorTo).toList());
        return new Plane(Frame.of(middle, normal.dot(side) < 0 ? normal.negate() : normal));
    }

    private Optional<Analytic> cylinderOrCone(Vector3D axis, boolean tapers) {
        Frame frame = about(middle, axis);
        LeastSquares circle = new LeastSquares(4);
        for (Vector3D point : points) {
            Vector3D local = frame.local(point).multiply(1 / size);
            circle.add(
                    local.getX() * local.getX() + local.getY() * local.getY(),
                    2 * local.getX(),
                    2 * local.getY(),
                    1,
                    tapers ? local.getZ() : 0);
        }
        double[] centre = circle.solve(LEAST_DAMPING);
        Frame centred = frame.movedTo(frame.point(size * centre[0], size * centre[1], 0));
        LeastSquares side = new LeastSquares(2);
        points.stream()
                .map(centred::local)
                .forEach(local -> side.add(VectorMath.radius(local), 1, tapers ? local.getZ() : 0));
        double[] line = side.solve(LEAST_DAMPING);
        return ifPlausible(tapers ? new Cone(centred, line[0], line[1]) : new Cylinder(centred, line[0]));
    }

    private Optional<Analytic> ball() {
        LeastSquares sphere = new LeastSquares(4);
        points.stream()
                .map(point -> middle.vectorTo(point).multiply(1 / size))
                .forEach(local -> sphere.add(
                        VectorMath.dot(local, local), 2 * local.getX(), 2 * local.getY(), 2 * local.getZ(), 1));
        double[] found = sphere.solve(LEAST_DAMPING);
        Vector3D centre = Vector3D.of(found[0], found[1], found[2]);
        return ifPlausible(new Ball(
                about(middle.add(size, centre), VectorMath.length(centre) > 0 ? centre : Axis.Z.direction()),
                size * Math.sqrt(found[3] + centre.normSq())));
    }

    private Optional<Analytic> torus(Frame axis) {
        Vector3D reference = axis.local(middle);
        LeastSquares circle = new LeastSquares(3);
        for (Vector3D point : points) {
            Vector3D local = axis.local(point);
            double out = (VectorMath.radius(local) - VectorMath.radius(reference)) / size;
            double up = (local.getZ() - reference.getZ()) / size;
            circle.add(out * out + up * up, 2 * out, 2 * up, 1);
        }
        double[] found = circle.solve(LEAST_DAMPING);
        Frame frame = axis.movedTo(axis.point(0, 0, reference.getZ() + size * found[1]));
        return ifPlausible(new Torus(
                frame,
                VectorMath.radius(reference) + size * found[0],
                size * Math.sqrt(found[2] + found[0] * found[0] + found[1] * found[1])));
    }

    /** The line that all the normals come nearest to meeting, as they do a surface of revolution's axis (Pottmann and Randrup 1998). */
    private Optional<Frame> axisOfNormals(List<SurfaceSample> rough) {
        List<Vector3D> moments = rough.stream()
                .map(sample -> middle.vectorTo(sample.point()).cross(sample.normal()))
                .toList();
        Vector3D[] shares = new Vector3D[3];
        Arrays.setAll(shares, axis -> {
            LeastSquares byNormals = new LeastSquares(3);
            IntStream.range(0, rough.size())
                    .forEach(at -> byNormals.add(
                            moments.get(at).toArray()[axis],
                            rough.get(at).normal().toArray()));
            return Vector3D.of(byNormals.solve(LEAST_DAMPING));
        });
        Vector3D direction = LeastSquares.leastDirection(IntStream.range(0, rough.size())
                .mapToObj(at -> moments.get(at)
                        .subtract(Vector3D.of(Arrays.stream(shares)
                                .mapToDouble(rough.get(at).normal()::dot)
                                .toArray())))
                .toList());
        Vector3D moment = shares[0]
                .multiply(-direction.getX())
                .subtract(direction.getY(), shares[1])
                .subtract(direction.getZ(), shares[2]);
        return moment.isFinite()
                ? Optional.of(about(middle.add(direction.cross(moment)), direction))
                : Optional.empty();
    }

    /** A frame whose axes the points set, so that the steps of a fit turn with them. */
    private Frame about(Vector3D origin, Vector3D axis) {
        Vector3D first = middle.vectorTo(points.get(0));
        return Frame.of(origin, axis.dot(first) < 0 ? axis.negate() : axis, first);
    }

    private Optional<Analytic> ifPlausible(Analytic shape) {
        return Arrays.stream(shape.sizes()).allMatch(value -> Math.abs(value) < LARGEST_SURFACE * Math.max(1, size))
                        && shape.frame().origin().isFinite()
                ? Optional.of(shape)
                : Optional.empty();
    }

    private double meanSquaredDistance(Analytic shape) {
        double sum = 0;
        for (Vector3D point : points) {
            sum += shape.distance(point) * shape.distance(point);
        }
        return sum / points.size();
    }

    private LeastSquares equations(Analytic shape) {
        int unknowns = FRAME_UNKNOWNS + shape.sizes().length;
        double step = DIFFERENCE_SHARE * size;
        Analytic[] moved = new Analytic[unknowns];
        Arrays.setAll(moved, unknown -> {
            double[] change = new double[unknowns];
            change[unknown] = step;
            return nudged(shape, change);
        });
        LeastSquares equations = new LeastSquares(unknowns);
        double[] row = new double[unknowns];
        for (Vector3D point : points) {
            double distance = shape.distance(point);
            for (int unknown = 0; unknown < unknowns; unknown++) {
                row[unknown] = (moved[unknown].distance(point) - distance) / step;
            }
            equations.add(-distance, row);
        }
        return equations;
    }

    /** The changes are all lengths: three shifts, two tilts over the points' size, and the surface's own sizes. */
    private Analytic nudged(Analytic shape, double[] change) {
        Frame frame = shape.frame();
        double[] sizes = shape.sizes();
        for (int at = 0; at < sizes.length; at++) {
            sizes[at] += change[FRAME_UNKNOWNS + at] / (shape instanceof Cone && at == 1 ? size : 1);
        }
        return shape.with(
                Frame.of(
                        frame.point(change[0], change[1], change[2]),
                        frame.direction(change[3] / size, change[4] / size, 1),
                        frame.x()),
                sizes);
    }
}
