package dev.castwright.rendering.cpu;

import dev.castwright.rendering.view.SectionPlane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rays of some rows of a picture meet among all its cores. One thread uses it.
 *
 * <p>Where the picture has several samples to a pixel, one ray of each pixel is cast first. The others are cast only at
 * outlines, and elsewhere take what the rays round them met.
 */
final class IsovolumeRays {
    /** Neighbouring rays have met one smooth surface if their depths are within so many of their spacings. */
    private static final double SMOOTH_SLOPE = 4;

    /** In pixels: a ray that is in a core this soon behind the section plane started in it. */
    private static final double ON_SECTION = 1e-6;

    /** What a ray met, and its lit colour there. */
    record IsovolumeHit(IsovolumeRayCaster core, double depth, boolean onSection, int colour) {}

    private final List<IsovolumeRayCaster> casters;
    private final List<DepthTiles> tiles;
    private final SectionPlane section;
    private final int spacing;
    private final int columns;
    private final int firstRow;
    private final @Nullable IsovolumeHit[] first;

    /** The tiles are those of each caster in turn, and the spacing is the samples along a pixel's side. */
    IsovolumeRays(
            List<IsovolumeRayCaster> casters,
            List<DepthTiles> tiles,
            SectionPlane section,
            Raster raster,
            int fromRow,
            int toRow,
            int spacing) {
        this.casters = casters;
        this.tiles = tiles;
        this.section = section;
        this.spacing = spacing;
        columns = (raster.width() + spacing - 2) / spacing + 1;
        firstRow = fromRow / spacing;
        int rows = (toRow + spacing - 2) / spacing + 1 - firstRow;
        first = new IsovolumeHit[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                first[column + columns * row] = cast(spacing * column, spacing * (firstRow + row));
            }
        }
    }

    @Nullable
    IsovolumeHit at(int x, int y) {
        int corner = x / spacing + columns * (y / spacing - firstRow);
        int right = x % spacing == 0 ? 0 : 1;
        int below = y % spacing == 0 ? 0 : columns;
        IsovolumeHit own = first[corner];
        return right + below == 0
                        || (areAlike(own, first[corner + right])
                                && areAlike(own, first[corner + below])
                                && areAlike(own, first[corner + right + below]))
                ? own
                : cast(x, y);
    }

    private boolean areAlike(@Nullable IsovolumeHit one, @Nullable IsovolumeHit other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return one.core.equals(other.core)
                && one.onSection == other.onSection
                && Math.abs(one.depth - other.depth) < SMOOTH_SLOPE * spacing;
    }

    private @Nullable IsovolumeHit cast(int x, int y) {
        double cut = section.nearest(x + 0.5, y + 0.5);
        double nearest = Double.POSITIVE_INFINITY;
        IsovolumeRayCaster seen = null;
        for (int core = 0; core < casters.size(); core++) {
            float start = tiles.get(core).nearest(x, y);
            if (start < nearest) {
                double depth = casters.get(core)
                        .cast(
                                x,
                                y,
                                Math.max(cut, start),
                                Math.min(
                                        Math.min(nearest, section.farthest(x + 0.5, y + 0.5)),
                                        tiles.get(core).farthest(x, y)));
                if (depth < nearest) {
                    nearest = depth;
                    seen = casters.get(core);
                }
            }
        }
        boolean onSection = nearest - cut < ON_SECTION;
        return seen == null
                ? null
                : new IsovolumeHit(
                        seen, nearest, onSection, onSection ? seen.colour(x, y, nearest) : seen.shade(x, y, nearest));
    }
}
