package dev.castwright.study;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.Sightline;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import java.util.List;
import java.util.stream.Stream;

/** The view that marks a finding. */
public final class Focus {
    /** A finding fills about this share of the view that flies to it. */
    private static final double SHARE = 0.4;

    /** That view is no more than so many times closer than the whole part's. */
    private static final double MOST_ZOOM = 5;

    /** It takes in no more than this share of the part's span. */
    private static final double WIDEST = 0.7;

    /** A finding is on the surface, and not in the metal, within this share of the part's span. */
    private static final double ON_SURFACE = 2e-4;

    private Focus() {}

    /** The ranks from 1 that lead to a marked finding: among those of its kind, and then within what each unfolds into. */
    public static List<Integer> ranks(Finding marked, Result result) {
        return ranks(marked, result.findings(marked.kind()), result);
    }

    private static List<Integer> ranks(Finding marked, List<Finding> among, Result result) {
        if (among.contains(marked)) {
            return List.of(among.indexOf(marked) + 1);
        }
        for (int at = 0; at < among.size(); at++) {
            List<Integer> within = ranks(marked, result.unfolded(among.get(at)), result);
            if (!within.isEmpty()) {
                return Stream.concat(Stream.of(at + 1), within.stream()).toList();
            }
        }
        return List.of();
    }

    /** The camera flies to it, and turns if it would be hidden. It stays if the finding is lit in bodies that move apart. */
    public static View on(Finding finding, StudiedPart studiedPart, View view) {
        View marked = view.withFocus(finding).withCursor(finding.centre());
        double whole = studiedPart.analysed(Progress.silent()).mesh().span();
        double span =
                Math.max(whole / MOST_ZOOM, Math.min(WIDEST * whole, Boxes.longestSide(finding.extent()) / SHARE));
        View aimed = marked.withCamera(view.camera().aimedAt(finding.centre(), span));
        if (!studiedPart.result().orElseThrow().coreKinds().isEmpty()) {
            boolean amongOthers =
                    view.mode() == Mode.SHADED && studiedPart.part().solids().size() > 1;
            return amongOthers ? aimed.withMode(Mode.VOLUME) : aimed;
        }
        DisplayModel displayModel = studiedPart.displayModel(Progress.silent());
        boolean lit = displayModel.shiftOf(finding, view.withMode(Mode.MAP)).isPresent();
        if (lit
                && displayModel
                        .sceneModel(view.withMode(Mode.MAP))
                        .orElseThrow()
                        .scene()
                        .moves()) {
            return marked.withMode(Mode.MAP);
        }
        View staged = lit
                ? aimed.withMode(Mode.MAP)
                : aimed.withMode(Mode.MAP).withScene(finding.kind().scene());
        TriangleTree skin = studiedPart.analysed(Progress.silent()).skin(Progress.silent());
        boolean inMetal =
                skin.winding(finding.centre()) > 0 && skin.nearest(finding.centre(), ON_SURFACE * whole) == null;
        return Sightline.clear(displayModel, staged, inMetal);
    }
}
