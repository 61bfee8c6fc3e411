package dev.castwright.analysis.tooling;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.draft.ToolSurface;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.PartingCurves;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.analysis.steel.DiePiece;
import dev.castwright.analysis.steel.DieSteel;
import dev.castwright.analysis.steel.Opening;
import dev.castwright.analysis.steel.PartingLine;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What a complete die draws: its pieces as they come apart, and the casting in the colours of the pieces that form it. */
public final class DieScenes {
    static final String CASTING_SCENE = "casting";
    static final Scene.Key SLIDE = new Scene.Key("Slide", ToolSurface.Tool.SIDE_CORE.colour);
    static final Scene.Key LIFTER = new Scene.Key("Lifter", 0x8E44AD);
    static final Scene.Key SOLID = new Scene.Key("Cast solid", 0xC8283C);
    static final Scene.Key SHUT_OFF = new Scene.Key("Shut-off", 0x1D5FD1);

    static final Scene.Key EJECTOR = new Scene.Key("Ejector", 0x3B4252);
    static final Scene.Key CASTING = new Scene.Key("Casting", 0xC4C9D0);
    private static final Scene.Key PARTING_LINE = new Scene.Key("Parting line", 0x14213D);

    /** As a share of the core's span. */
    private static final double DRAWN_BACK = 0.4;

    /** The casting is diced so many times along its span, since a joint may cross one of its triangles. */
    private static final int DICE = 120;

    private final DieSteel steel;
    private final CastingSurface drawn;
    private final Progress progress;
    private final TriangleMesh casting;

    /** @param drawn the part before anything is cast solid */
    public DieScenes(DieSteel steel, CastingSurface drawn, Progress progress) {
        this.steel = steel;
        this.drawn = drawn;
        this.progress = progress.muted();
        casting = steel.casting();
    }

    List<Layer> all() {
        return List.of(die(), casting(), curves(steel));
    }

    static PartingCurves curves(DieSteel steel) {
        return new PartingCurves(
                steel.parting().stream().map(PartingLine::points).toList());
    }

    /** "Slide 2". */
    static String title(DiePiece piece) {
        return Wording.capitalised(piece.name().replace('-', ' '));
    }

    /** A body for each piece, in their order. */
    public Scene die() {
        List<Scene.Key> metal = Parallel.map(
                casting.triangleCount(), progress, triangle -> isAdded(casting.centroid(triangle)) ? SOLID : CASTING);
        return die(metal);
    }

    /** The same, with these colours for the triangles of the casting. */
    Scene die(List<Scene.Key> metal) {
        List<Scene.Body> bodies = steel.pieces().stream()
                .map(piece -> {
                    Scene.Key own = own(piece);
                    return new Scene.Body(
                            piece.name(),
                            piece.name(),
                            piece.mesh(),
                            piece.kind() == DiePiece.Kind.CASTING ? metal::get : triangle -> own,
                            motion(piece, 0));
                })
                .toList();
        return new Scene(
                "die",
                bodies,
                Stream.concat(keys(steel.pieces().stream()), metal.stream().filter(key -> !key.equals(SOLID)))
                        .distinct()
                        .toList(),
                List.of());
    }

    Scene casting() {
        List<DiePiece> tools = steel.pieces().subList(1, steel.pieces().size());
        List<TriangleTree> trees = Parallel.map(
                tools.size(), progress, at -> TriangleTree.of(tools.get(at).mesh(), progress));
        TriangleMesh diced =
                DicedMesh.of(casting, casting.span() / DICE, progress).mesh();
        List<Scene.Key> formed = Parallel.map(
                diced.triangleCount(),
                progress,
                triangle -> isAdded(diced.centroid(triangle)) ? SOLID : former(diced.centroid(triangle), tools, trees));
        List<Stroke> strokes = new ArrayList<>();
        steel.parting()
                .forEach(line ->
                        strokes.add(Stroke.of(line.segments(), (line.outer() ? PARTING_LINE : SHUT_OFF).colour())));
        steel.slides()
                .forEach(slide -> strokes.add(Stroke.arrow(
                        slide.undercuts().get(0).skin().landmark(),
                        slide.direction().multiply(slide.travel()),
                        SLIDE.colour(),
                        title(slide.piece()))));
        return new Scene(
                CASTING_SCENE,
                List.of(new Scene.Body("casting", "", diced, formed::get, Scene.Motion.NONE)),
                Stream.concat(
                                keys(tools.stream()),
                                Stream.of(PARTING_LINE, SHUT_OFF)
                                        .limit(steel.parting().size()))
                        .toList(),
                strokes);
    }

    private Stream<Scene.Key> keys(Stream<DiePiece> pieces) {
        return Stream.concat(
                pieces.map(piece -> key(piece.kind())).distinct(),
                Stream.of(SOLID).limit(steel.castSolid().size()));
    }

    private boolean isAdded(Vector3D point) {
        return drawn.tree().nearest(point, 2 * drawn.greatestSlack()) == null;
    }

    private Scene.Key former(Vector3D centre, List<DiePiece> tools, List<TriangleTree> trees) {
        return IntStream.range(0, tools.size())
                .boxed()
                .flatMap(at -> Stream.ofNullable(trees.get(at).nearest(centre, drawn.grain()))
                        .map(hit -> Map.entry(at, hit.distance())))
                .min(Map.Entry.comparingByValue())
                .map(nearest -> own(tools.get(nearest.getKey())))
                .orElse(CASTING);
    }

    /** As seen from the casting, each step takes an equal share of the opening. In one more, the core's side draws back, to leave the casting in view. */
    private Scene.Motion motion(DiePiece piece, int first) {
        List<Opening.Step> steps = steel.opening().steps();
        double share = 1.0 / (steps.size() + 1);
        String part = steel.pieces().get(0).name();
        if (piece.name().equals(part)) {
            return Scene.Motion.NONE;
        }
        if (first == steps.size()) {
            Vector3D ejected = steps.get(first - 1).moves().getOrDefault(part, Vector3D.ZERO);
            boolean onCore = steps.stream()
                    .noneMatch(step -> step.moves().containsKey(piece.name())
                            && step.moves().containsKey("cavity"));
            return new Scene.Motion(
                    VectorMath.unit(ejected)
                            .multiply(
                                    onCore
                                            ? -DRAWN_BACK
                                                    * steel.pieces()
                                                            .get(1)
                                                            .mesh()
                                                            .span()
                                            : 0),
                    1 - share,
                    1);
        }
        Map<String, Vector3D> moves = steps.get(first).moves();
        return new Scene.Motion(
                moves.getOrDefault(piece.name(), Vector3D.ZERO).subtract(moves.getOrDefault(part, Vector3D.ZERO)),
                first * share,
                (first + 1) * share,
                motion(piece, first + 1));
    }

    private static Scene.Key own(DiePiece piece) {
        return new Scene.Key(title(piece), key(piece.kind()).colour());
    }

    private static Scene.Key key(DiePiece.Kind kind) {
        return switch (kind) {
            case CASTING -> CASTING;
            case CORE -> ToolSurface.Tool.CORE.key();
            case CAVITY -> ToolSurface.Tool.CAVITY.key();
            case SLIDE -> SLIDE;
            case LIFTER -> LIFTER;
            case EJECTORS -> EJECTOR;
        };
    }
}
