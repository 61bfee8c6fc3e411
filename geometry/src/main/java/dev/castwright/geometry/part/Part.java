package dev.castwright.geometry.part;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.repair.OuterSkin;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One or more solids in millimetres, in the frame of their file. Immutable. */
@PublicApi
public final class Part {
    /** Picks every solid, to be analysed as one casting. */
    public static final String ALL_SOLIDS = "all";

    /** A point picks a face only within this share of the part's size. */
    private static final double PICKING_REACH = 0.05;

    private final String name;
    private final List<Solid> solids;
    private final List<Solid> sheets;
    private final List<String> warnings;
    private final @Nullable LengthUnit likelyUnit;
    private final boolean hasExactFaces;
    private final Lazy<TriangleMesh> mesh;
    private final Lazy<OrientedBox> ownBox = new Lazy<>(progress -> OrientedBox.around(mesh()));
    private final Lazy<Double> volume =
            new Lazy<>(progress -> solids().stream().mapToDouble(Solid::volume).sum());
    private final Lazy<TriangleTree> tree;
    private final Lazy<TriangleTree> skin;
    private final Lazy<FaceGraph> faces;
    private final Lazy<Part> casting;

    /** The part that was read, if this is only some of its solids. */
    private final @Nullable Part whole;

    /** The part that this was reshaped from, whose faces give theirs their numbers. */
    private final @Nullable Part original;

    private final Lazy<int[]> firstTriangles = new Lazy<>(this::findFirstTriangles);

    /** A part of solids that are already mended. The likely unit is given only where millimetres look wrong. */
    public Part(
            String name,
            List<Solid> solids,
            List<Solid> sheets,
            List<String> warnings,
            @Nullable LengthUnit likelyUnit) {
        this(name, solids, sheets, warnings, likelyUnit, null, null);
    }

    private Part(
            String name,
            List<Solid> solids,
            List<Solid> sheets,
            List<String> warnings,
            @Nullable LengthUnit likelyUnit,
            @Nullable Part whole,
            @Nullable Part original) {
        this.whole = whole;
        this.original = original;
        this.name = name;
        this.solids = List.copyOf(solids);
        this.sheets = List.copyOf(sheets);
        this.warnings = List.copyOf(warnings);
        this.likelyUnit = likelyUnit;
        hasExactFaces = solids.stream().allMatch(solid -> solid.faces() != null);
        mesh = new Lazy<>(progress -> this.solids.size() == 1
                ? this.solids.get(0).mesh()
                : TriangleMesh.join(this.solids.stream().map(Solid::mesh).toList()));
        tree = new Lazy<>(progress -> TriangleTree.of(mesh(), progress));
        skin = new Lazy<>(
                progress -> this.solids.size() == 1 && this.solids.get(0).faces() != null
                        ? tree(progress)
                        : OuterSkin.of(mesh(), progress));
        faces = new Lazy<>(progress -> FaceGraph.of(
                this.solids.stream()
                        .map(solid -> new FaceGraph.Shell(solid.number(), solid.mesh(), solid.faces()))
                        .toList(),
                progress));
        casting = new Lazy<>(this::largest);
    }

    /** A part made of a closed, outward-facing mesh. */
    public static Part of(String name, TriangleMesh mesh) {
        return new Part(name, List.of(Solid.of(1, name, mesh)), List.of(), List.of(), null);
    }

    /** The solids of several files as one set, numbered on from each other. A file's only solid is named after the file. */
    public static Part together(List<Part> parts) {
        List<Solid> solids = new ArrayList<>();
        for (Part part : parts) {
            for (Solid solid : part.solids) {
                solids.add(new Solid(
                        solids.size() + 1,
                        part.solids.size() == 1 ? part.name : solid.name(),
                        part.solids.size() == 1
                                ? List.of()
                                : Stream.concat(Stream.of(part.name), solid.assembly().stream())
                                        .toList(),
                        solid.mesh(),
                        solid.openEdges(),
                        solid.colour(),
                        solid.faces()));
            }
        }
        return new Part(
                parts.get(0).name + " and " + (parts.size() - 1) + " more",
                solids,
                parts.stream().flatMap(part -> part.sheets.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.warnings.stream().map(warning -> part.name + ": " + warning))
                        .toList(),
                parts.get(0).likelyUnit);
    }

