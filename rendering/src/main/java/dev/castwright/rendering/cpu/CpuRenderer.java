package dev.castwright.rendering.cpu;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.ColouredMesh;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.SurfaceMap;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.List;

/**
 * Draws the 3D view in any mode, in bands on all processors. Voxels are ray cast; the skin is scanned from its triangles,
 * which is both quicker and smoother than finding it in the voxels.
 */
public final class CpuRenderer {
    private static final int BANDS = 16;

    /** The opacity of the cut face in the volume view, where the cores must show through it. */
    private static final double GLASS_SECTION_OPACITY = 0.45;

    private static final double SOLID_CREASE_OPACITY = 0.75;
    private static final double GLASS_CREASE_OPACITY = 0.45;
    private static final double GHOST_CREASE_OPACITY = 0.35;

    private CpuRenderer() {}

    /** The picture with one sample for each pixel. */
    public static Raster render(DisplayModel displayModel, View view, int width, int height, Progress progress) {
        return render(displayModel, view, new Projection(view.camera(), width, height), 1, progress);
    }

    /** The picture with four samples for each pixel. */
    public static Raster renderSmooth(DisplayModel displayModel, View view, int width, int height, Progress progress) {
        return render(displayModel, view, new Projection(view.camera(), 2 * width, 2 * height), 2, progress)
                .halved(progress.muted());
    }

    private static Raster render(
            DisplayModel displayModel, View view, Projection projection, int scale, Progress progress) {
        Mode mode = displayModel.mode(view);
        SectionPlane section = SectionPlane.of(view, projection);
        ColouredMesh painted = displayModel.painted(view).orElse(null);
        ColouredMesh ghost = displayModel
                .sceneModel(view)
                .flatMap(sceneModel -> sceneModel.ghost(view))
                .orElse(null);
        ScreenMesh skin = painted == null ? null : new ScreenMesh(painted.shaded(), projection);
        ScreenMesh ghostSkin = ghost == null ? null : new ScreenMesh(ghost.shaded(), projection);
        SurfaceMap map = mode == Mode.MAP ? displayModel.map(view).orElse(null) : null;
        ScreenMesh solid = map == null ? skin : new ScreenMesh(map.shaded(), projection);
        List<IsovolumeRayCaster> casters = casters(displayModel, view, projection, progress.muted());
        List<DepthTiles> tiles = Parallel.map(
                casters.size(), progress.muted(), core -> casters.get(core).tiles());
        boolean glassy = mode == Mode.VOLUME;
        Raster raster = new Raster(projection.width(), projection.height());
        Parallel.forEach(BANDS, progress, number -> {
            ScanlineBand band = new ScanlineBand(
                    raster,
                    view,
                    section,
                    number * raster.height() / BANDS,
                    (number + 1) * raster.height() / BANDS,
                    scale);
            if (glassy) {
                // A caster remembers the cells that it has sampled, so each band needs its own.
                band.drawCores(casters(displayModel, view, projection, progress.muted()), tiles);
                if (skin != null && view.shows(View.SKIN)) {
                    band.drawGlass(skin);
                }
            } else if (painted != null && solid != null) {
                band.drawSolid(solid, painted.colours(), map);
            }
            if (ghost != null && ghostSkin != null) {
                band.drawGhost(ghostSkin, ghost.colours());
            }
            if (section.showsCut()) {
                band.drawSection(glassy ? GLASS_SECTION_OPACITY : 1);
            }
            if (skin != null && view.shows(View.EDGES)) {
                band.drawCreases(
                        skin,
                        glassy ? view.theme().text() : Theme.EDGE,
                        glassy ? GLASS_CREASE_OPACITY : SOLID_CREASE_OPACITY);
            }
            if (ghostSkin != null && view.shows(View.EDGES)) {
                band.drawCreases(ghostSkin, view.theme().text(), GHOST_CREASE_OPACITY);
            }
        });
        return raster;
    }

    static List<IsovolumeRayCaster> casters(
            DisplayModel displayModel, View view, Projection projection, Progress progress) {
        if (displayModel.mode(view) != Mode.VOLUME) {
            return List.of();
        }
        return displayModel.cores(view).stream()
                .map(blocks -> new IsovolumeRayCaster(blocks, view, projection, progress))
                .toList();
    }
}
