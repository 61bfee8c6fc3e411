package dev.castwright.analysis.gating;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.undercut.Undercuts;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * One of the equal stretches of the parting line.
 *
 * @param gate the one that would stand in its middle, or null if none may
 */
record Site(List<Segment> stretch, @Nullable Gate gate) {
    /** A gate is this share of the typical wall thick, unless it would then be under so many times as wide as thick. */
    private static final double THICKNESS_SHARE = 0.6;

    private static final double LEAST_ASPECT = 3;

    /** No gate is wider than this share of the parting line. */
    private static final double WIDEST_SHARE = 0.08;

    /** A gate keeps so many of its thicknesses from a side core, besides half its own width. */
    private static final double CLEARANCE = 2;

    /** Gates are narrowed while less than this share of the sites take one. */
    private static final double LEAST_FREE = 0.15;

    /** The sites round the outer loops. The gates have the area in mm² that is asked for, or less where few places have room for that. */
    static List<Site> along(
            Part part, Undercuts die, double wall, double area, GateSearchSettings settings, Progress progress) {
        double thickness = Wording.rounded(Math.min(THICKNESS_SHARE * wall, Math.sqrt(area / LEAST_ASPECT)), 2);
        double length = length(die.partingLine().stream().flatMap(List::stream).toList());
        double width = Math.max(thickness, Math.min(WIDEST_SHARE * length, area / thickness));
        List<Site> sites = sized(part, die, Wording.rounded(width, 2), thickness, settings, progress);
        while (areFewFree(sites) && width / 2 >= LEAST_ASPECT * thickness) {
            width /= 2;
            List<Site> narrower = sized(part, die, Wording.rounded(width, 2), thickness, settings, progress);
            sites = free(narrower) > free(sites) ? narrower : sites;
        }
        return sites;
    }

    static boolean areFewFree(List<Site> sites) {
        return free(sites) < LEAST_FREE * sites.size();
    }

    static long free(List<Site> sites) {
        return sites.stream().filter(site -> site.gate != null).count();
    }

    private static double length(List<Segment> line) {
        return line.stream().mapToDouble(Segment::length).sum();
    }

    private static List<Site> sized(
            Part part, Undercuts die, double width, double thickness, GateSearchSettings settings, Progress progress) {
        List<List<Segment>> loops = die.partingLine();
        double length = loops.stream().mapToDouble(Site::length).sum();
        Predicate<Vector3D> isFree = isFree(part, die, settings.avoided(), width / 2 + CLEARANCE * thickness, progress);
        List<Site> sites = new ArrayList<>();
        for (List<Segment> loop : loops) {

            for (List<Segment> stretch : split(loop, (int) Math.round(settings.candidates() * length(loop) / length))) {
                Segment middle = split(stretch, 2).get(1).get(0);
                sites.add(new Site(
                        stretch,
                        seat(part.skin(progress), middle, die.pull(), thickness)
                                .filter(isFree)
                                .map(point -> new Gate(
                                        List.of(point), width, thickness, Quick.tidy(middle.vector()), null, 0, null))
                                .orElse(null)));
            }
        }
        return sites;
    }

    private static Predicate<Vector3D> isFree(
            Part part, Undercuts die, Set<Integer> avoided, double clearance, Progress progress) {
        List<TriangleTree> slides = die.sideCoreSurfaces().stream()
                .map(mesh -> TriangleTree.of(mesh, progress))
                .toList();
        Predicate<Vector3D> isClear =
                point -> slides.stream().allMatch(slide -> slide.nearest(point, clearance) == null);
        if (avoided.isEmpty()) {
            return isClear;
        }
        TriangleTree whole = part.tree(progress);
        return isClear.and(point -> !avoided.contains(part.numberInFile(
                part.faces(progress).faceOf(whole.nearest(point).triangle()))));
    }

    /** On the wall beside the line, in whichever half looks more squarely along the parting surface. A step along the pull has no runner. */
    private static Optional<Vector3D> seat(TriangleTree skin, Segment line, Vector3D pull, double thickness) {
        if (Quick.length(Quick.cross(line.vector(), pull)) < Casting.UPRIGHT * line.length()) {
            return Optional.empty();
        }
        Vector3D outwards = Quick.unit(Quick.cross(line.vector(), pull));
        double reach = 2 * thickness;
        ToDoubleFunction<Hit> squareness = hit -> Quick.dot(skin.mesh().normal(hit.triangle()), outwards);
        return Stream.of(0.6, -0.6, 0.15, -0.15)
                .flatMap(shift -> Stream.ofNullable(skin.cast(
                        line.from().add(shift * thickness, pull).add(reach, outwards), outwards.negate(), 2 * reach)))
                .filter(hit -> squareness.applyAsDouble(hit) > 0.3)
                .max(Comparator.comparingDouble(hit -> Math.rint(10 * squareness.applyAsDouble(hit))))
                .map(Hit::point);
    }

    /** A line in so many stretches of equal length. */
    private static List<List<Segment>> split(List<Segment> line, int count) {
        double each = length(line) / count;
        List<List<Segment>> stretches =
                Stream.<List<Segment>>generate(ArrayList::new).limit(count).toList();
        double done = 0;
        for (Segment segment : line) {
            double end = done + segment.length();
            for (int at = (int) (done / each); at < count && at * each < end; at++) {
                double from = Math.max(done, at * each);
                double to = Math.min(end, (at + 1) * each);
                if (to - from > 1e-9 * each) {
                    stretches
                            .get(at)
                            .add(new Segment(
                                    segment.from().lerp(segment.to(), (from - done) / segment.length()),
                                    segment.from().lerp(segment.to(), (to - done) / segment.length())));
                }
            }
            done = end;
        }
        return stretches;
    }
}