    public String name() {
        return name;
    }

    public List<Solid> solids() {
        return solids;
    }

    /** Surfaces with no volume, which are only shown. */
    public List<Solid> sheets() {
        return sheets;
    }

    /** What was repaired, and what is still in doubt. */
    public List<String> warnings() {
        if (isWatertight()) {
            return warnings;
        }
        String leak = "The surface is open along "
                + Wording.count(solids.stream().mapToInt(Solid::openEdges).sum(), "edge")
                + ", too widely to patch, so its volume and all results are approximate. Export it again as a solid.";
        return Stream.concat(warnings.stream(), Stream.of(leak)).toList();
    }

    /** The same part with one more warning, and the unit that this suggests. */
    public Part warnedOf(String warning, @Nullable LengthUnit likely) {
        return new Part(
                name,
                solids,
                sheets,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                likely,
                whole,
                original);
    }

    /** Its solids moved, turned or scaled by a transform that keeps angles. */
    public Part transform(AffineTransformMatrix3D transform) {
        return new Part(
                name,
                solids.stream().map(solid -> solid.transform(transform)).toList(),
                List.of(),
                warnings,
                null,
                whole,
                null);
    }

    /** Other solids in its place, in which each face that stays starts with a triangle that this part has too. */
    public Part reshaped(List<Solid> others) {
        return new Part(name, others, List.of(), warnings, likelyUnit, null, this);
    }

    /** The unit that the part's size suggests, if its file names none and millimetres look wrong. */
    public Optional<LengthUnit> likelyUnit() {
        return Optional.ofNullable(likelyUnit);
    }

    /** The triangles of all the solids, one solid after another. */
    public TriangleMesh mesh() {
        return mesh.get(Progress.silent());
    }

    public Bounds3D bounds() {
        Bounds3D.Builder bounds = Bounds3D.builder();
        solids.forEach(solid -> bounds.add(solid.mesh().bounds()));
        return bounds.build();
    }

    /** The box along its own axes, which turns with it. */
    public OrientedBox ownBox() {
        return ownBox.get(Progress.silent());
    }

    /** The sum of the solids' volumes in mm³, which counts any overlap twice. */
    public double volume() {
        return volume.get(Progress.silent());
    }

    /** The sum of the solids' areas in mm². */
    public double area() {
        return solids.stream().mapToDouble(solid -> solid.mesh().area()).sum();
    }

    public boolean isWatertight() {
        return solids.stream().allMatch(solid -> solid.openEdges() == 0);
    }

    /** Whether the file gave the faces of every solid, so that none has to be recovered from triangles. */
    public boolean hasExactFaces() {
        return hasExactFaces;
    }

    /** The number of faces that the file gives its solids, before any that share a surface are joined. */
    public int fileFaceCount() {
        return solids.stream()
                .map(Solid::faces)
                .mapToInt(exact -> exact == null ? 0 : exact.sources().size())
                .sum();
    }

    public int triangleCount() {
        return solids.stream().mapToInt(solid -> solid.mesh().triangleCount()).sum();
    }

    /** The triangles of {@link #mesh}, ready for searching. */
    public TriangleTree tree(Progress progress) {
        return tree.get(progress);
    }

    /** The surface to measure against: that of the solids' union, ready for searching. */
    public TriangleTree skin(Progress progress) {
        return skin.get(progress);
    }

    /** The faces and edges, which are worked out on first use. Their triangles are numbered as in {@link #mesh}. */
    public FaceGraph faces(Progress progress) {
        return faces.get(progress);
    }

    /** The face nearest to a point. Throws {@link InputException} if none is near. */
    public Face faceAt(Vector3D point, Progress progress) {
        Hit hit = tree(progress).nearest(point);
        if (hit.distance() > PICKING_REACH * mesh().sheetSide()) {
            throw new InputException(Wording.point(point) + " is on no face; the nearest is "
                    + Wording.number(hit.distance()) + " mm away");
        }
        return faces(progress).faceOf(hit.triangle());
    }

