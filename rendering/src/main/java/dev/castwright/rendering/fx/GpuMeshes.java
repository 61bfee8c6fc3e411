package dev.castwright.rendering.fx;

import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.cpu.Raster;
import dev.castwright.rendering.model.ColouredMesh;
import dev.castwright.rendering.model.ShadedMesh;
import dev.castwright.rendering.model.SurfaceMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.VertexFormat;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.fxyz3d.shapes.primitives.CuboidMesh;

/** Makes JavaFX shapes of a display model. They are centred on the part and scaled to a unit diagonal, to suit floats. */
final class GpuMeshes {
    private static final int MAP_COLOURS = 256;
    private static final int MOST_COLOURS = 1024;
    /** Where there are more, each keeps these ten bits of its red, green and blue. */
    private static final int COARSE_BITS = 0xE0F0E0;

    /** The side in pixels of one colour's cell in a texture. */
    private static final int CELL = 4;

    private static final double GLASS_OPACITY = 0.12;

    private final Vector3D centre;
    private final double diagonal;

    GpuMeshes(Part part) {
        centre = part.bounds().getCentroid();
        diagonal = part.bounds().getDiagonal().norm();
    }

    Vector3D place(Vector3D point) {
        return point.subtract(centre).multiply(1 / diagonal);
    }

    double length(double millimetres) {
        return millimetres / diagonal;
    }

    /** Any number of solids and faces are one shape: their colours are the cells of a texture. */
    MeshView painted(ColouredMesh painted) {
        Map<Integer, Integer> cells = new LinkedHashMap<>();
        int[] colours = IntStream.range(0, painted.shaded().mesh().triangleCount())
                .map(painted.colours())
                .toArray();
        int mask = Arrays.stream(colours).distinct().limit(MOST_COLOURS + 1).count() > MOST_COLOURS ? COARSE_BITS : ~0;
        int[] cellOf = Arrays.stream(colours)
                .map(colour -> cells.computeIfAbsent(colour & mask, any -> cells.size()))
                .toArray();
        int count = cells.size();
        Raster palette = new Raster(CELL * count, CELL);
        cells.forEach((colour, cell) -> IntStream.range(0, CELL * CELL)
                .forEach(pixel -> palette.set(CELL * cell + pixel % CELL, pixel / CELL, colour)));
        float[] places = new float[2 * count];
        for (int cell = 0; cell < count; cell++) {
            places[2 * cell] = (cell + 0.5f) / count;
            places[2 * cell + 1] = 0.5f;
        }
        return surface(painted.shaded(), places, corner -> cellOf[corner / 3], palette);
    }

    /** The texture's upper half is the colour map, and its lower half is for vertices with no value. */
    MeshView coloured(SurfaceMap map) {
        Raster palette = new Raster(MAP_COLOURS, 8);
        for (int pixel = 0; pixel < palette.pixels().length; pixel++) {
            int x = pixel % MAP_COLOURS;
            int y = pixel / MAP_COLOURS;
            palette.set(x, y, y < palette.height() / 2 ? ColourMap.at(x / (MAP_COLOURS - 1.0)) : ColourMap.NONE);
        }
        float[] places = new float[2 * map.shaded().mesh().vertexCount()];
        for (int vertex = 0; 2 * vertex < places.length; vertex++) {
            double fraction = map.fraction(vertex);
            places[2 * vertex] = Double.isNaN(fraction) ? 0.5f : (float) (0.01 + 0.98 * fraction);
            places[2 * vertex + 1] = Double.isNaN(fraction) ? 0.9f : 0.3f;
        }
        return surface(map.shaded(), places, map.shaded().mesh()::vertexAt, palette);
    }

    /** JavaFX has no 3D lines, so each crease is the outline of a triangle with no area. */
    MeshView creases(ShadedMesh shaded) {
        int[] ends = shaded.creases();
        var mesh = withPoints(shaded.mesh(), new float[2]);
        mesh.getNormals().addAll(0, 0, 1);
        int[] faces = new int[ends.length / 2 * 9];
        for (int crease = 0; 2 * crease < ends.length; crease++) {
            faces[9 * crease] = ends[2 * crease];
            faces[9 * crease + 3] = ends[2 * crease + 1];
            faces[9 * crease + 6] = ends[2 * crease + 1];
        }
        mesh.getFaces().setAll(faces);
        MeshView view = view(mesh, new PhongMaterial(CanvasPen.colour(Theme.EDGE)));
        view.setDrawMode(DrawMode.LINE);
        return view;
    }

    /** The far walls of a box in tinted glass, which leave the colours of what is inside it true. */
    MeshView glassBox(Bounds3D box) {
        Vector3D size = box.getDiagonal().multiply(1.002 / diagonal);
        Vector3D middle = place(box.getCentroid());
        CuboidMesh cuboid = new CuboidMesh(size.getX(), size.getY(), size.getZ());
        // JavaFX adds a clear colour at full strength, so it is dimmed to match its opacity.
        cuboid.setMaterial(
                new PhongMaterial(CanvasPen.colour(Theme.ACCENT).deriveColor(0, 1, GLASS_OPACITY, GLASS_OPACITY)));
        cuboid.setCullFace(CullFace.FRONT);
        cuboid.setTranslateX(middle.getX());
        cuboid.setTranslateY(middle.getY());
        cuboid.setTranslateZ(middle.getZ());
        return cuboid;
    }

    private MeshView surface(
            ShadedMesh shaded, float[] texturePlaces, IntUnaryOperator textureOfCorner, Raster palette) {
        int corners = 3 * shaded.mesh().triangleCount();
        float[] normals = new float[3 * corners];
        int[] faces = new int[3 * corners];
        for (int corner = 0; corner < corners; corner++) {
            int vertex = shaded.mesh().vertexAt(corner);
            faces[3 * corner] = vertex;
            faces[3 * corner + 1] = corner;
            faces[3 * corner + 2] = textureOfCorner.applyAsInt(corner);
            for (int axis = 0; axis < 3; axis++) {
                normals[3 * corner + axis] = shaded.normal(corner, axis);
            }
        }
        var mesh = withPoints(shaded.mesh(), texturePlaces);
        mesh.getNormals().setAll(normals);
        mesh.getFaces().setAll(faces);
        PhongMaterial material = new PhongMaterial(Color.WHITE);
        material.setDiffuseMap(CanvasPen.image(palette));
        material.setSpecularColor(Color.gray(0.2));
        return view(mesh, material);
    }

    private javafx.scene.shape.TriangleMesh withPoints(TriangleMesh source, float[] texturePlaces) {
        float[] points = new float[3 * source.vertexCount()];
        for (int vertex = 0; vertex < source.vertexCount(); vertex++) {
            double[] point = place(source.position(vertex)).toArray();
            for (int axis = 0; axis < 3; axis++) {
                points[3 * vertex + axis] = (float) point[axis];
            }
        }
        var mesh = new javafx.scene.shape.TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(points);
        mesh.getTexCoords().setAll(texturePlaces);
        return mesh;
    }

    private static MeshView view(javafx.scene.shape.TriangleMesh mesh, PhongMaterial material) {
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        view.setCullFace(CullFace.NONE);
        return view;
    }
}
