package dev.castwright.geometry.part;

import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.face.ExactFaces;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.jspecify.annotations.Nullable;

/**
 * One body of a part, with its voids, where the file places it.
 *
 * @param number from 1, in the order of the file
 * @param assembly the names of the assemblies that it is in, outermost first
 * @param openEdges the number of edges through which its mesh leaks
 * @param colour as 0xRRGGBB, if the file gives one
 * @param faces the file's own faces, if it has them
 */
@PublicApi
public record Solid(
        int number,
        String name,
        List<String> assembly,
        TriangleMesh mesh,
        int openEdges,
        @Nullable Integer colour,
        @Nullable ExactFaces faces) {
    /** A solid that is only triangles. */
    public static Solid of(int number, String name, TriangleMesh mesh) {
        TriangleMesh compact = TriangleMesh.join(List.of(mesh));
        return new Solid(number, name, List.of(), compact, EdgeTable.of(compact).openEdgeCount(), null, null);
    }

    /** In mm³. That of an open mesh depends on the point about which it is taken, which is the middle of its own box. */
    public double volume() {
        return openEdges == 0
                ? mesh.volume()
                : mesh.transform(OrientedBox.around(mesh).frame().placement().inverse())
                        .volume();
    }

    Solid transform(AffineTransformMatrix3D transform) {
        return new Solid(
                number,
                name,
                assembly,
                mesh.transform(transform),
                openEdges,
                colour,
                faces == null ? null : faces.placedBy(transform.multiply(faces.placement())));
    }

    /** The same solid as a member of a named part. */
    public Solid within(String part) {
        return new Solid(number, name, List.of(part), mesh, openEdges, colour, faces);
    }
}
