package dev.castwright.rendering.picture;

import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Some bodies as one 3MF file in millimetres, each an object with its name and the colour of its first triangle. */
public final class ThreeMfFile {
    private static final String CORE = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String TYPES = """
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
""";
    private static final String RELATIONS = """
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>
""";

    /** The materials take id 1. */
    private static final int FIRST_OBJECT_ID = 2;

    private ThreeMfFile() {}

    public static void write(List<Scene.Body> bodies, Path file) {
        OutputFile.write(file, "3mf", bytes -> {
            ZipOutputStream zip = new ZipOutputStream(bytes);
            for (Map.Entry<String, String> entry : List.of(
                    Map.entry("[Content_Types].xml", TYPES),
                    Map.entry("_rels/.rels", RELATIONS),
                    Map.entry("3D/3dmodel.model", model(bodies)))) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write((HEAD + entry.getValue()).getBytes(StandardCharsets.UTF_8));
            }
            zip.finish();
        });
    }

    private static String model(List<Scene.Body> bodies) {
        StringBuilder xml = new StringBuilder(
                "<model unit=\"millimeter\" xmlns=\"" + CORE + "\">\n<resources>\n<basematerials id=\"1\">\n");
        bodies.forEach(body -> xml.append(String.format(
                Locale.ROOT,
                "<base name=\"%s\" displaycolor=\"#%06X\"/>\n",
                name(body),
                body.keys().apply(0).colour())));
        xml.append("</basematerials>\n");
        for (int at = 0; at < bodies.size(); at++) {
            TriangleMesh mesh = bodies.get(at).mesh();
            xml.append("<object id=\"" + (FIRST_OBJECT_ID + at) + "\" type=\"model\" name=\"" + name(bodies.get(at))
                    + "\" pid=\"1\" pindex=\"" + at + "\"><mesh><vertices>\n");
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                xml.append("<vertex x=\"" + mesh.coordinate(vertex, 0) + "\" y=\"" + mesh.coordinate(vertex, 1)
                        + "\" z=\"" + mesh.coordinate(vertex, 2) + "\"/>\n");
            }
            xml.append("</vertices><triangles>\n");
            for (int corner = 0; corner < 3 * mesh.triangleCount(); corner += 3) {
                xml.append("<triangle v1=\"" + mesh.vertexAt(corner) + "\" v2=\"" + mesh.vertexAt(corner + 1)
                        + "\" v3=\"" + mesh.vertexAt(corner + 2) + "\"/>\n");
            }
            xml.append("</triangles></mesh></object>\n");
        }
        xml.append("</resources>\n<build>\n");
        IntStream.range(0, bodies.size())
                .forEach(at -> xml.append("<item objectid=\"" + (FIRST_OBJECT_ID + at) + "\"/>\n"));
        return xml.append("</build>\n</model>\n").toString();
    }

    /** With every mark as a reference, so that no name can be taken for XML. */
    private static String name(Scene.Body body) {
        return body.file()
                .codePoints()
                .filter(point -> !Character.isISOControl(point))
                .mapToObj(point -> Character.isLetterOrDigit(point) || point == '-'
                        ? Character.toString(point)
                        : "&#" + point + ";")
                .collect(Collectors.joining());
    }
}
