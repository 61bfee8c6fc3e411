package dev.castwright.analysis.wear;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.draft.DraftedWall;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The blades of a die: the steel in a slot or between two ribs, where it is deeper than it is wide.
 *
 * <p>A ray from each sample of a wall finds the gap in front of it. The gap is then followed out along the way in which its tool
 * leaves, for as long as it has a wall on both sides. The width is that at half of the depth. A shallow groove that runs along the
 * pull is held all along its back, and is only as deep as it is cut. Round holes have a rule of their own.
 */
public final class SteelBlades {
    private static final FindingKind KIND =
            new FindingKind("blade", "Steel blade", "blades", "depthMm", "mm", true, 0xF5C518);

    private static final int SAMPLES = 6000;

    /** The cosine of 31°, within which two walls face each other. */
    private static final double FACING = 0.857;

    /** The sine of 15°. A gap whose walls lean more is a wedge, and is stout at its root. */
    private static final double STEEP = 0.26;

    /** In widths: the step by which a gap is followed, and how far its walls may then be from its middle. */
    private static final double STEP = 0.25;

    private static final double REACH = 1.5;
    private static final int MOST_STEPS = 400;
    private static final int HALVINGS = 6;

    /**
     * One blade.
     *
     * @param faces the numbers in the file of the two walls
     */
    public record Blade(Vector3D centre, Bounds3D extent, double width, double depth, Set<Integer> faces) {
        /** The finding by which scripts and rules know it. */
        public Finding finding() {
            return new Finding(
                    KIND,
                    centre,
                    extent,
                    depth,
                    Double.NaN,
                    KIND.title(),
                    "",
                    List.of(Figure.detail("widthMm", width), Figure.detail("faces", List.copyOf(faces))));
        }
    }

    private final CastingSurface casting;
    private final double widest;

    private SteelBlades(CastingSurface casting, double widest) {
        this.casting = casting;
        this.widest = widest;
    }

    /** Those up to a width in millimetres, the most slender first. */
    public static List<Blade> of(CastingSurface casting, List<ToolSurface> tools, double widest, Progress progress) {
        SteelBlades blades = new SteelBlades(casting, widest);
        Map<Set<Integer>, Blade> byWalls = new LinkedHashMap<>();
        for (ToolSurface tool :
                tools.stream().filter(each -> !each.walls().isEmpty()).toList()) {
            int[] facets = tool.walls().stream()
                    .filter(wall -> wall.kind() != DraftedWall.Kind.HOLE)
                    .flatMapToInt(wall -> Arrays.stream(wall.facets()))
                    .toArray();
            if (facets.length > 0) {
                FacetMesh walls = tool.skin().select(facets);
                List<SurfaceSample.Place> places = SurfaceSample.places(
                        walls.mesh(),
                        Rounding.up(SAMPLES * walls.area() / casting.skin().area()));
                Parallel.map(
                                places.size(),
                                progress.muted(),
                                at -> blades.inFrontOf(
                                        walls.facet(places.get(at).triangle()), places.get(at), tool.direction()))
                        .forEach(found ->
                                found.ifPresent(blade -> byWalls.merge(blade.faces, blade, SteelBlades::joined)));
            }
        }
        return byWalls.values().stream()
                .sorted(Comparator.comparingDouble(blade -> blade.width / blade.depth))
                .toList();
    }

    private static Blade joined(Blade one, Blade other) {
        Blade deeper = other.depth / other.width > one.depth / one.width ? other : one;
        return new Blade(
                deeper.centre,
                Bounds3D.builder().add(one.extent).add(other.extent).build(),
                deeper.width,
                deeper.depth,
                one.faces);
    }

    /** The blade in the gap that a place on a wall looks into, if there is one. */
    private Optional<Blade> inFrontOf(Facet wall, SurfaceSample.Place place, Vector3D leaving) {
        Vector3D normal = wall.normal();
        if (Math.abs(normal.dot(leaving)) > STEEP || wall.area() == 0) {
            return Optional.empty();
        }
        Vector3D across = VectorMath.unit(normal.reject(leaving));
        Vector3D start = wall.triangle().point(place.u(), place.v()).add(casting.grain(), across);
        Hit far = casting.tree().cast(start, across, widest);
        if (far == null || far.distance() < casting.grain() || !facesRay(far, across)) {
            return Optional.empty();
        }
        Vector3D middle = start.lerp(far.point(), 0.5);
        Vector3D root = middle.add(run(middle, leaving, across, far.distance()), leaving);
        Vector3D tip = middle.subtract(run(middle, leaving.negate(), across, far.distance()), leaving);
        Vector3D centre = root.lerp(tip, 0.5);
        double width = width(centre, across, far.distance());
        double depth = Math.min(root.distance(tip), overhang(centre, across.cross(leaving), across, far.distance()));
        Set<Integer> faces =
                new TreeSet<>(List.of(casting.faceNumber(wall), casting.faceNumber(casting.root(far.triangle()))));
        return depth > width && width < widest
                ? Optional.of(new Blade(centre, Bounds3D.from(start, far.point(), root, tip), width, depth, faces))
                : Optional.empty();
    }

    /** How far a blade stands out sideways from the steel that holds it: infinity if the gap is closed at both ends. */
    private double overhang(Vector3D centre, Vector3D along, Vector3D across, double width) {
        double length = 0;
        int openEnds = 0;
        for (Vector3D direction : List.of(along, along.negate())) {
            double run = run(centre, direction, across, width);
            length += run;
            openEnds += casting.tree().cast(centre, direction, run + width) == null ? 1 : 0;
        }
        return length / openEnds;
    }

    /** How far a gap goes on from a point in one direction, until it opens or meets its floor. */
    private double run(Vector3D from, Vector3D direction, Vector3D across, double width) {
        Hit floor = casting.tree().cast(from, direction, Double.POSITIVE_INFINITY);
        double most = Math.min(floor == null ? Double.POSITIVE_INFINITY : floor.distance(), MOST_STEPS * STEP * width);
        DoublePredicate isInGap = run -> run < most && Double.isFinite(width(from.add(run, direction), across, width));
        double run = 0;
        double step = STEP * width;
        while (isInGap.test(run + step)) {
            run += step;
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            step /= 2;
            run += isInGap.test(run + step) ? step : 0;
        }
        return run;
    }

    /** The width of the gap at a point, or infinity if a side has no wall within reach of the width that is expected. */
    private double width(Vector3D point, Vector3D across, double expected) {
        Hit one = casting.tree().cast(point, across, REACH * expected);
        Hit other = one == null ? null : casting.tree().cast(point, across.negate(), REACH * expected);
        return one == null || other == null ? Double.POSITIVE_INFINITY : one.distance() + other.distance();
    }

    private boolean facesRay(Hit wall, Vector3D ray) {
        return casting.tree().mesh().normal(wall.triangle()).dot(ray) < -FACING;
    }
}
