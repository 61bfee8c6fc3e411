package dev.castwright.analysis.proposer;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.slide.SideCore;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * One of the equal stretches of the parting line.
 *
 * @param gate the one that would stand in its middle, or null if none may
 */
public record GateSite(List<Segment> stretch, @Nullable Gate gate) {
    /** A gate is this share of the typical wall thick, unless it would then be under so many times as wide as thick. */
    private static final double THICKNESS_SHARE = 0.6;

    private static final double LEAST_ASPECT = 3;

    /** No gate is wider than this share of the parting line. */
    private static final double WIDEST_SHARE = 0.08;

    /** A gate keeps so many of its thicknesses from a side core, besides half its own width. */
    private static final double CLEARANCE = 2;

    /** Gates are narrowed while less than this share of the sites take one. */
    private static final double LEAST_FREE = 0.15;

    /** Less than this share of a stretch is only rounding, where the stretch ends at a corner. */
    private static final double SLIVER = 1e-4;

    /** A gate stands this share of its thickness past its stretch's middle. Where that is a corner, it is then on one wall and not on two. */
    private static final double PAST_CORNER = 0.003;

    /** A stretch before its gate has a width, with the room in millimetres from its seat to the nearest side core. */
    private record SitePosition(
            List<Segment> stretch, @Nullable Vector3D seat, Vector3D along, double room) {
        GateSite site(double width, double thickness) {
            return new GateSite(
                    stretch,
                    seat == null || room <= width / 2 + CLEARANCE * thickness
                            ? null
                            : new Gate(List.of(seat), width, thickness, along, null, 0, null));
        }
    }

    /** The sites round the outer loops. The gates have the area in mm² that is asked for, or less where few places have room for that. */
    static List<GateSite> along(
            Part part,
            Vector3D pull,
            List<List<Segment>> partingLine,
            List<SideCore> cores,
            double wall,
            GateProposal.Brief brief,
            Progress progress) {
        double area = brief.area() / brief.count();
        double thickness = Rounding.toDigits(Math.min(THICKNESS_SHARE * wall, Math.sqrt(area / LEAST_ASPECT)), 2);
        double length = length(partingLine.stream().flatMap(List::stream).toList());
        double width = Math.max(thickness, Math.min(WIDEST_SHARE * length, area / thickness));
        List<SitePosition> places = places(part, pull, partingLine, cores, thickness, brief, progress);
        List<GateSite> sites = sized(places, Rounding.toDigits(width, 2), thickness);
        while (areFewFree(sites) && width / 2 >= LEAST_ASPECT * thickness) {
            width /= 2;
            List<GateSite> narrower = sized(places, Rounding.toDigits(width, 2), thickness);
            sites = free(narrower) > free(sites) ? narrower : sites;
        }
        return sites;
    }

    /** The gate of the nearest site, moved along the line to stand by a point. */
    static Optional<Gate> gateAt(List<GateSite> sites, TriangleTree skin, Vector3D pull, Vector3D point) {
        Function<Segment, Vector3D> foot = step -> VectorMath.nearestOnSegment(step.from(), step.to(), point);
        Map.Entry<Segment, GateSite> nearest = sites.stream()
                .flatMap(site -> site.stretch.stream().map(step -> Map.entry(step, site)))
                .min(Comparator.comparingDouble(
                        each -> foot.apply(each.getKey()).distance(point)))
                .orElseThrow();
        Vector3D along = nearest.getKey().vector();
        Vector3D start = foot.apply(nearest.getKey());
        return Optional.ofNullable(nearest.getValue().gate)
                .flatMap(own -> seat(
                                skin,
                                new Segment(start, start.add(along)),
                                pull,
                                Objects.requireNonNull(own.thickness()))
                        .map(seat -> new Gate(
                                List.of(seat), own.width(), own.thickness(), VectorMath.tidy(along), null, 0, null)));
    }

    public static boolean areFewFree(List<GateSite> sites) {
        return free(sites) < LEAST_FREE * sites.size();
    }

    public static long free(List<GateSite> sites) {
        return sites.stream().filter(site -> site.gate != null).count();
    }

    private static double length(List<Segment> line) {
        return line.stream().mapToDouble(Segment::length).sum();
    }

    private static List<GateSite> sized(List<SitePosition> places, double width, double thickness) {
        return places.stream().map(place -> place.site(width, thickness)).toList();
    }

    private static List<SitePosition> places(
            Part part,
            Vector3D pull,
            List<List<Segment>> partingLine,
            List<SideCore> cores,
            double thickness,
            GateProposal.Brief brief,
            Progress progress) {
        List<TriangleTree> slides = cores.stream()
                .flatMap(core -> core.skins().stream())
                .map(surface -> TriangleTree.of(surface.mesh(), progress))
                .toList();
        double length = partingLine.stream().mapToDouble(GateSite::length).sum();
        List<SitePosition> places = new ArrayList<>();
        for (List<Segment> loop : partingLine) {
            for (List<Segment> stretch : split(loop, (int) Math.round(brief.places() * length(loop) / length))) {
                Segment onward = split(stretch, 2).get(1).get(0);
                Vector3D shift = onward.vector().withNorm(PAST_CORNER * thickness);
                Segment middle =
                        new Segment(onward.from().add(shift), onward.to().add(shift));
                Vector3D seat = seat(part.skin(progress), middle, pull, thickness)
                        .filter(point -> !isAvoided(part, point, brief.avoided(), progress))
                        .orElse(null);
                double room = seat == null
                        ? 0
                        : slides.stream()
                                .mapToDouble(slide -> slide.nearest(seat).distance())
                                .min()
                                .orElse(Double.POSITIVE_INFINITY);
                places.add(new SitePosition(stretch, seat, VectorMath.tidy(middle.vector()), room));
            }
        }
        return places;
    }

    private static boolean isAvoided(Part part, Vector3D point, Set<Integer> avoided, Progress progress) {
        return !avoided.isEmpty()
                && avoided.contains(part.numberInFile(part.faces(progress)
                        .faceOf(part.tree(progress).nearest(point).triangle())));
    }

    /** On the wall beside the line, in whichever half looks more squarely along the parting surface. A step along the pull has no runner. */
    private static Optional<Vector3D> seat(TriangleTree skin, Segment line, Vector3D pull, double thickness) {
        if (VectorMath.length(VectorMath.cross(line.vector(), pull)) < CastingSurface.UPRIGHT * line.length()) {
            return Optional.empty();
        }
        Vector3D outwards = VectorMath.unit(VectorMath.cross(line.vector(), pull));
        double reach = 2 * thickness;
        ToDoubleFunction<Hit> squareness = hit -> VectorMath.dot(skin.mesh().normal(hit.triangle()), outwards);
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
                if (to - from > SLIVER * each) {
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
