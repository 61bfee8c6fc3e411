package dev.castwright.analysis.machining;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What keeps two files from being compared as they are, and the two parts once that is mended.
 *
 * @param faults what is wrong with the files as they were given
 */
record Alignment(ParentSurfaces casting, ParentSurfaces finished, List<Fault> faults) {
    /**
     * One thing that is wrong.
     *
     * @param name for programs
     */
    record Fault(String name, String sentence) {}

    /** Sizes within this factor of a ratio of units are taken to differ by that ratio. */
    private static final double SIZE_SPREAD = 1.3;

    /** With less of its surface outside than this, a part is where it belongs. */
    private static final double LEAST_MISPLACED = 0.02;

    /** Another pose is believed if this much more of the surface fits. */
    private static final double LEAST_GAIN = 0.15;

    /** The files as they were given, with what is wrong with them; or if they are to be aligned, with that mended. */
    static Alignment of(ParentSurfaces first, ParentSurfaces second, MachiningSettings settings, Progress progress) {
        Alignment given = new Alignment(first, second, List.of());
        Alignment mended = given.scaled(progress)
                .flatMap(scaled -> scaled.placed(settings.tolerance(), progress.between(0, 0.5)))
                .or(() -> given.placed(settings.tolerance(), progress.between(0.5, 1)))
                .orElse(given);
        return settings.align() ? mended : new Alignment(first, second, mended.faults);
    }

    Alignment with(Fault fault) {
        return new Alignment(
                casting,
                finished,
                Stream.concat(faults.stream(), Stream.of(fault)).toList());
    }

    /** A STEP file is right about its unit. Of two meshes, the smaller is the one that is not in millimetres. */
    private Optional<Alignment> scaled(Progress progress) {
        double ratio = casting.tessellation.size() / finished.tessellation.size();
        boolean castingExact = casting.tessellation.part().hasExactFaces();
        boolean scaleFinished = castingExact == finished.tessellation.part().hasExactFaces() ? ratio > 1 : castingExact;
        ParentSurfaces odd = scaleFinished ? finished : casting;
        double wanted = scaleFinished ? ratio : 1 / ratio;
        return Arrays.stream(LengthUnit.values())
                .flatMap(unit ->
                        Arrays.stream(LengthUnit.values()).map(other -> unit.millimetres() / other.millimetres()))
                .min(Comparator.comparingDouble(factor -> Math.abs(Math.log(factor / wanted))))
                .filter(factor -> factor != 1 && Math.abs(Math.log(factor / wanted)) < Math.log(SIZE_SPREAD))
                .map(factor -> {
                    ParentSurfaces grown = new ParentSurfaces(
                            odd.tessellation.part().transform(AffineTransformMatrix3D.createScale(factor)),
                            progress.muted());
                    String unit = Arrays.stream(LengthUnit.values())
                            .filter(known -> known.millimetres() == factor)
                            .map(known -> ", as if it were in " + known.plural())
                            .findFirst()
                            .orElse("");
                    return new Alignment(scaleFinished ? casting : grown, scaleFinished ? grown : finished, faults)
                            .with(new Fault(
                                    "units",
                                    "The files are in different units: "
                                            + odd.tessellation.part().name() + " fits if it is scaled by "
                                            + Wording.number(factor) + unit + "."));
                });
    }

    /** The second part in the first's frame, or nothing if they do not fit together. The smaller is fitted in the larger. */
    private Optional<Alignment> placed(double tolerance, Progress progress) {
        boolean secondInside = finished.tessellation.part().volume()
                <= casting.tessellation.part().volume();
        ParentSurfaces outer = secondInside ? casting : finished;
        ParentSurfaces inner = secondInside ? finished : casting;
        PoseSearch search = new PoseSearch(outer, inner, tolerance);
        Pose given = search.judged(AffineTransformMatrix3D.identity());
        Pose best = given.outside() < LEAST_MISPLACED ? given : search.best(progress);
        if (best.merit() < Math.max(0, given.merit()) + LEAST_GAIN) {
            return Optional.of(this).filter(any -> given.merit() > LEAST_GAIN);
        }
        AffineTransformMatrix3D move =
                secondInside ? best.transform() : best.transform().inverse();
        Part second = finished.tessellation.part();
        Vector3D middle = second.bounds().getCentroid();
        double[] matrix = move.toArray();
        double angle =
                Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, (matrix[0] + matrix[5] + matrix[10] - 1) / 2))));
        return Optional.of(new Alignment(casting, new ParentSurfaces(second.transform(move), progress.muted()), faults)
                .with(new Fault(
                        "frames",
                        "The files are in different frames: " + second.name() + " fits if it is turned by "
                                + Wording.number(Math.rint(100 * angle) / 100) + "\u00B0 and moved by "
                                + Wording.number(Math.rint(100 * VectorMath.distance(move.apply(middle), middle)) / 100)
                                + " mm.")));
    }
}
