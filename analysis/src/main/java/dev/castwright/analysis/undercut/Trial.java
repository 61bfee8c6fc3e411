package dev.castwright.analysis.undercut;

import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.undercut.access.Access;
import dev.castwright.analysis.undercut.feature.Features;
import dev.castwright.geometry.Progress;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** One pull direction, worked out as far as its side cores. */
record Trial(Access access, Features features) {
    static Trial of(Casting casting, Vector3D pull, List<Vector3D> releases, Progress progress) {
        Access access = Access.of(casting, pull, progress.between(0, 0.5));
        return new Trial(access, Features.of(access, releases, progress.between(0.5, 1)));
    }

    /** Its row in the ranking of a search. */
    List<Figure> row() {
        return List.of(
                new Figure("pull", "along", access.pull(), ""),
                new Figure("undercutAreaMm2", "undercut", access.undercutArea(), "mm\u00B2"),
                new Figure("sideCores", "side cores", features.cores().size(), ""),
                new Figure(
                        "unreleasable", "unreleasable", features.unreleasable().size(), ""),
                new Figure("projectedAreaMm2", "projected", access.projectedArea(), "mm\u00B2"));
    }
}
