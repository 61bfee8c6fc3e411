package dev.castwright.geometry.part;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lazy;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.repair.OuterSkin;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.jspecify.annotations.Nullable;

/** One or more solids in millimetres, in the frame of their file. Immutable. */
public final class Part {
    private final String name;
    private final List<Solid> solids;
    private final List<Solid> solidsInFile;
    private final List<String> warnings;
    private final @Nullable LengthUnit likelyUnit;
    private final TriangleMesh mesh;
    private final int openEdges;
    private final Lazy<TriangleTree> skin;

    /** A part of solids that are already mended. The likely unit is given only where millimetres look wrong. */
    public Part(String name, List<Solid> solids, List<String> warnings, @Nullable LengthUnit likelyUnit) {
        this(name, solids, solids, warnings, likelyUnit);
    }

    private Part(
            String name,
            List<Solid> solids,
            List<Solid> solidsInFile,
            List<String> warnings,
            @Nullable LengthUnit likelyUnit) {
        this.name = name;
        this.solidsInFile = List.copyOf(solidsInFile);
        this.solids = List.copyOf(solids);
        this.warnings = List.copyOf(warnings);
        this.likelyUnit = likelyUnit;
        MeshBuilder all = new MeshBuilder();
        solids.forEach(solid -> all.add(solid.mesh()));
        mesh = all.build();
        openEdges = EdgeTable.of(mesh).openEdgeCount();
        skin = new Lazy<>(progress -> OuterSkin.of(mesh, progress));
    }

    /** A part made of a closed, outward-facing mesh. */
    public static Part of(String name, TriangleMesh mesh) {
        return new Part(name, List.of(new Solid(1, name, mesh)), List.of(), null);
    }

    public String name() {
        return name;
    }

    public List<Solid> solids() {
        return solids;
    }

    /** All the solids of the file, of which this part may be some. */
    public List<Solid> solidsInFile() {
        return solidsInFile;
    }

    /** What was repaired, and what is still in doubt. */
    public List<String> warnings() {
        if (isWatertight()) {
            return warnings;
        }
        String leak = "The surface is open along " + Wording.count(openEdges, "edge")
                + ", too widely to patch, so its volume and all results are approximate. Export it again as a solid.";
        return Stream.concat(warnings.stream(), Stream.of(leak)).toList();
    }

    /** The unit that the part's size suggests, if its file names none and millimetres look wrong. */
    public Optional<LengthUnit> likelyUnit() {
        return Optional.ofNullable(likelyUnit);
    }

    /** The triangles of all the solids. */
    public TriangleMesh mesh() {
        return mesh;
    }

    public Bounds3D bounds() {
        return mesh.bounds();
    }

    /** The sum of the solids' volumes in mm³, which counts any overlap twice. */
    public double volume() {
        return solids.stream().mapToDouble(solid -> solid.mesh().volume()).sum();
    }

    /** The sum of the solids' areas in mm². */
    public double area() {
        return mesh.area();
    }

    public boolean isWatertight() {
        return openEdges == 0;
    }

    /** The surface to measure against: that of the solids' union, ready for searching. */
    public TriangleTree skin(Progress progress) {
        return skin.get(progress);
    }

    /** The part reduced to the solid with this number, or to those with this name. */
    public Part solid(String numberOrName) {
        String wanted = numberOrName.strip();
        List<Solid> chosen = solids.stream()
                .filter(solid -> Integer.toString(solid.number()).equals(wanted))
                .toList();
        if (chosen.isEmpty()) {
            chosen = solids.stream()
                    .filter(solid -> solid.name().equalsIgnoreCase(wanted))
                    .toList();
        }
        if (chosen.isEmpty()) {
            String known = solids.stream()
                    .limit(20)
                    .map(solid -> solid.number() + " '" + solid.name() + "'")
                    .collect(Collectors.joining(", "));
            throw new InputException(name + " has no solid '" + wanted + "'. It has "
                    + Wording.count(solids.size(), "solid") + ": " + known);
        }
        return new Part(name, chosen, solidsInFile, warnings, likelyUnit);
    }

    @Override
    public String toString() {
        return name + ", " + Wording.size(bounds().getDiagonal()) + " mm";
    }
}
