package dev.castwright.analysis.tooling;

import dev.castwright.analysis.die.WholeShot;
import dev.castwright.analysis.feed.FeedSystem;
import dev.castwright.analysis.feed.Overflow;
import dev.castwright.analysis.flow.TrialShot;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** What a whole shot draws: its pieces, its die, the order of its fill, and its air before and after the overflows and vents. */
final class ShotScenes {
    /** In millimetres: how much of a pin is shown. */
    private static final double STUB = 8;

    /** The most by which a painted surface is diced, along its longest side. */
    private static final int DICE = 160;

    private static final List<Scene.Key> ORDER = List.of(
            new Scene.Key("First fifth", 0xFDE725),
            new Scene.Key("Second", 0x5EC962),
            new Scene.Key("Third", 0x21918C),
            new Scene.Key("Fourth", 0x3B528B),
            new Scene.Key("Last fifth", 0x440154));

    /** The air's volume at the atmosphere's pressure, as a share of the metal's, in steps that double. */
    private static final double LEAST_AIR = 0.25;

    private static final List<Scene.Key> AIR = List.of(
            new Scene.Key("Air under 25%", 0xC4C9D0),
            new Scene.Key("25 to 50%", 0xFED976),
            new Scene.Key("50 to 100%", 0xFD8D3C),
            new Scene.Key("100 to 200%", 0xE31A1C),
            new Scene.Key("Over 200%", 0x800026));

    private final WholeShot shot;
    private final @Nullable TrialShot flow;
    private final Progress progress;

    /** From the die's axes to the steel. */
    private final AffineTransformMatrix3D placement;

    ShotScenes(WholeShot shot, @Nullable TrialShot flow, Progress progress) {
        this.shot = shot;
        this.flow = flow;
        this.progress = progress.muted();
        placement = shot.placement();
    }

    List<Scene> all(DieScenes steel) {
        List<Scene> scenes = new ArrayList<>(List.of(
                pieces(),
                steel.die(metalKeys()),
                painted(
                        "before",
                        new Canvas(shot.bareFlow()),
                        AIR,
                        point -> airStep(shot.bareFlow().airAt(point)))));
        if (flow != null) {
            TrialShot whole = flow;
            Canvas canvas = new Canvas(whole);
            scenes.add(2, painted("fill", canvas, ORDER, point -> arrival(whole.latenessAt(point))));
            scenes.add(painted("after", canvas, AIR, point -> airStep(whole.airAt(point))));
        }
        return scenes;
    }

    private static Scene.Key airStep(double share) {
        return step(AIR, 1 + Math.log(Math.max(share, LEAST_AIR / 2) / LEAST_AIR) / Math.log(2));
    }

    private static Scene.Key arrival(double lateness) {
        long percent = 2 * Math.round(50 * Range.of(0, 1).clamp(lateness));
        return new Scene.Key(
                "Reached at " + percent + "% of the fill",
                step(ORDER, lateness * ORDER.size()).colour(),
                percent / 100.0);
    }

    private static Scene.Key step(List<Scene.Key> keys, double number) {
        return keys.get((int) Range.of(0, keys.size() - 1).clamp(number));
    }

