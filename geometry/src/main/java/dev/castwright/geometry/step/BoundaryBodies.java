package dev.castwright.geometry.step;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.tessellation.ShellMesh;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Meshes solids and sheets that are given by their faces, and checks that each solid closes. */
final class BoundaryBodies {
    static final List<String> SOLIDS = List.of("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP");

    /** A mesh may fall short of its body's volume or area by this share before it is made again more finely. */
    private static final double MOST_SHORTFALL = 0.0025;

    /** The steps are then made so much shorter than the shortfall alone calls for, but at most so many times shorter. */
    private static final double REFINEMENT_MARGIN = 1.15;

    private static final double MOST_REFINEMENT = 3;

    /** By default the chord is no more than this share of a small body's size, and no less than the next of a huge one's. */
    private static final double SMALL_CHORD_SHARE = 1e-3;

    private static final double HUGE_CHORD_SHARE = 4e-5;

    /** However small the body, the default chord is at most so many times finer than usual. */
    private static final double MOST_CHORD_DIVISOR = 5;

    /** A body's size is judged from up to so many faces. Under so many millimetres, their vertices coincide and tell nothing. */
    private static final int SIZING_FACES = 24;

    private static final double LEAST_KNOWN_SIZE = 1e-2;

    private static final int MOST_NAMED_FACES = 12;

    private record ShellEntity(List<Entity> faces, boolean isVoid) {}

    private final Units units;
    private final Colours colours;
    private final @Nullable Tolerance wanted;
    private final IntConsumer triangleBudget;
    private final Progress progress;

    /** The budget hears of all triangles as they are made, and throws when there are too many. */
    BoundaryBodies(
            Units units, Colours colours, @Nullable Tolerance wanted, IntConsumer triangleBudget, Progress progress) {
        this.units = units;
        this.colours = colours;
        this.wanted = wanted;
        this.triangleBudget = triangleBudget;
        this.progress = progress;
    }

    static boolean isSolid(Entity item) {
        return SOLIDS.stream().anyMatch(item::is);
    }

    static boolean isSheet(Entity item) {
        return item.is("SHELL_BASED_SURFACE_MODEL") || item.is("FACE_BASED_SURFACE_MODEL");
    }

    /** Nothing if not one face gives a triangle. */
    Optional<MeshedBody> read(Entity item) {
        List<ShellEntity> shells = shells(item);
        Tolerance tolerance = wanted == null ? toleranceFor(shells) : wanted;
        Optional<MeshedBody> body = mesh(item, shells, tolerance);
        double shortfall = wanted == null && isSolid(item)
                ? body.map(MeshedBody::faces)
                        .map(faces -> faces.shell().shortfall())
                        .orElse(0.0)
                : 0;
        if (shortfall > MOST_SHORTFALL) {
            body = mesh(
                    item,
                    shells,
                    tolerance.finer(
                            Math.min(MOST_REFINEMENT, REFINEMENT_MARGIN * Math.sqrt(shortfall / MOST_SHORTFALL))));
        }

        return body;
    }

    private static List<ShellEntity> shells(Entity item) {
        if (isSheet(item)) {
            return List.of(new ShellEntity(
                    item.entities(1).stream()
                            .flatMap(shell -> facesOf(shell).stream())
                            .toList(),
                    false));
        }
        Entity solid = item.as("REPRESENTATION_ITEM", "MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS");
        List<ShellEntity> shells = new ArrayList<>(List.of(new ShellEntity(facesOf(solid.entity(1)), false)));
        if (solid.has(2)) {
            solid.entities(2).forEach(shell -> shells.add(new ShellEntity(facesOf(shell), true)));
        }
        return shells;
    }

    /** A shell's own orientation is not read: writers disagree on it for voids, and the volume's sign settles it. */
    private static List<Entity> facesOf(Entity shell) {
        return shell.type().startsWith("ORIENTED_") ? facesOf(shell.entity(2)) : shell.entities(1);
    }

    private Tolerance toleranceFor(List<ShellEntity> shells) {
        double size = roughSize(shells.get(0).faces);
        double usual = Tolerance.DEFAULT.chord();
        double chord = size < LEAST_KNOWN_SIZE
                ? usual
                : Math.max(
                        HUGE_CHORD_SHARE * size,
                        Math.min(usual, Math.max(usual / MOST_CHORD_DIVISOR, SMALL_CHORD_SHARE * size)));
        return new Tolerance(chord, Tolerance.DEFAULT.angle());
    }

