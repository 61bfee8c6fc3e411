package dev.castwright.scripting.study;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Lazy;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.rendering.exhibit.Exhibit;
import dev.castwright.rendering.exhibit.Staging;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part, which of its solids is picked, and perhaps a result of that. What it takes to draw them is prepared only when
 * a picture is wanted.
 */
public final class Subject {
    private final Open source;
    private final Part part;
    private final Part picked;
    private final @Nullable Analyse analysis;
    private final @Nullable Result result;
    private final Lazy<Exhibit> bare;
    private final Lazy<Exhibit> exhibit;

    private Subject(
            Open source,
            Part part,
            Part picked,
            @Nullable Analyse analysis,
            @Nullable Result result,
            Lazy<Exhibit> bare) {
        this.analysis = analysis;
        this.source = source;
        this.part = part;
        this.picked = picked;
        this.result = result;
        this.bare = bare;
        exhibit = result == null
                ? bare
                : new Lazy<>(progress -> bare.get(progress).with(analysed(progress), result, progress));
    }

    static Subject of(Open source, Part part) {
        return new Subject(
                source,
                part,
                source.solid() == null ? part : part.solid(source.solid()),
                null,
                null,
                new Lazy<>(progress -> Exhibit.of(part, progress)));
    }

    /** The same part with other solids picked, as {@link Part#solid} takes them, and no result. */
    public Subject picking(String solid) {
        return new Subject(source.withSolid(solid), part, part.solid(solid), null, null, bare);
    }

    /** The command that opens this part with this pick. */
    public Open source() {
        return source;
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
        return source.solid() == null ? part.casting(progress) : picked;
    }

    /** The faces of the picked solids, from the whole part's graph. */
    public List<Face> pickedFaces(FaceGraph graph) {
        Set<Integer> solids = picked.solids().stream().map(Solid::number).collect(Collectors.toSet());
        return graph.faces().stream()
                .filter(face -> solids.contains(face.solid()))
                .toList();
    }

    /** The same part with the result of an analysis. A second part is read in the same way as this one was. */
    public Subject analyse(Analyse command, List<Gate> gates, Progress progress) {
        Analysis chosen = command.analysis();
        double reading = chosen.secondPart().isPresent() ? 0.3 : 0;
        Options options = command.options()
                .orGates(chosen.options(), gates)
                .mapFiles(file -> source.withFiles(List.of(file))
                        .withSolid(null)
                        .read(progress.between(0, reading))
                        .part());
        return new Subject(
                source,
                part,
                picked,
                command,
                chosen.run(input(chosen, progress), options, progress.between(reading, 1)),
                bare);
    }

    /** The command that gives its result. */
    public Optional<Analyse> analysis() {
        return Optional.ofNullable(analysis);
    }

    /** What an analysis is run on. */
    public Part input(Analysis analysis, Progress progress) {
        return analysis.coversAllSolids() ? picked : casting(progress);
    }

    /** What the result is of. */
    public Part analysed(Progress progress) {
        return result != null && result.coversAllSolids() ? picked : casting(progress);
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

    public Exhibit exhibit(Progress progress) {
        return exhibit.get(progress);
    }

    /** The triangles to which the camera is fitted in this view. */
    TriangleMesh visibleMesh(View view) {
        if (result != null && view.mode() != Mode.SHADED) {
            Optional<Staging> staging =
                    result.coreKinds().isEmpty() ? exhibit(Progress.silent()).staging(view) : Optional.empty();
            return staging.map(Staging::extent)
                    .orElse(analysed(Progress.silent()).mesh());
        }
        List<TriangleMesh> shown = part.solids().stream()
                .filter(solid -> !view.hiddenSolids().contains(solid.number()))
                .map(Solid::mesh)
                .toList();
        return shown.isEmpty() || shown.size() == part.solids().size() ? part.mesh() : TriangleMesh.join(shown);
    }
}