    /** Each piece bears the title of its finding, by which it is picked. */
    Scene pieces() {
        FeedSystem feed = shot.feed();
        UnaryOperator<Vector3D> onParting = shot.insert()::onParting;
        List<Scene.Body> bodies = new ArrayList<>(List.of(
                body(DieScenes.CASTING, List.of(shot.plan().casting.mesh())),
                body(
                        new Scene.Key(ShotFindings.title(feed.biscuit()), ShotFindings.BISCUIT.colour()),
                        List.of(feed.biscuit().solid(onParting)))));
        bodies.addAll(each(ShotFindings.GATE, feed.gates(), gate -> gate.solids(onParting)));
        bodies.addAll(each(ShotFindings.RUNNER, feed.runners(), runner -> List.of(runner.solid(onParting))));
        bodies.addAll(each(ShotFindings.OVERFLOW, feed.overflows(), Overflow::solids));
        bodies.addAll(each(
                ShotFindings.VENT,
                feed.vents(),
                vent -> List.of(vent.solid(shot.insert().box(), onParting))));
        bodies.addAll(each(
                ShotFindings.PIN,
                shot.ejection().pins(),
                pin -> List.of(Loft.cone(pin.tip(), pin.diameter(), pin.tip().getZ() + STUB, pin.diameter()))));
        return new Scene(
                "shot",
                bodies,
                Stream.concat(
                                Stream.of(DieScenes.CASTING),
                                Stream.of(
                                                ShotFindings.BISCUIT,
                                                ShotFindings.RUNNER,
                                                ShotFindings.GATE,
                                                ShotFindings.OVERFLOW,
                                                ShotFindings.VENT,
                                                ShotFindings.PIN)
                                        .map(EjectorHalfPlan::key))
                        .toList(),
                shot.steel().slides().stream()
                        .map(slide -> Stroke.arrow(
                                slide.undercuts().get(0).skin().landmark(),
                                slide.direction().multiply(slide.travel()),
                                DieScenes.SLIDE.colour(),
                                DieScenes.title(slide.piece())))
                        .toList());
    }

    private <T> List<Scene.Body> each(FindingKind kind, List<T> pieces, Function<T, List<TriangleMesh>> solids) {
        return IntStream.range(0, pieces.size())
                .mapToObj(at ->
                        body(new Scene.Key(ShotFindings.title(kind, at), kind.colour()), solids.apply(pieces.get(at))))
                .toList();
    }

    /** Of solids in the die's axes. It lights up for the finding whose title is its key's. */
    static Scene.Body body(Scene.Key key, List<TriangleMesh> solids, WholeShot shot) {
        return new Scene.Body(
                        "shot",
                        "",
                        TriangleMesh.join(solids).transform(shot.placement()),
                        triangle -> key,
                        Scene.Motion.NONE)
                .litBy(finding -> triangle -> finding.title().equals(key.label()));
    }

    private Scene.Body body(Scene.Key key, List<TriangleMesh> solids) {
        return body(key, solids, shot);
    }

    private List<Scene.Key> metalKeys() {
        Scene.Key feed = new Scene.Key("Feed and overflows", ShotFindings.RUNNER.colour());
        TriangleMesh metal = shot.plan().local(shot.steel().casting());
        return Parallel.map(
                metal.triangleCount(),
                progress,
                triangle -> shot.plan().casting.nearest(metal.centroid(triangle), shot.plan().size / 1000) == null
                        ? feed
                        : DieScenes.CASTING);
    }

    private Scene painted(String name, Canvas canvas, List<Scene.Key> keys, Function<Vector3D, Scene.Key> keyAt) {
        TriangleMesh mesh = canvas.diced;
        Scene.Key[] colours = new Scene.Key[mesh.triangleCount()];
        Parallel.forEachInBatches(
                colours.length,
                progress,
                triangle -> colours[triangle] =
                        keyAt.apply(mesh.centroid(triangle).subtract(canvas.depth, mesh.normal(triangle))));
        return new Scene(
                name,
                List.of(new Scene.Body("metal", "", canvas.shown, triangle -> colours[triangle], Scene.Motion.NONE)),
                keys,
                List.of());
    }

    /** The metal of one flow, diced for painting, in the die's axes and as it is shown. */
    private final class Canvas {
        final TriangleMesh diced;
        final TriangleMesh shown;

        /** How far under the surface the flow is read. */
        final double depth;

        Canvas(TrialShot run) {
            diced = DicedMesh.of(
                            run.metal.mesh(),
                            Math.max(run.side() / 2, Boxes.longestSide(run.metal.bounds()) / DICE),
                            progress)
                    .mesh();
            shown = diced.transform(placement);
            depth = run.side() / 4;
        }
    }
}
