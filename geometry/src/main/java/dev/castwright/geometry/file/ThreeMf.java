package dev.castwright.geometry.file;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.file.ThreeMfModel.ModelObject;
import dev.castwright.geometry.file.ThreeMfModel.Placement;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;

/** Reads 3MF: places every object of the build, through nested components and across the archive's documents. */
final class ThreeMf {
    private static final int MAX_NESTING = 64;
    private static final int MAX_PLACEMENTS = 100_000;

    private record Placed(ModelObject object, AffineTransformMatrix3D transform, String name, String place) {}

    private final ThreeMfArchive archive;
    private final FileTriangles found;
    private final Map<String, ThreeMfModel> models = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private int placements;
    private int supports;

    private ThreeMf(ThreeMfArchive archive, FileTriangles found) {
        this.archive = archive;
        this.found = found;
    }

    static void read(FileTriangles found, Progress progress) throws IOException {
        try (ThreeMfArchive archive = new ThreeMfArchive(found.file, progress)) {
            new ThreeMf(archive, found).placeBuild();
        }
        found.hasUnit = true;
        found.namesParts = true;
    }

    private void placeBuild() throws IOException {
        for (Placement item : model(archive.rootModel()).build) {
            place(item, AffineTransformMatrix3D.identity(), "", 0);
        }
        found.requireRoomFor(placed.stream()
                .mapToLong(each -> each.object.mesh.triangleCount())
                .sum());
        for (Placed each : placed) {
            TriangleMesh mesh = each.object.mesh.build();
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                if (!FileTriangles.isCoordinate(
                        each.transform.apply(mesh.position(vertex)).norm())) {
                    throw archive.fault(each.place, "the transform puts the object absurdly far away");
                }
            }
            found.startGroup(each.name);
            found.mesh.add(mesh.transform(each.transform));
        }
        if (supports > 0) {
            found.warnings.add("Left out " + Wording.count(supports, "printing support") + ".");
        }
    }

    private void place(Placement use, AffineTransformMatrix3D outer, String outerName, int depth) throws IOException {
        if (depth > MAX_NESTING) {
            throw archive.fault(
                    use.place(),
                    "object " + use.id() + " contains itself, or is nested more than " + MAX_NESTING + " deep");
        }
        if (++placements > MAX_PLACEMENTS) {
            throw archive.fault(
                    use.place(), "it has more than the limit of " + Wording.count(MAX_PLACEMENTS, "placed object"));
        }
        ModelObject object = model(use.document()).objects.get(use.id());
        if (object == null) {
            throw archive.fault(use.place(), "object " + use.id() + " is used but not defined");
        }
        if (object.isSupport) {
            supports++;
            return;
        }
        AffineTransformMatrix3D transform = outer.multiply(use.transform());
        String name = object.name.isEmpty() ? outerName : object.name;
        if (object.mesh.triangleCount() > 0) {
            placed.add(new Placed(object, transform, name, use.place()));
        }
        for (Placement component : object.components) {
            place(component, transform, name, depth + 1);
        }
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
