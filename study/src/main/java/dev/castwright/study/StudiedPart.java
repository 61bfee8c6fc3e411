package dev.castwright.study;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.SceneModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import dev.castwright.study.source.FileCopy;
import dev.castwright.study.source.FileStamp;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A part, which of its solids is picked, and perhaps a result of that. What it takes to draw them is prepared only when
 * a picture is wanted.
 */
public final class StudiedPart {
    private final ResultRequest request;
    private final Part part;
    private final Part picked;
    private final @Nullable Result result;
    private final Lazy<DisplayModel> bare;

    /** It keeps the stages of the casting for all that are made from this one with the same pick. */
    private final Lazy<Die> die;

    private final Lazy<Part> asCast;
    private final Lazy<DisplayModel> displayModel;

    private StudiedPart(
            ResultRequest request,
            Part part,
            Part picked,
            @Nullable Result result,
            Lazy<DisplayModel> bare,
            @Nullable Lazy<Die> die) {
        this.die = die == null ? dieOf(part, request.source().solid() == null ? null : picked) : die;
        this.request = request;
        this.part = part;
        this.picked = picked;
        this.result = result;
        this.bare = bare;
        DieDesign design = request.decisions().design();
        asCast = new Lazy<>(progress -> design.machined().isEmpty()
                ? casting(progress)
                : die(design, progress).asCastShape(progress).part());
        displayModel = result == null
                ? bare
                : new Lazy<>(progress -> bare.get(progress).with(analysed(progress), result, progress));
    }

    static StudiedPart of(Open source, Part part) {
        return new StudiedPart(
                new ResultRequest(source, null, Decisions.NONE),
                part,
                source.solid() == null ? part : part.solid(source.solid()),
                null,
                new Lazy<>(progress -> DisplayModel.of(part, progress)),
                null);
    }

    /** The same part with other solids picked, as {@link Part#solid} takes them, or with no pick for null; and no result. */
    public StudiedPart picking(@Nullable String solid) {
        return new StudiedPart(
                new ResultRequest(source().withSolid(solid), null, Decisions.NONE),
                part,
                solid == null ? part : part.solid(solid),
                null,
                bare,
                Objects.equals(solid, source().solid()) ? die : null);
    }

    /** The same part with just its casting picked, and no result. */
    public StudiedPart narrowed(Progress progress) {
        return new StudiedPart(
                new ResultRequest(source(), null, Decisions.NONE), part, casting(progress), null, bare, die);
    }

    /** The same part with the answer to a result command in place of any other result. Further parts are read as they are now. */
    public StudiedPart asked(ResultCommand resultCommand, Decisions decisions, Progress progress) {
        return askedAgain(resultCommand, decisions.withoutOutOfDate(resultCommand.files(decisions)), progress);
    }

    /** The same, with any further parts as the decisions have kept them. */
    StudiedPart askedAgain(ResultCommand resultCommand, Decisions decisions, Progress progress) {
        Map<Path, FileStamp> unread = resultCommand.files(decisions).stream()
                .filter(file -> !decisions.copies().containsKey(file))
                .distinct()
                .collect(Collectors.toMap(file -> file, FileStamp::of));
        Result answer = resultCommand.answer(this, decisions, progress);
        Map<Path, FileCopy> read = new HashMap<>();
        unread.forEach((file, stamp) -> {
            try {
                read.put(file, FileCopy.of(file, stamp, progress));
            } catch (InputException unreadable) {
                // A check goes on without a file that it cannot read, and says so itself.
            }
        });
        return new StudiedPart(
                new ResultRequest(source(), resultCommand, decisions.withCopies(read)),
                part,
                picked,
                answer,
                bare,
                die);
    }

    /** The same part with whatever another studied part was asked. */
    StudiedPart following(StudiedPart other, Progress progress) {
        try {
            return new ResultRequest(source(), other.request.resultCommand(), other.request.decisions())
                    .make(List.of(this), progress);
        } catch (InputException refused) {
            throw new InputException("In the revision " + part.name() + ": " + refused.getMessage());
        }
    }

    public ResultRequest request() {
        return request;
    }

