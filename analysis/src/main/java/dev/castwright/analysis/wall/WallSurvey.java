package dev.castwright.analysis.wall;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Parallel;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.part.Part;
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

    private final List<Sphere> thinnestFirst;

    private WallSurvey(List<Sphere> thinnestFirst) {
        this.thinnestFirst = thinnestFirst;
    }

    public static WallSurvey of(Part part, WallGauge metal, Progress progress) {
        List<SurfaceSample> samples = SurfaceSample.spread(metal.skin().mesh(), SAMPLES);
        double depth = startDepth(part);
        List<Sphere> sections = Parallel.map(
                        samples.size(),
                        progress,
                        index -> Optional.ofNullable(metal.sectionBehind(
                                samples.get(index).point(), samples.get(index).normal(), depth)))
                .stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Sphere::radius))
                .toList();
        if (sections.size() < LEAST_BACKED_SHARE * samples.size()) {
            throw new InputException(
                    part.name()
                            + ": it is an open surface with no metal behind most of it, so it has no thickness. Export it as a solid");
        }
        return new WallSurvey(sections);
    }

    public static WallSurvey of(Part part, Progress progress) {
        return of(part, new WallGauge(part.skin(progress), Side.INSIDE), progress);
    }

    /** A quarter of the mean wall, which is twice the volume over the area: under the surface, and short of the middle. */
    public static double startDepth(Part part) {
        return Math.abs(part.volume()) / part.area() / 2;
    }

    /** The median by area. */
    public double typicalWall() {
        return thicknessAt(0.5);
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
}
