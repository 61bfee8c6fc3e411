package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CurePlan;
import dev.castwright.analysis.cure.PluggedCasting;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.column.ShadowOutline;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Shapes the steel round one casting, for any plan of cures. */
public final class SteelShaping {
    final Insert insert;

    private final PluggedCasting plugged;
    private final List<List<Station>> outline;
    /** Whether some of the drawn line is off the outline, where it would lock the die. */
    private final boolean strays;

    /** @param drawn the designer's own parting line in the part's axes, if there is one */
    SteelShaping(PluggedCasting plugged, Frame frame, List<Segment> drawn, Progress progress) {
        this.plugged = plugged;
        insert = Insert.around(plugged.surface(), frame, progress);
        List<Segment> line = drawn.stream()
                .map(side -> new Segment(insert.local(side.from()), insert.local(side.to())))
                .toList();
        List<List<Vector3D>> loops = ShadowOutline.of(insert.casting.mesh(), progress);
        List<Segment> shadowSides =
                loops.stream().flatMap(loop -> Segment.around(loop).stream()).toList();
        strays = line.stream()
                .map(side -> Axis.Z.with(side.middle(), 0))
                .anyMatch(point -> shadowSides.stream()
                        .allMatch(side -> VectorMath.nearestOnSegment(side.from(), side.to(), point)
                                        .distance(point)
                                > insert.film()));
        outline = Parallel.map(
                        loops.size(),
                        progress,
                        at -> Station.along(loops.get(at), insert).stream()
                                .map(station -> station.following(line, insert))
                                .toList())
                .stream()
                .filter(stations -> stations.size() > 2)
                .toList();
    }

    /** The die's axes, with z along the pull. */
    public Frame frame() {
        return insert.frame;
    }

    /** A mesh of the part's axes in those, without the noise of turning. */
    public TriangleMesh local(TriangleMesh mesh) {
        return insert.local(mesh);
    }

    /** The same for a point. */
    public Vector3D local(Vector3D point) {
        return insert.local(point);
    }

    /** The insert that holds the casting alone, in those axes. */
    public Bounds3D box() {
        return insert.box;
    }

    /** The die for a plan, less the slides and lifters for which there is no room. */
    DieSteel shape(CurePlan wanted, Progress progress) {
        SteelLayout layout = layOut(insert, wanted, progress.muted());
        CutSteel cut = CutSteel.blunted(insert, layout, Channels.NONE, progress.between(0.2, 0.85));
        return cut.idle.isEmpty()
                ? proved(
                        insert,
                        layout,
                        cut,
                        CastSolid.of(plugged.plugs(), cut.fillings(), layout.plan, insert.frame),
                        progress.between(0.85, 1))
                : shape(layout.plan.givingUp(cut.idle, "Another slide is in the way of its own."), progress);
    }

    /** The layout in an insert, which is this one's own or a larger one. */
    SteelLayout layOut(Insert steel, CurePlan wanted, Progress progress) {
        return new SteelLayout(steel, outline, wanted, progress);
    }

    /** The die that was cut from such an insert, with its opening and the faults that sweeping it finds. */
    DieSteel proved(Insert steel, SteelLayout layout, CutSteel cut, List<CastSolid> castSolid, Progress progress) {
        List<Slide> slides = cut.slides();
        List<Lifter> lifters = cut.lifters();
        Opening opening = Opening.of(cut.pieces, slides, lifters, cut.stroke(), insert.frame.z());
        List<PartingLine> lines = layout.parting.lines();
        return new DieSteel(
                this,
                layout.plan,
                cut.pieces,
                slides,
                lifters,
                castSolid,
                lines.stream().map(insert::placed).toList(),
                lines.stream()
                        .flatMap(line -> ShutOff.within(line, layout.sheet, steel).stream())
                        .toList(),
                opening,
                cut.thin.stream()
                        .map(thin -> thin.knifeEdge(cut.pieces))
                        .sorted(Comparator.comparingDouble(edge -> -edge.area()))
                        .toList(),
                OpeningProof.faults(cut.pieces, cut.trees, opening.steps(), insert.surface.size(), progress),
                Stream.of(
                                plugged.warnings(),
                                layout.plan.warnings(),
                                strays
                                        ? List.of("The die does not follow the parting loop where that would lock it.")
                                        : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
    }
}
