package dev.castwright.analysis.ascast;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.analysis.machining.Machining;
import dev.castwright.analysis.machining.MachiningSettings;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A part as it leaves the die. The holes and grooves that are cut from solid metal are filled. Other machined faces stay where they
 * are, since their stock is small beside what the rules measure.
 *
 * @param part the same object as the drawn part, if nothing is filled
 * @param filled the numbers in the file of the faces that are gone
 * @param cut those of the machined faces that stay
 * @param plugs the metal that is added, hollow by hollow
 */
public record AsCastShape(
        Part part, Set<Integer> filled, Set<Integer> cut, List<TriangleMesh> plugs, List<String> warnings) {
    /** A marked point must be within this share of the part's span of its face. */
    private static final double PICKING_REACH = 0.01;

    public static AsCastShape of(Part drawn, List<MachinedPlace> machined, Progress progress) {
        if (machined.isEmpty()) {
            return new AsCastShape(drawn, Set.of(), Set.of(), List.of(), List.of());
        }
        List<String> warnings = new ArrayList<>();
        // For the number of each marked face, whether it is cast solid.
        Map<Integer, Boolean> marked = new TreeMap<>();
        for (MachinedPlace place : machined) {
            faceAt(drawn, place.point(), progress)
                    .ifPresentOrElse(
                            face -> marked.merge(face.number(), place.castSolid(), Boolean::logicalOr),
                            () -> warnings.add("The machined place at " + Wording.point(place.point())
                                    + " is on no face, and is left out. Mark it again."));
        }
        List<Solid> solids = new ArrayList<>();
        List<TriangleMesh> plugs = new ArrayList<>();
        Set<Integer> filled = new TreeSet<>();
        for (SolidFaces solid : SolidFaces.of(drawn, progress)) {
            List<Hollows.Hollow> hollows = hollows(solid, marked);
            Solid cast = hollows.isEmpty() ? solid.solid : FilledSolid.of(solid, hollows);
            if (cast.openEdges() > solid.solid.openEdges()) {
                warnings.add(
                        "The machined holes and grooves could not be filled, so they are judged as if they were cored.");
                solids.add(solid.solid);
            } else {
                solids.add(cast);
                plugs.addAll(FilledSolid.plugs(solid, hollows));
                hollows.forEach(hollow -> filled.addAll(hollow.faces()));
            }
        }
        marked.keySet().removeAll(filled);
        return new AsCastShape(
                filled.isEmpty() ? drawn : drawn.reshaped(solids),
                inFile(drawn, filled),
                inFile(drawn, marked.keySet()),
                List.copyOf(plugs),
                List.copyOf(warnings));
    }

    /** The faces of a casting that its finished part no longer has. They are cast, and then cut, so none is filled. */
    public static List<MachinedPlace> cutFor(Part casting, Part finished, Progress progress) {
        return Machining.of(casting, finished, MachiningSettings.DEFAULT, progress).cutFaces().stream()
                .map(point -> new MachinedPlace(point, false))
                .toList();
    }

    /** The face that a marked point is on, if it is on one. */
    public static Optional<Face> faceAt(Part drawn, Vector3D point, Progress progress) {
        return Optional.ofNullable(drawn.tree(progress)
                        .nearest(point, PICKING_REACH * drawn.mesh().span()))
                .map(hit -> drawn.faces(progress).faceOf(hit.triangle()));
    }

    private static List<Hollows.Hollow> hollows(SolidFaces solid, Map<Integer, Boolean> marked) {
        List<Face> linings = solid.faces.stream()
                .filter(face -> marked.getOrDefault(face.number(), false))
                .toList();
        if (linings.isEmpty()) {
            return List.of();
        }
        Hollows hollows = new Hollows(solid);
        return linings.stream()
                .flatMap(face -> hollows.linedBy(face).stream())
                .distinct()
                .toList();
    }

    private static Set<Integer> inFile(Part drawn, Set<Integer> faces) {
        return faces.stream()
                .map(drawn.faces(Progress.silent())::face)
                .map(drawn::numberInFile)
                .collect(Collectors.toUnmodifiableSet());
    }
}