    /** The design under which its result was worked out: what was decided then, with what its command gave. */
    DieDesign design() {
        DieDesign decided = request.decisions().design();
        return request.resultCommand() instanceof Analyse run ? run.design(this, decided, Progress.silent()) : decided;
    }

    /** What its result answers. */
    public Optional<ResultCommand> resultCommand() {
        return Optional.ofNullable(request.resultCommand());
    }

    /** The command that opens this part with this pick. */
    public Open source() {
        return request.source();
    }

    /** All that is in the file. */
    public Part part() {
        return part;
    }

    /** The solids that the user picked, or all if there was no pick. */
    public Part picked() {
        return picked;
    }

    /** What is analysed: the solids that the user picked, or else the largest. */
    public Part casting(Progress progress) {
        return source().solid() == null ? part.casting(progress) : picked;
    }

    /** The faces of the picked solids, from the whole part's graph. */
    public List<Face> pickedFaces(FaceGraph graph) {
        Set<Integer> solids = picked.solids().stream().map(Solid::number).collect(Collectors.toSet());
        return graph.faces().stream()
                .filter(face -> solids.contains(face.solid()))
                .toList();
    }

    /** The casting's die to a design. Its stages are shared with every other die of this casting. */
    public Die die(DieDesign design, Progress progress) {
        return die.get(progress).with(design);
    }

    /** What the result is of: the casting as it leaves the die, unless it is of all the picked solids. */
    public Part analysed(Progress progress) {
        return result != null && result.coversAllSolids() ? picked : asCast.get(progress);
    }

    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** The part's warnings, and then the result's. */
    public List<String> warnings() {
        return result == null
                ? picked.warnings()
                : Stream.concat(analysed(Progress.silent()).warnings().stream(), result.warnings().stream())
                        .toList();
    }

    public DisplayModel displayModel(Progress progress) {
        return displayModel.get(progress);
    }

    /** The triangles to which the camera is fitted in this view. */
    TriangleMesh visibleMesh(View view) {
        if (result != null && view.mode() != Mode.SHADED) {
            boolean castingAlone = !result.coreKinds().isEmpty()
                    || (view.scene().isEmpty() && resultCommand().orElseThrow().opensOnTheCasting());
            Optional<SceneModel> sceneModel = castingAlone
                    ? Optional.empty()
                    : displayModel(Progress.silent()).sceneModel(view);
            return sceneModel
                    .map(SceneModel::extent)
                    .orElse(analysed(Progress.silent()).mesh());
        }
        List<TriangleMesh> shown = part.solids().stream()
                .filter(solid -> !view.hiddenSolids().contains(solid.number()))
                .map(Solid::mesh)
                .toList();
        return shown.isEmpty() || shown.size() == part.solids().size() ? part.mesh() : TriangleMesh.join(shown);
    }

    /** A first result opens on its cores or its first scene, with the slices through its worst finding. */
    View firstView(View view) {
        Part casting = analysed(Progress.silent());
        Vector3D cursor = result().flatMap(found -> found.findings().stream().findFirst())
                .map(Finding::centre)
                .orElse(casting.bounds().getCentroid());
        boolean hasCores = result != null && !result.coreKinds().isEmpty();
        View opened =
                view.withMode(hasCores ? Mode.VOLUME : Mode.MAP).withScene("").withCursor(cursor);
        return hasCores && casting.equals(part)
                ? opened
                : opened.withCamera(view.camera().fitting(visibleMesh(opened)));
    }

    /** Throws {@link InputException} if a gate cannot be laid on the casting. */
    List<Sketch> sketches(List<Gate> gates, Progress progress) {
        return IntStream.range(0, gates.size())
                .mapToObj(at -> sketch(gates.get(at), at + 1, progress))
                .toList();
    }

    Sketch sketch(Gate gate, int number, Progress progress) {
        return SeatedGate.of(gate, casting(progress).skin(progress)).sketch(number);
    }

    private static Lazy<Die> dieOf(Part part, @Nullable Part picked) {
        return new Lazy<>(progress -> Die.of(picked == null ? part.casting(progress) : picked, DieDesign.UNDECIDED));
    }
}
