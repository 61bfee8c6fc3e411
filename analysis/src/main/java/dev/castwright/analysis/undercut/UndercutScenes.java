package dev.castwright.analysis.undercut;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.die.ShowsPull;
import dev.castwright.analysis.draft.Draft;
import dev.castwright.analysis.draft.DraftedWall;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.parting.Parting;
import dev.castwright.analysis.parting.PartingLoop;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.analysis.slide.SideCore;
import dev.castwright.analysis.slide.UndercutFeatures;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What the undercut analysis draws: who forms each face, which walls lack draft, and the draft angle. */
final class UndercutScenes {
    private static final Scene.Key PARTING_LINE = new Scene.Key("Parting line", 0x14213D);
    private static final Scene.Key SHUT_OFF = new Scene.Key("Shut-off loop", 0x1D5FD1);
    private static final Scene.Key SEPARATION = new Scene.Key("Separating patch", 0x7A3E00);
    private static final Scene.Key NO_DRAFT = new Scene.Key("No draft", 0xD55E00);
    private static final Scene.Key SHORT_DRAFT = new Scene.Key("Too little draft", 0xF0D442);
    private static final Scene.Key ENOUGH_DRAFT = new Scene.Key("Enough draft", 0x3D9BD6);
    private static final Scene.Key NO_WALL = new Scene.Key("No wall", 0xC4C9D0);
    private static final Scene.Key STUCK = new Scene.Key("Undercut", 0x5B3A78);
    private static final int RELEASE_ARROW = 0xB35C00;

    private static final int PULL_ARROW = 0x0072B2;

    /** Arrows end this share of the part's size clear of it. */
    private static final double CLEARANCE = 0.12;

    private final UndercutFeatures features;
    private final CastingSurface casting;
    private final Vector3D pull;
    private final Parting parting;
    private final List<ToolSurface> formed;

    UndercutScenes(Access access, UndercutFeatures features, Parting parting, List<ToolSurface> formed) {
        this.features = features;
        this.parting = parting;
        this.formed = formed;
        casting = access.casting();
        pull = access.pull();
    }

    Scene parting() {
        List<Stroke> strokes = new ArrayList<>(loops());
        features.all().stream()
                .filter(feature -> !feature.separations().isEmpty())
                .forEach(feature -> strokes.add(Stroke.of(feature.separations(), SEPARATION.colour())));
        for (int at = 0; at < features.cores().size(); at++) {
            SideCore core = features.cores().get(at);
            strokes.add(Stroke.arrow(
                    core.skins().get(0).landmark(), withdrawal(core), RELEASE_ARROW, "Side core " + (at + 1)));
        }
        strokes.add(pullArrow());
        List<Scene.Key> keys = Stream.concat(
                        formed.stream()
                                .map(ToolSurface::role)
                                .distinct()
                                .sorted()
                                .map(ToolSurface.Tool::key),
                        Stream.of(PARTING_LINE, SHUT_OFF, SEPARATION)
                                .filter(key -> strokes.stream().anyMatch(stroke -> stroke.colour() == key.colour())))
                .toList();
        return new Scene(
                "parting",
                List.of(part(each ->
                        Collections.nCopies(each.skin().size(), new Scene.Key(each.title(), each.role().colour)))),
                keys,
                strokes);
    }

    Scene draft() {
        return new Scene(
                "draft",
                List.of(part(this::draftKeys)),
                List.of(NO_DRAFT, SHORT_DRAFT, ENOUGH_DRAFT, NO_WALL, STUCK),
                loopsAndPull());
    }

    /** Each facet's own draft, against the way in which its tool leaves. */
    Scene angle() {
        return new Scene(
                "angle",
                List.of(part(each -> each.skin().facets().stream()
                        .map(facet -> each.direction().equals(Vector3D.ZERO)
                                ? STUCK
                                : DraftScale.key(Draft.angle(casting, facet, each.direction())))
                        .toList())),
                Stream.concat(DraftScale.legend(), Stream.of(STUCK)).toList(),
                loopsAndPull());
    }

    private Scene.Body part(Function<ToolSurface, List<Scene.Key>> keysOf) {
        List<Scene.Key> keys = formed.stream().map(keysOf).flatMap(List::stream).toList();
        TriangleMesh mesh = TriangleMesh.of(formed.stream()
                .flatMap(each -> each.skin().triangles().stream())
                .toList());
        return new Scene.Body("part", "", mesh, keys::get, Scene.Motion.NONE);
    }

    private List<Scene.Key> draftKeys(ToolSurface each) {
        Scene.Key[] keys = new Scene.Key[each.skin().size()];
        Arrays.fill(keys, each.direction().equals(Vector3D.ZERO) ? STUCK : NO_WALL);
        for (DraftedWall wall : each.walls()) {
            String need = wall.need();
            BiConsumer<Integer, Boolean> paint = (facet, lacks) -> {
                double angle = Draft.angle(casting, each.skin().facet(facet), each.direction());
                Scene.Key key = !lacks ? ENOUGH_DRAFT : angle == 0 ? NO_DRAFT : SHORT_DRAFT;
                keys[facet] = new Scene.Key("Draft " + Math.rint(100 * angle) / 100 + "\u00B0. " + need, key.colour());
            };
            Arrays.stream(wall.facets()).forEach(facet -> paint.accept(facet, false));
            Arrays.stream(wall.lacking()).forEach(facet -> paint.accept(facet, true));
        }
        return List.of(keys);
    }

    private List<Stroke> loopsAndPull() {
        return Stream.concat(loops().stream(), Stream.of(pullArrow())).toList();
    }

    private List<Stroke> loops() {
        return parting.loops().stream()
                .filter(loop -> loop.kind() != PartingLoop.Kind.UNDERCUT)
                .map(loop -> Stroke.of(loop.segments(), (loop.outer() ? PARTING_LINE : SHUT_OFF).colour()))
                .toList();
    }

    private Stroke pullArrow() {
        Frame frame = casting.frame(pull);
        Bounds3D box = frame.bounds(casting.skin().mesh());
        Vector3D top = frame.point(
                box.getCentroid().getX(), box.getCentroid().getY(), box.getMax().getZ());
        return Stroke.arrow(top, pull.multiply(2 * CLEARANCE * casting.size()), PULL_ARROW, ShowsPull.ARROW);
    }

    private Vector3D withdrawal(SideCore core) {
        return core.direction().multiply(core.travel() + CLEARANCE * casting.size());
    }
}
