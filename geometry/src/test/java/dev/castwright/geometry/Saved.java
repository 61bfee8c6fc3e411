package dev.castwright.geometry;

import dev.castwright.geometry.mesh.TriangleMesh;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Meshes as the bytes of files. */
public final class Saved {
    private Saved() {}

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] binaryStl(TriangleMesh mesh) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * mesh.triangleCount()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putInt(80, mesh.triangleCount());
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            for (int axis = 0; axis < 3; axis++) {
                bytes.putFloat(96 + 50 * (corner / 3) + 12 * (corner % 3) + 4 * axis, (float)
                        mesh.coordinate(mesh.vertexAt(corner), axis));
            }
        }
        return bytes.array();
    }

    public static String textStl(String name, TriangleMesh mesh) {
        StringBuilder text = new StringBuilder("solid " + name + "\n");
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            text.append("facet normal 0 0 0\nouter loop\n");
            for (int corner = 0; corner < 3; corner++) {
                text.append("vertex ")
                        .append(coordinates(mesh.corner(triangle, corner)))
                        .append('\n');
            }
            text.append("endloop\nendfacet\n");
        }
        return text + "endsolid " + name + "\n";
    }

    public static String obj(TriangleMesh mesh) {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, mesh.vertexCount())
                .forEach(vertex -> text.append("v " + coordinates(mesh.position(vertex)) + "\n"));
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            text.append(corner % 3 == 0 ? "f " : " ")
                    .append(mesh.vertexAt(corner) + 1)
                    .append(corner % 3 == 2 ? "\n" : "");
        }
        return text.toString();
    }

    /** The mesh element of a 3MF object. */
    public static String meshXml(TriangleMesh mesh) {
        StringBuilder xml = new StringBuilder("<mesh><vertices>\n");
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            xml.append("<vertex x='%s' y='%s' z='%s'/>\n"
                    .formatted(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2)));
        }
        xml.append("</vertices><triangles>\n");
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 3) {
            xml.append("<triangle v1='%s' v2='%s' v3='%s'/>\n"
                    .formatted(mesh.vertexAt(corner), mesh.vertexAt(corner + 1), mesh.vertexAt(corner + 2)));
        }
        return xml + "</triangles></mesh>";
    }

    public static byte[] zip(Map<String, String> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static String coordinates(Vector3D point) {
        return point.getX() + " " + point.getY() + " " + point.getZ();
    }
}
