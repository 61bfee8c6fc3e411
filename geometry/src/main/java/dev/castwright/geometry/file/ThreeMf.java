package dev.castwright.geometry.file;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.file.SlicerVolumes.Role;
import dev.castwright.geometry.file.ThreeMfModel.ModelObject;
import dev.castwright.geometry.file.ThreeMfModel.Placement;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** Reads 3MF: places every object of the build, through nested components and across the archive's documents. */
final class ThreeMf {
    private static final int MAX_NESTING = 64;
    private static final int MAX_PLACEMENTS = 100_000;

    private record Placed(
            Placement use, ModelObject object, AffineTransformMatrix3D transform, String name, Role role) {}

    private final ThreeMfArchive archive;
    private final FileTriangles found;
    private final Progress progress;
    private final String root;
    private final SlicerVolumes volumes;
    private final Map<String, ThreeMfModel> models = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int placementCount;
    private int supportCount;
    private int settingVolumeCount;
    private int negativeVolumeCount;

    private ThreeMf(ThreeMfArchive archive, FileTriangles found, Progress progress) throws IOException {
        this.archive = archive;
        this.found = found;
        this.progress = progress;
        root = archive.rootModel();
        volumes = new SlicerVolumes(archive);
    }

    static void read(FileTriangles found, Progress progress) throws IOException {
        try (ThreeMfArchive archive = new ThreeMfArchive(found.file, progress)) {
            new ThreeMf(archive, found, progress.muted()).placeBuild();
        }
        found.hasUnit = true;
        found.namesParts = true;
    }

    private void placeBuild() throws IOException {
        List<List<Placed>> items = new ArrayList<>();
        for (Placement item : model(root).build) {
            items.add(place(item, AffineTransformMatrix3D.identity(), "", Role.MATERIAL, 0));
        }
        found.requireRoomFor(items.stream()
                .flatMap(List::stream)
                .mapToLong(each -> each.object.mesh.triangleCount())
                .sum());
        items.forEach(this::add);
        if (supportCount > 0) {
            warnings.add("Left out " + Wording.count(supportCount, "printing support") + ".");
        }
        if (settingVolumeCount > 0) {
            warnings.add("Left out " + Wording.count(settingVolumeCount, "volume")
                    + " that the slicer uses for settings or supports.");
        }
        if (negativeVolumeCount > 0 && !warnings.contains(NegativeVolumes.NOT_CUT)) {
            warnings.add("Cut away the slicer's " + Wording.count(negativeVolumeCount, "negative volume") + ".");
        }
        found.warnings.addAll(warnings);
    }

    /** Adds one item of the build. Its negative volumes cut its own material, and no other item's. */
    private void add(List<Placed> item) {
        List<Map.Entry<String, TriangleMesh>> material = new ArrayList<>();
        List<TriangleMesh> tools = new ArrayList<>();
        for (Placed each : item) {
            for (Map.Entry<Role, TriangleMesh> volume : volumesOf(each)) {
                switch (volume.getKey()) {
                    case MATERIAL -> material.add(Map.entry(each.name, volume.getValue()));
                    case NEGATIVE -> tools.add(volume.getValue());
                    case SETTING -> settingVolumeCount++;
                }
            }
        }
        negativeVolumeCount += tools.size();
        for (Map.Entry<String, TriangleMesh> named : material) {
            found.startGroup(named.getKey());
            (tools.isEmpty()
                            ? List.of(named.getValue())
                            : NegativeVolumes.cut(named.getValue(), tools, warnings::add, progress))
                    .forEach(found.mesh::add);
        }
    }

    private List<Map.Entry<Role, TriangleMesh>> volumesOf(Placed placed) {
        TriangleMesh mesh = placed.object.mesh.build();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            if (!FileTriangles.isCoordinate(
                    placed.transform.apply(mesh.position(vertex)).norm())) {
                throw archive.fault(placed.use.place(), "the transform puts the object absurdly far away");
            }
        }
        return placed.role == Role.MATERIAL && placed.use.document().equals(root)
                ? volumes.divide(placed.use.id(), mesh.transform(placed.transform), placed.use.place())
                : List.of(Map.entry(placed.role, mesh.transform(placed.transform)));
    }

    private List<Placed> place(Placement use, AffineTransformMatrix3D outer, String outerName, Role role, int depth)
            throws IOException {
        if (depth > MAX_NESTING) {
            throw archive.fault(
                    use.place(),
                    "object " + use.id() + " contains itself, or is nested more than " + MAX_NESTING + " deep");
        }
        if (++placementCount > MAX_PLACEMENTS) {
            throw archive.fault(
                    use.place(), "it has more than the limit of " + Wording.count(MAX_PLACEMENTS, "placed object"));
        }
        ModelObject object = model(use.document()).objects.get(use.id());
        if (object == null) {
            throw archive.fault(use.place(), "object " + use.id() + " is used but not defined");
        }
        if (object.isSupport) {
            supportCount++;
            return List.of();
        }
        AffineTransformMatrix3D transform = outer.multiply(use.transform());
        String name = object.name.isEmpty() ? outerName : object.name;
        List<Placed> placed = new ArrayList<>();
        if (object.mesh.triangleCount() > 0) {
            placed.add(new Placed(use, object, transform, name, role));
        }
        boolean isListed = role == Role.MATERIAL && use.document().equals(root);
        for (Placement component : object.components) {
            placed.addAll(place(
                    component,
                    transform,
                    name,
                    isListed ? volumes.ofComponent(use.id(), component.id()) : role,
                    depth + 1));
        }
        return placed;
    }

    private ThreeMfModel model(String document) throws IOException {
        ThreeMfModel model = models.get(document);
        if (model == null) {
            model = ThreeMfModel.read(archive, document, found);
            models.put(document, model);
        }
        return model;
    }
}
