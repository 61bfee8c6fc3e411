package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.geometry.text.Wording;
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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a part from STEP: finds where each body is placed, meshes each body once, and places copies of the mesh. */
public final class StepReader {
    private static final int MOST_NAMED_BODIES = 5;

    /** Areas, volumes and places that agree within this share are the same. */
    private static final double SAME_SHARE = 2e-3;

    /** A placement that scales volumes by less than this, or puts a body more millimetres away than the next, is damage. */
    private static final double LEAST_VOLUME_SCALE = 1e-12;

    private static final double FARTHEST_PLACEMENT = 1e15;

    private record BodyId(BodyPlacement.Document document, long id) {
        static BodyId of(BodyPlacement placing) {
            return new BodyId(placing.document(), placing.item().id());
        }
    }

    private final Path file;
    private final @Nullable Tolerance tolerance;
    private final LongConsumer requireRoom;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Solid> solids = new ArrayList<>();
    private final List<Solid> sheets = new ArrayList<>();
    private long triangles;

    /** Hidden solids are counted too, so that hiding one does not change the numbers of the rest. */
    private int solidCount;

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
        byte[] bytes = loader.apply(file);
        return ProductStructure.mayReferToFiles(bytes)
                ? new Assembler(file, each -> each.equals(file) ? bytes : loader.apply(each)).files()
                : List.of(file);
    }

    private void place(List<BodyPlacement> placings, Progress progress) {
        boolean allHidden = placings.stream().allMatch(BodyPlacement::hidden);
        Predicate<BodyPlacement> isLeftOut = placing -> placing.hidden() && !allHidden;
        warnOfHidden(placings.stream().filter(BodyPlacement::hidden).toList(), allHidden);
        Map<BodyId, Optional<MeshedBody>> bodies = new HashMap<>();
        for (int at = 0; at < placings.size(); at++) {
            BodyPlacement placing = placings.get(at);
            if (isLeftOut.test(placing)) {
                continue;
            }
            Progress share = progress.between(at / (double) placings.size(), (at + 1.0) / placings.size());
            bodies.computeIfAbsent(BodyId.of(placing), key -> mesh(placing, share))
                    .ifPresent(body -> triangles += body.mesh().triangleCount());
            requireRoom.accept(triangles);
        }
        for (BodyPlacement placing : placings) {
            if (!isLeftOut.test(placing)) {
                bodies.getOrDefault(BodyId.of(placing), Optional.empty()).ifPresent(body -> add(body, placing));
            } else if (!BoundaryBodies.isSheet(placing.item())) {
                solidCount++;
            }
        }
    }

    private void warnOfHidden(List<BodyPlacement> hidden, boolean isAll) {
        if (!hidden.isEmpty()) {
            List<String> names = hidden.stream()
                    .map(placing -> (placing.name().isEmpty() ? "" : "'" + placing.name() + "' ")
                            + placing.item().label())
                    .distinct()
                    .toList();
            warnings.add(
                    isAll
                            ? "The file hides all its bodies, so all were read."
                            : "Left out what the file hides: " + Wording.some(names, MOST_NAMED_BODIES)
                                    + ". To analyse a hidden body, show it before you export.");
        }
    }

    private Optional<MeshedBody> mesh(BodyPlacement placing, Progress progress) {
        if (!placing.units().stated()) {
            warnings.add("The file states no unit of length, so millimetres were taken.");
        }
        Optional<MeshedBody> body = TessellatedBodies.is(placing.item())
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

    private void add(MeshedBody body, BodyPlacement placing) {
        if (!(Math.abs(placing.transform().determinant()) > LEAST_VOLUME_SCALE
                && placing.transform().apply(body.mesh().bounds().getMax()).norm() < FARTHEST_PLACEMENT)) {
            throw placing.item().fault("it is placed at an absurd size or distance");
        }
        boolean inOtherFile = !placing.document().file().path.equals(file);
        body.warnings()
                .forEach(warning -> warnings.add(
                        inOtherFile ? "In " + placing.document().file().path.getFileName() + ": " + warning : warning));
        List<Solid> list = body.isSolid() ? solids : sheets;
        int number = body.isSolid() ? ++solidCount : sheets.size() + 1;
        String name = placing.name().isEmpty() ? (body.isSolid() ? "Solid " : "Sheet ") + number : placing.name();
        ExactFaces faces = body.faces() == null ? null : body.faces().placedBy(placing.transform());
        list.add(new Solid(
                number,
                name,
                placing.assembly(),
                body.mesh().transform(placing.transform()),
                body.openEdges(),
                placing.document().colours().of(placing.item()),
                faces));
    }

    private Part part(Progress progress) {
        closeSheets(progress);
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

    /** Surface modellers write a closed skin with no solid round it, as one body or as a body for each face. */
    private void closeSheets(Progress progress) {
        int before = solids.size();
        for (Solid sheet : List.copyOf(sheets)) {
            if (sheet.openEdges() == 0) {
                sew(List.of(sheet), progress);
            }
        }
        if (!sheets.isEmpty()) {
            sew(List.copyOf(sheets), progress);
        }
        if (solids.size() > before) {
            warnings.add(
                    before == 0 && solids.size() == 1
                            ? "The file holds surfaces and no solid. They close, and were taken for one."
                            : "Surfaces that close were taken for " + Wording.count(solids.size() - before, "solid")
                                    + ".");
        }
    }

    /** Beside a solid, surfaces count only if they close with no patch, and are no copy of it. */
    private void sew(List<Solid> group, Progress progress) {
        Solid first = group.get(0);
        MeshBuilder welded = new MeshBuilder();
        group.forEach(sheet -> welded.add(sheet.mesh()));
        ExactFaces faces = group.size() == 1 ? first.faces() : null;
        TriangleMesh skin = faces == null ? welded.build() : faces.shell().mesh();
        MeshedBody.mended(skin, faces, List.of(), progress)
                .filter(body -> body.openEdges() == 0
                        && (solids.isEmpty() || isSame(body.mesh().area(), skin.area())))
                .ifPresent(body -> {
                    TriangleMesh mesh = body.faces() == null
                            ? body.mesh()
                            : body.mesh().transform(body.faces().placement());
                    if (solids.stream().noneMatch(solid -> coincide(solid.mesh(), mesh))) {
                        solids.add(new Solid(
                                ++solidCount, first.name(), first.assembly(), mesh, 0, first.colour(), body.faces()));
                        warnings.addAll(body.warnings());
                        sheets.removeAll(Set.copyOf(group));
                    }
                });
    }

    private static boolean coincide(TriangleMesh one, TriangleMesh other) {
        return one.bounds().intersects(other.bounds())
                && isSame(one.volume(), other.volume())
                && one.centroid().distance(other.centroid()) < SAME_SHARE * one.span();
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME_SHARE * Math.abs(other);
    }
}
