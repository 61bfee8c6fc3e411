package dev.castwright.analysis.wall;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.voxel.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The thickness behind evenly spread points of a part's surface, from which the defaults are taken. */
public final class WallSurvey {
    /** A section is heavy from so many typical walls: just above the 1.41 of a plain cross junction. */
    public static final double HEAVY_WALLS = 1.5;

    private static final int SAMPLES = 4000;

    /** Less of the surface than this with a far side to it, and the part is a sheet rather than a solid that leaks. */
    private static final double LEAST_BACKED_SHARE = 0.5;

    /** A wall reaches at least so many thicknesses in some direction along itself. A hub or a lug does not. */
    private static final double LEAST_WALL_LENGTH = 4;

    /** So many lines through a wall's middle, spread over half a turn, are tried for its length. */
    private static final int DIRECTIONS_ALONG = 8;

    /** With walls behind less of its surface than this, a part is a block with a few details, and has no nominal wall. */
    private static final double LEAST_WALL_SHARE = 0.05;

    /** The sphere behind a point, and whether it spans a wall. */
    private record SectionSample(Sphere section, boolean isWall) {}

    /** Of the typical wall. Cells and gates are sized from it, so it must be the same for a turned copy. */
    private static final int DIGITS = 6;

    private final List<Sphere> thinnestFirst;
    private final double typicalWall;

    private WallSurvey(List<SectionSample> readings) {
        thinnestFirst = readings.stream().map(SectionSample::section).toList();
        List<Sphere> walls = readings.stream()
                .filter(SectionSample::isWall)
                .map(SectionSample::section)
                .toList();
        List<Sphere> counted = walls.size() < LEAST_WALL_SHARE * readings.size() ? thinnestFirst : walls;
        typicalWall = Rounding.toDigits(counted.get((counted.size() - 1) / 2).diameter(), DIGITS);
    }

    /** Throws {@link InputException} if the part is an open surface. */
    public static WallSurvey of(Part part, Progress progress) {
        WallGauge metal = new WallGauge(part.skin(progress), Side.INSIDE);
        List<SurfaceSample> samples = SurfaceSample.spread(metal.skin().mesh(), SAMPLES);
        double depth = startDepth(part);
        List<SectionSample> readings =
                Parallel.map(samples.size(), progress, index -> read(metal, samples.get(index), depth)).stream()
                        .flatMap(Optional::stream)
                        .sorted(Comparator.comparingDouble(reading -> reading.section.radius()))
                        .toList();
        if (readings.size() < LEAST_BACKED_SHARE * samples.size()) {
            throw new InputException(
                    part.name()
                            + ": it is an open surface with no metal behind most of it, so it has no thickness. Export it as a solid");
        }
        return new WallSurvey(readings);
    }

    /** A quarter of the mean wall, which is twice the volume over the area: under the surface, and short of the middle. */
    public static double startDepth(Part part) {
        return Math.abs(part.volume()) / part.area() / 2;
    }

    /**
     * The nominal wall: the median thickness, by area, of the plates, shells, ribs and arms. Lumps do not count, however
     * much of the surface they have, unless the part is nothing else.
     */
    public double typicalWall() {
        return typicalWall;
    }

    /** The thickness that this share of the surface stays under. */
    public double thicknessAt(double share) {
        return thinnestFirst.get((int) (share * (thinnestFirst.size() - 1))).diameter();
    }

    /** The sections whose centres pass a test, thinnest first. */
    public List<Sphere> sections(Predicate<Vector3D> within) {
        return thinnestFirst.stream()
                .filter(sphere -> within.test(sphere.centre()))
                .toList();
    }

    private static Optional<SectionSample> read(WallGauge metal, SurfaceSample sample, double depth) {
        Wall wall = metal.behind(sample.point(), sample.normal(), Double.POSITIVE_INFINITY);
        return wall == null
                ? Optional.ofNullable(metal.rolledIn(sample.point(), sample.normal(), depth))
                        .map(section -> new SectionSample(section, false))
                : Optional.of(new SectionSample(wall.sphere(), isLong(metal, wall)));
    }

    /** Whether a straight line through the middle of a wall stays in the metal for the least length of one. */
    private static boolean isLong(WallGauge metal, Wall wall) {
        double length = LEAST_WALL_LENGTH * wall.thickness();
        return metal.directionsAlong(wall, 2 * DIRECTIONS_ALONG).subList(0, DIRECTIONS_ALONG).stream()
                .anyMatch(direction -> {
                    Hit ahead = metal.skin().cast(wall.centre(), direction, length);
                    return ahead == null
                            || metal.skin().cast(wall.centre(), direction.negate(), length - ahead.distance()) == null;
                });
    }
}
