package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CurePlan;
import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.cure.Plug;
import dev.castwright.analysis.cure.Remedies;
import dev.castwright.analysis.design.Cure;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A place that is cast as solid metal, and machined afterwards.
 *
 * @param volume in mm³
 * @param remedy the change to the part that would let it be cast, or empty
 */
public record CastSolid(Vector3D centre, Bounds3D extent, double volume, String reason, String remedy) {
    /** The plugs and the fillings of a die, the largest first. */
    static List<CastSolid> of(List<Plug> plugs, List<Filling> fillings, CurePlan plan, Frame frame) {
        List<CuredUndercut> undercuts = plan.undercuts();
        List<TriangleTree> skins = fillings.isEmpty()
                ? List.of()
                : undercuts.stream()
                        .map(undercut -> TriangleTree.of(undercut.skin().mesh(), Progress.silent()))
                        .toList();
        List<Bounds3D> boxes =
                skins.stream().map(skin -> frame.bounds(skin.mesh())).toList();
        Stream<CastSolid> filled = fillings.stream()
                .map(filling -> IntStream.range(0, skins.size())
                        .boxed()
                        .filter(at -> undercuts.get(at).cure() == Cure.SOLID
                                && boxes.get(at).intersects(filling.inDie()))
                        .min(Comparator.comparingDouble(
                                at -> skins.get(at).nearest(filling.centre()).distance()))
                        .map(undercuts::get)
                        .map(undercut -> of(filling, undercut.reason(), undercut.chosen() ? "" : Remedies.of(undercut)))
                        .orElseGet(() ->
                                of(filling, "No sound steel could be drawn out of it.", Remedies.OPEN_ALONG_PULL)));
        return Stream.concat(
                        filled,
                        plugs.stream()
                                .map(plug -> new CastSolid(
                                        plug.body().centroid(),
                                        plug.body().bounds(),
                                        plug.body().volume(),
                                        plug.reason(),
                                        plug.remedy())))
                .sorted(Comparator.comparingDouble(place -> -Rounding.toDigits(place.volume, 3)))
                .toList();
    }

    private static CastSolid of(Filling filling, String reason, String remedy) {
        return new CastSolid(filling.centre(), filling.extent(), filling.volume(), reason, remedy);
    }
}
