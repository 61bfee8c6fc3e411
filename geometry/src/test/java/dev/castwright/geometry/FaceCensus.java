package dev.castwright.geometry;

import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A part's face graph in words that do not depend on its place or on the order of its faces. */
public final class FaceCensus {
    private FaceCensus() {}

    public static List<String> of(Part part) {
        FaceGraph graph = part.faces(Progress.silent());
        return graph.faces().stream()
                .map(face -> face.type() + (face.concave() ? " concave" : "")
                        + face.radius().stream()
                                .mapToObj(radius -> " r" + Wording.number(Rounding.toDigits(radius, 3)))
                                .collect(Collectors.joining())
                        + graph.blend(face).map(blend -> " " + blend.kind()).orElse("")
                        + " "
                        + face.loops().stream()
                                .map(loop -> (loop.outer() ? "outer" : "inner")
                                        + loop.edges().stream()
                                                .map(edge -> edge.convexity().name())
                                                .sorted()
                                                .toList())
                                .sorted()
                                .toList())
                .sorted()
                .toList();
    }

    /** The part turned, saved as STL, and read again. */
    public static Part asStl(Part part, int seed, Path folder) {
        return PartFile.read(
                Saved.write(folder, "turned.stl", Saved.binaryStl(part.mesh().transform(Shapes.placement(seed)))));
    }
}