    /** The size is judged from one vertex of each of some faces, which is near enough to scale a tolerance. */
    private double roughSize(List<Entity> faces) {
        List<Vector3D> corners = new ArrayList<>();
        for (int face = 0; face < faces.size(); face += 1 + faces.size() / SIZING_FACES) {
            Entity at = faces.get(face);
            while (!at.is("CARTESIAN_POINT") && !at.references().isEmpty()) {
                at = at.references().get(0);
            }
            if (at.is("CARTESIAN_POINT")) {
                corners.add(units.point(at));
            }
        }
        return corners.stream()
                .flatMapToDouble(corner -> corners.stream().mapToDouble(corner::distance))
                .max()
                .orElse(0);
    }

    private Optional<MeshedBody> mesh(Entity item, List<ShellEntity> shells, Tolerance tolerance) {
        FaceMesher mesher = new FaceMesher(units, tolerance);
        List<FaceMesher.Meshed> all = new ArrayList<>();
        List<ShellMesh> meshes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        AtomicInteger made = new AtomicInteger();
        for (ShellEntity shell : shells) {
            List<FaceMesher.Meshed> faces = Parallel.map(shell.faces.size(), progress, face -> {
                FaceMesher.Meshed meshed = mesher.mesh(shell.faces.get(face), false, progress);
                triangleBudget.accept(made.addAndGet(meshed.mesh().triangleCount()));
                return meshed;
            });
            MeshedShell meshed = MeshedShell.of(faces, all.size())
                    .checked(
                            all.size(),
                            shell.isVoid || isSheet(item),
                            face -> mesher.mesh(shell.faces.get(face), true, progress),
                            progress);
            meshed.mesh().ifPresent(mesh -> meshes.add(isSheet(item) ? mesh : facingOut(mesh, shell.isVoid)));
            all.addAll(meshed.faces());
            warnings.addAll(meshed.warnings());
        }
        if (meshes.isEmpty()) {
            return Optional.empty();
        }
        ShellMesh whole = meshes.size() == 1 ? meshes.get(0) : ShellMesh.join(meshes);
        List<ExactFaces.Source> sources = all.stream().map(this::source).toList();
        ExactFaces faces = new ExactFaces(whole, sources, AffineTransformMatrix3D.identity());
        warnings.addAll(troubles(all));
        MeshedBody body = new MeshedBody(
                whole.mesh(), EdgeTable.of(whole.mesh()).openEdgeCount(), isSolid(item), faces, warnings);
        if (!body.isSolid() || body.openEdges() == 0) {
            return Optional.of(body);
        }

        warnings.add("The solid " + item.label() + " had gaps to mend, along faces "
                + Wording.some(facesAtGaps(whole, sources), MOST_NAMED_FACES) + ".");
        return MeshedBody.mended(whole.mesh(), faces, warnings, progress);
    }

    private ExactFaces.Source source(FaceMesher.Meshed meshed) {
        Entity face = meshed.face();
        long surfaceId = face.has(2) ? face.idAt(2) : face.id();
        return new ExactFaces.Source(face.label(), surfaceId, meshed.surface(), colours.of(face));
    }

    private static ShellMesh facingOut(ShellMesh shell, boolean isVoid) {
        return (shell.mesh().volume() < 0) == isVoid
                ? shell
                : shell.remade(shell.mesh().flip(triangle -> true), triangle -> triangle);
    }

    private static List<String> troubles(List<FaceMesher.Meshed> faces) {
        Map<String, List<FaceMesher.Meshed>> byTrouble = new LinkedHashMap<>();
        for (FaceMesher.Meshed face : faces) {
            if (face.trouble() != null) {
                byTrouble
                        .computeIfAbsent(face.trouble(), trouble -> new ArrayList<>())
                        .add(face);
            }
        }
        return byTrouble.entrySet().stream()
                .map(each -> FaceMesher.subject(each.getValue())
                        + " is only patched, so results near it are approximate: " + each.getKey() + ".")
                .toList();
    }

    private static List<String> facesAtGaps(ShellMesh shell, List<ExactFaces.Source> sources) {
        EdgeTable edges = EdgeTable.of(shell.mesh());
        return IntStream.range(0, edges.edgeCount())
                .filter(edge -> edges.imbalance(edge) != 0)
                .mapToObj(
                        edge -> sources.get(shell.face(edges.side(edge, 0) / 3)).id())
                .distinct()
                .toList();
    }
}