    /** A point on one of its faces that is clear of its edges: the middle of its largest triangle. */
    public Vector3D pointOn(Face face) {
        FaceGraph graph = faces(Progress.silent());
        return mesh().centroid(IntStream.range(0, triangleCount())
                .filter(triangle -> graph.faceOf(triangle).number() == face.number())
                .boxed()
                .max(Comparator.comparingDouble(triangle -> mesh().area(triangle)))
                .orElseThrow());
    }

    /** The number that one of its faces has among those of all the solids in its file. */
    public int numberInFile(Face face) {
        if (original != null) {
            Vector3D point = mesh().centroid(firstTriangles.get(Progress.silent())[face.number() - 1]);
            return original.numberInFile(original.faces(Progress.silent())
                    .faceOf(original.tree(Progress.silent()).nearest(point).triangle()));
        }
        return whole == null
                ? face.number()
                : face.number()
                        - faces(Progress.silent()).firstNumber(face.solid())
                        + whole.faces(Progress.silent()).firstNumber(face.solid());
    }

    /** What users call one of its faces: the file's own ids where it has them, and otherwise its number in the file. */
    public List<String> namesInFile(Face face) {
        return face.sources().isEmpty()
                ? List.of("F" + numberInFile(face))
                : face.sources().stream().map(ExactFaces.Source::id).toList();
    }

    /** The faces and edges, if they have been worked out. Never waits. */
    public Optional<FaceGraph> facesIfKnown() {
        return faces.ifReady();
    }

    /**
     * What is analysed unless the user picks: the largest solid, with a warning that says so if there are others. In a
     * mesh file, the shells that overlap or touch it are part of it.
     */
    public Part casting(Progress progress) {
        return casting.get(progress);
    }

    /** The part reduced to the solids with these numbers, such as "2, 5", or with this name, or to {@value #ALL_SOLIDS}. */
    public Part solid(String numberOrName) {
        String wanted = numberOrName.strip();
        Set<String> numbers = Pattern.compile("\\s*,\\s*").splitAsStream(wanted).collect(Collectors.toSet());
        List<Solid> chosen = solids.stream()
                .filter(solid -> numbers.contains(Integer.toString(solid.number())))
                .toList();
        if (chosen.size() < numbers.size()) {
            chosen = solids.stream()
                    .filter(solid -> solid.name().equalsIgnoreCase(wanted))
                    .toList();
        }
        if (chosen.isEmpty() && !wanted.equalsIgnoreCase(ALL_SOLIDS)) {
            String known = solids.stream().limit(20).map(Part::label).collect(Collectors.joining(", "));
            throw new InputException(name + " has no solid '" + wanted + "'. It has "
                    + Wording.count(solids.size(), "solid") + ": " + known);
        }
        return chosen.isEmpty() || chosen.size() == solids.size() ? this : only(chosen);
    }

    @Override
    public String toString() {
        return name + ", " + Wording.size(bounds().getDiagonal()) + " mm";
    }

    private Part largest(Progress progress) {
        Solid largest =
                Collections.max(solids, Comparator.comparingDouble(solid -> Rounding.toDigits(solid.volume(), 7)));
        List<Solid> chosen =
                largest.faces() == null ? TouchingShells.around(largest, solids, progress) : List.of(largest);
        if (chosen.size() == solids.size()) {
            return this;
        }
        String joined = chosen.size() == 1 ? "" : " with the " + (chosen.size() - 1) + " joined to it,";
        String notice = "Of the " + solids.size() + " solids only the largest, " + label(largest) + "," + joined
                + " is analysed. Pick another by its name or number, or '" + ALL_SOLIDS + "'.";
        return only(chosen).warnedOf(notice, likelyUnit);
    }

    private int[] findFirstTriangles(Progress progress) {
        FaceGraph graph = faces(progress);
        int[] firsts = new int[graph.faces().size()];
        for (int triangle = triangleCount() - 1; triangle >= 0; triangle--) {
            firsts[graph.faceOf(triangle).number() - 1] = triangle;
        }
        return firsts;
    }

    private Part only(List<Solid> chosen) {
        return new Part(
                name, chosen, List.of(), warnings, likelyUnit, Objects.requireNonNullElse(whole, this), original);
    }

    private static String label(Solid solid) {
        return solid.number() + " '" + solid.name() + "'";
    }
}
