package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.tessellation.Tolerance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads a part from STEP: finds where each body is placed, meshes each body once, and places copies of the mesh. */
public final class StepReader {
    private record Key(Placing.Document document, long id) {}

    private final Path file;
    private final @Nullable Tolerance tolerance;
    private final LongConsumer requireRoom;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Solid> solids = new ArrayList<>();
    private final List<Solid> sheets = new ArrayList<>();
    private long triangles;

    private StepReader(Path file, @Nullable Tolerance tolerance, LongConsumer requireRoom) {
        this.file = file;
        this.tolerance = tolerance;
        this.requireRoom = requireRoom;
    }

    /**
     * Throws {@link InputException} for a damaged file. A face that cannot be meshed is only warned of.
     *
     * @param loader gives the plain bytes of this file and of any to which it refers
     * @param tolerance null for one that is chosen for each body
     * @param requireRoom throws if the number of triangles is too many
     */
    public static Part read(
            Path file,
            Function<Path, byte[]> loader,
            @Nullable Tolerance tolerance,
            LongConsumer requireRoom,
            Progress progress) {
        progress.stage("Reading " + file.getFileName(), 0, 0.1);
        Assembler assembler = new Assembler(file, loader);
        StepReader reader = new StepReader(file, tolerance, requireRoom);
        reader.warnings.addAll(assembler.warnings);
        reader.place(assembler.placings, progress.stage("Meshing the faces", 0.1, 1));
        return reader.part(progress);
    }

    /** The file, and then those of its parts that are beside it. */
    public static List<Path> filesOf(Path file, Function<Path, byte[]> loader) {
        return new Assembler(file, loader).files();
    }

    private void place(List<Placing> placings, Progress progress) {
        Map<Key, Optional<Body>> bodies = new HashMap<>();
        for (int at = 0; at < placings.size(); at++) {
            Placing placing = placings.get(at);
            Progress share = progress.between(at / (double) placings.size(), (at + 1.0) / placings.size());
            bodies.computeIfAbsent(new Key(placing.document(), placing.item().id()), key -> mesh(placing, share))
                    .ifPresent(body -> triangles += body.mesh().triangleCount());
            requireRoom.accept(triangles);
        }
        for (Placing placing : placings) {
            bodies.getOrDefault(new Key(placing.document(), placing.item().id()), Optional.empty())
                    .ifPresent(body -> add(body, placing));
        }
    }

    private Optional<Body> mesh(Placing placing, Progress progress) {
        if (!placing.units().stated()) {
            warnings.add("The file states no unit of length, so millimetres were taken.");
        }
        Optional<Body> body = TessellatedBodies.is(placing.item())
                ? TessellatedBodies.read(placing.item(), placing.units(), progress)
                : new BoundaryBodies(
                                placing.units(),
                                placing.document().colours(),
                                tolerance,
                                made -> requireRoom.accept(triangles + made),
                                progress)
                        .read(placing.item());
        if (body.isEmpty()) {
            warnings.add("Left out " + placing.item().label() + ", which could not be meshed at all.");
        }
        return body;
    }

    private void add(Body body, Placing placing) {
        if (!(Math.abs(placing.transform().determinant()) > 1e-12
                && placing.transform().apply(body.mesh().bounds().getMax()).norm() < 1e15)) {
            throw placing.item().fault("it is placed at an absurd size or distance");
        }
        boolean inOtherFile = !placing.document().file().path.equals(file);
        body.warnings()
                .forEach(warning -> warnings.add(
                        inOtherFile ? "In " + placing.document().file().path.getFileName() + ": " + warning : warning));
        List<Solid> list = body.isSolid() ? solids : sheets;
        String name =
                placing.name().isEmpty() ? (body.isSolid() ? "Solid " : "Sheet ") + (list.size() + 1) : placing.name();
        ExactFaces faces = body.faces() == null ? null : body.faces().placedBy(placing.transform());
        list.add(new Solid(
                list.size() + 1,
                name,
                placing.assembly(),
                body.mesh().transform(placing.transform()),
                body.openEdges(),
                placing.document().colours().of(placing.item()),
                faces));
    }

    private Part part(Progress progress) {
        if (solids.isEmpty() && !sheets.isEmpty()) {
            sewSheets(progress);
        }
        if (solids.isEmpty()) {
            String found = sheets.isEmpty() ? "it holds no solid. " : "it holds only open surfaces, with no volume. ";
            throw InputException.in(
                    file, found + (warnings.isEmpty() ? "Export the part as a solid" : String.join(" ", warnings)));
        }
        if (!sheets.isEmpty()) {
            warnings.add(
                    "Left " + Wording.count(sheets.size(), "loose sheet") + " out of the volume and the analyses.");
        }
        return new Part(String.valueOf(file.getFileName()), solids, sheets, List.copyOf(warnings), null);
    }

    /** Surface modellers write a closed skin with no solid round it. */
    private void sewSheets(Progress progress) {
        Solid first = sheets.get(0);
        MeshBuilder welded = new MeshBuilder();
        sheets.forEach(sheet -> welded.add(sheet.mesh()));
        ExactFaces faces = sheets.size() == 1 ? first.faces() : null;
        Body.mended(faces == null ? welded.build() : faces.shell().mesh(), faces, List.of(), progress)
                .filter(body -> body.openEdges() == 0)
                .ifPresent(body -> {
                    TriangleMesh mesh = body.faces() == null
                            ? body.mesh()
                            : body.mesh().transform(body.faces().placement());
                    solids.add(new Solid(1, first.name(), first.assembly(), mesh, 0, first.colour(), body.faces()));
                    warnings.add("The file holds surfaces and no solid. They close, and were taken for one.");
                    warnings.addAll(body.warnings());
                    sheets.clear();
                });
    }
}
