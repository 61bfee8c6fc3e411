package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.ColumnComplex;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The room that one slide takes: all of a build of its block that can be seen along its direction, so that nothing can hold it. */
final class SlideRoom {
    private static final int SAMPLES = 3000;
    /** A fuller build may hide this share of the casting more than the leanest does. */
    private static final double HARMLESS_SHARE = 0.002;
    /** Two undercuts are in each other's way if one hides so much of the other, as a share of the smaller. */
    private static final double CROSSING_SHARE = 0.25;

    final SlideBlock block;
    private final Insert insert;
    private final SlideBlock.Build build;
    private final List<Pad> face;

    /** Its build is the fullest that does not keep the halves or the other slides from what they must form. The parting is that without slides. */
    SlideRoom(SlideBlock block, List<SlideBlock> all, List<Vector3D> parting, Insert insert) {
        this.block = block;
        this.insert = insert;
        List<SurfaceSample> surface = insert.justOff(insert.casting.mesh(), SAMPLES);
        List<SlideBlock.Build> builds = List.of(SlideBlock.Build.values());
        double[] hidden = builds.stream()
                .mapToDouble(each -> hidden(block.pads(each, parting), surface, all))
                .toArray();
        double harmless = Arrays.stream(hidden).min().orElseThrow()
                + HARMLESS_SHARE * insert.casting.mesh().area();
        build = builds.get(IntStream.range(0, hidden.length)
                .filter(at -> hidden[at] <= harmless)
                .findFirst()
                .orElseThrow());
        face = block.face(build);
    }

    /** The undercuts whose noses would cross the way out of a larger one on another slide. */
    static List<CuredUndercut> inTheWay(List<SlideBlock> all, Insert insert) {
        List<CuredUndercut> crossing = new ArrayList<>();
        for (SlideBlock block : all) {
            for (int at = 0; at < block.undercuts.size(); at++) {
                List<Pad> nose = List.of(block.noses.get(at));
                double area = block.undercuts.get(at).skin().area();
                double hidden = all.stream()
                        .filter(other -> !other.equals(block))
                        .flatMapToDouble(other -> IntStream.range(0, other.undercuts.size())
                                .filter(each -> other.undercuts.get(each).skin().area() > 2 * area)
                                .mapToDouble(each -> barred(other.samples.get(each), other.direction, nose, insert)))
                        .sum();
                if (hidden > CROSSING_SHARE * area && !block.undercuts.get(at).chosen()) {
                    crossing.add(block.undercuts.get(at));
                }
            }
        }
        return crossing;
    }

    /** A station as it is with this slide. Where the slide forms the casting's edge, the halves may meet anywhere on the slide. */
    Station covering(Station station) {
        double bottom = insert.box.getMin().getZ();
        Vector3D foot = station.at(bottom).add(insert.slack, block.direction);
        return face.stream()
                .flatMap(pad -> pad.crossedBy(foot, Insert.UP).stream())
                .map(stretch -> Range.of(bottom + stretch.low(), bottom + stretch.high()))
                .filter(heights -> heights.low() <= station.exact().high()
                        && heights.high() >= station.exact().low())
                .reduce(Range::hull)
                .map(heights ->
                        station.coveredWithin(build == SlideBlock.Build.WHOLE && block.isLevel() ? Range.ALL : heights))
                .orElse(station);
    }

    /** A convex solid, with all of the insert that it hides from this slide. */
    TriangleMesh behind(TriangleMesh solid) {
        Frame frame = block.frame;
        Coordinate[] corners = frame.ring(IntStream.range(0, solid.vertexCount())
                .mapToObj(solid::position)
                .toList());
        return Pad.enclosing(
                        frame,
                        new GeometryFactory().createMultiPointFromCoords(corners),
                        frame.bounds(insert.solid()).getMin().getZ())
                .solid(frame.bounds(solid).getMax().getZ());
    }

