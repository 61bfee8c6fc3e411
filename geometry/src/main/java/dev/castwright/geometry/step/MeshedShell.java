package dev.castwright.geometry.step;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.tessellation.ShellMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The meshed faces of one shell, with any that {@linkplain StrayFaces stray} put right if that can be done.
 *
 * @param mesh empty if no face gives a triangle
 */
record MeshedShell(List<FaceMesher.Meshed> faces, Optional<ShellMesh> mesh, List<String> warnings) {

    /** The faces are numbered from the first number on. */
    static MeshedShell of(List<FaceMesher.Meshed> faces, int firstNumber) {
        return new MeshedShell(
                faces, ShellMesh.of(faces.stream().map(FaceMesher.Meshed::mesh).toList(), firstNumber), List.of());
    }

    /**
     * This shell if it is sound, or else the one in which its stray faces are on the other sides of their edges, if that one is sound.
     *
     * @param eitherWay whether writers differ on which way such a shell faces, as they do for voids and surface bodies
     * @param otherSide meshes the face at a place in the list again
     */
    MeshedShell checked(
            int firstNumber, boolean eitherWay, IntFunction<FaceMesher.Meshed> otherSide, Progress progress) {
        List<Integer> strays = strays(false, progress);
        if (strays.isEmpty() || (eitherWay && strays(true, progress).isEmpty())) {
            return this;
        }
        List<FaceMesher.Meshed> retried = new ArrayList<>(faces);
        strays.forEach(at -> retried.set(at, otherSide.apply(at)));
        MeshedShell other = of(retried, firstNumber);
        if (strays.stream().allMatch(at -> retried.get(at).trouble() == null)
                && other.facesOutwards()
                && other.strays(false, progress).isEmpty()) {
            return other.warnedOf(strays, " was marked the wrong way round, and was turned to fit its neighbours.");
        }
        List<Integer> straysInsideOut = strays(true, progress);
        List<Integer> fewest = straysInsideOut.size() < strays.size() ? straysInsideOut : strays;
        return fewest.isEmpty()
                ? this
                : warnedOf(
                        fewest,
                        " strays far from its edges and passes through its neighbours, so the volume and all results may be wrong. Export the part again, or as a mesh.");
    }

    private boolean facesOutwards() {
        return mesh.filter(shell ->
                        shell.mesh().volume() > 0 && EdgeTable.of(shell.mesh()).openEdgeCount() == 0)
                .isPresent();
    }

    private List<Integer> strays(boolean insideOut, Progress progress) {
        return mesh.map(shell -> StrayFaces.of(faces, shell.mesh(), insideOut, progress))
                .orElse(List.of());
    }

    private MeshedShell warnedOf(List<Integer> places, String what) {
        return new MeshedShell(
                faces,
                mesh,
                List.of(FaceMesher.subject(places.stream().map(faces::get).toList()) + what));
    }
}