    /** All of the insert that is further out than the metal. There a level slide must lie open to the core. */
    TriangleMesh beyondCasting() {
        Bounds3D box = Boxes.grown(block.frame.bounds(insert.solid()), insert.overlap);
        return new Pad(
                        block.frame,
                        Insert.corners(box, 0),
                        block.frame.bounds(insert.casting.mesh()).getMax().getZ())
                .solid(block.outside);
    }

    /**
     * The closed room, which reaches out of the insert.
     *
     * @param parting points all along the parting line
     * @param obstacles the casting and the earlier slides, each shrunk by the overlap. A face that looks along the direction hides all behind it
     */
    TriangleMesh solid(List<Vector3D> parting, List<TriangleMesh> obstacles, Progress progress) {
        Frame frame = block.frame;
        List<TriangleMesh> prisms = block.pads(build, parting).stream()
                .map(pad -> pad.solid(block.outside))
                .toList();
        TriangleMesh whole = MeshBoolean.union(prisms, progress);
        List<Bounds3D> lanes = prisms.stream().map(frame::bounds).toList();
        List<TriangleMesh> operands = new ArrayList<>(List.of(whole));
        for (TriangleMesh obstacle : obstacles) {
            TriangleMesh seen = obstacle.transform(frame.placement().inverse());
            int[] facing = IntStream.range(0, seen.triangleCount())
                    .filter(at -> seen.normal(at).getZ() > 0
                            && lanes.stream()
                                    .anyMatch(
                                            Bounds3D.from(seen.corner(at, 0), seen.corner(at, 1), seen.corner(at, 2))
                                                    ::intersects))
                    .toArray();
            if (facing.length > 0) {
                operands.add(obstacle.select(facing));
            }
        }
        ColumnComplex complex = new ColumnComplex(operands, frame, progress);
        return complex.boundary(
                        cell -> complex.isIn(cell, 0)
                                && IntStream.range(1, operands.size()).noneMatch(other -> complex.isIn(cell, other)),
                        progress)
                .orElse(whole);
    }

    /** In mm²: the surface that neither some pads nor the halves can form, and that from which the pads keep another slide. */
    private double hidden(List<Pad> pads, List<SurfaceSample> surface, List<SlideBlock> all) {
        double fromHalves = surface.stream()
                .filter(sample -> !takes(pads, sample.point(), insert))
                .filter(sample -> Stream.of(Insert.UP, Insert.DOWN)
                        .allMatch(way ->
                                insert.metal(sample.point(), way) != null || bars(pads, sample.point(), way, insert)))
                .mapToDouble(SurfaceSample::area)
                .sum();
        return fromHalves
                + all.stream()
                        .filter(other -> !other.equals(block))
                        .flatMapToDouble(other -> other.samples.stream()
                                .mapToDouble(samples -> barred(samples, other.direction, pads, insert)))
                        .sum();
    }

    /** In mm²: the samples that some pads do not form themselves, and keep from being left along a way. */
    private static double barred(List<SurfaceSample> samples, Vector3D way, List<Pad> pads, Insert insert) {
        return samples.stream()
                .filter(sample -> !takes(pads, sample.point(), insert) && bars(pads, sample.point(), way, insert))
                .mapToDouble(SurfaceSample::area)
                .sum();
    }

    /** Whether a point is in one of some pads, with no metal further out, so that their slide forms it. */
    private static boolean takes(List<Pad> pads, Vector3D point, Insert insert) {
        return pads.stream().anyMatch(pad -> pad.holds(point))
                && insert.metal(point, pads.get(0).frame().z()) == null;
    }

    /** Whether a ray passes through the steel of some pads, which is what of them can be seen along their slide's direction. */
    private static boolean bars(List<Pad> pads, Vector3D start, Vector3D way, Insert insert) {
        return pads.stream()
                .anyMatch(pad -> pad.crossedBy(start, way)
                        .filter(stretch -> stretch.length() > insert.film())
                        .filter(stretch -> DoubleStream.of(0.1, 0.5, 0.9)
                                .mapToObj(share -> start.add(
                                        stretch.low() + share * Math.min(stretch.length(), insert.surface.size()), way))
                                .anyMatch(
                                        point -> insert.metal(point, pad.frame().z()) == null))
                        .isPresent());
    }
}
