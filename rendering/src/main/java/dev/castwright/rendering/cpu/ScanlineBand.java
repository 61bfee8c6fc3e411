package dev.castwright.rendering.cpu;

import dev.castwright.rendering.colour.ColourMap;
import dev.castwright.rendering.colour.Lighting;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.SurfaceMap;
import dev.castwright.rendering.view.SectionPlane;
import dev.castwright.rendering.view.View;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Some rows of a picture while they are drawn, with what is known of each pixel. One thread draws a band. */
final class ScanlineBand {
    /** A crease is drawn if it is no more than this many pixels behind the surface, of which it is a part. */
    private static final float CREASE_BIAS = 2.5f;

    /** How strong a crease behind glass is, as a share of one in front. */
    private static final float HIDDEN_CREASE_COVER = 0.3f;

    private static final int HATCH_PIXELS = 9;

    /** The opacities of the glass skin and of a ghost, where they are seen face on and edge on. */
    private static final double GLASS_FACE_ON = 0.07;

    private static final double GLASS_EDGE_ON = 0.42;
    private static final double GHOST_FACE_ON = 0.12;
    private static final double GHOST_EDGE_ON = 0.65;

    private final Raster raster;
    private final View view;
    private final SectionPlane section;
    private final int fromRow;
    private final int toRow;
    private final int scale;

    /** The depth of the nearest opaque thing. */
    private final float[] opaque;

    /** The depth of the nearest skin, opaque or not. */
    private final float[] skin;

    /** How many more faces behind the section plane look away from the eye than towards it: positive in cut metal. */
    private final int[] winding;

    private final double[] weights = new double[3];
    private final double[] normal = new double[3];

    /** The latest tint, and the triangle and the pixel that took it. */
    private int tint;

    private double tintOpacity;
    private int tinted = -1;
    private int tintedPixel;

    /** The scale is the raster's pixels to one of the screen's, which sets the width of lines. */
    ScanlineBand(Raster raster, View view, SectionPlane section, int fromRow, int toRow, int scale) {
        this.raster = raster;
        this.view = view;
        this.section = section;
        this.fromRow = fromRow;
        this.toRow = toRow;
        this.scale = scale;
        opaque = new float[raster.width() * (toRow - fromRow)];
        skin = new float[opaque.length];
        winding = new int[opaque.length];
        Arrays.fill(opaque, Float.POSITIVE_INFINITY);
        Arrays.fill(skin, Float.POSITIVE_INFINITY);
        raster.clear(view.theme(), fromRow, toRow);
    }

    /** The colours of the triangles are used where there is no map. */
    void drawSolid(ScreenMesh mesh, IntUnaryOperator colours, @Nullable SurfaceMap map) {
        int[] triangles = new int[opaque.length];
        mesh.fill(fromRow, toRow, (x, y, depth, triangle, front) -> {
            if (enterSkin(x, y, depth, front) && depth < opaque[at(x, y)]) {
                opaque[at(x, y)] = depth;
                triangles[at(x, y)] = triangle;
            }
        });
        for (int y = fromRow; y < toRow; y++) {
            for (int x = 0; x < raster.width(); x++) {
                if (opaque[at(x, y)] < Float.POSITIVE_INFINITY) {
                    mesh.interpolate(triangles[at(x, y)], x, y, weights, normal);
                    int colour =
                            map == null ? colours.applyAsInt(triangles[at(x, y)]) : mapColour(map, triangles[at(x, y)]);
                    raster.set(x, y, Lighting.shade(colour, normal[0], normal[1], normal[2]));
                }
            }
        }
    }

    /** The tiles are those of each caster in turn. */
    void drawCores(List<IsovolumeRayCaster> casters, List<DepthTiles> tiles) {
        IsovolumeRays rays = new IsovolumeRays(casters, tiles, section, raster, fromRow, toRow, scale);
        for (int y = fromRow; y < toRow; y++) {
            for (int x = 0; x < raster.width(); x++) {
                IsovolumeRays.IsovolumeHit seen = rays.at(x, y);
                if (seen != null) {
                    opaque[at(x, y)] = (float) (seen.onSection() ? section.depthAt(x + 0.5, y + 0.5) : seen.depth());
                    raster.set(x, y, seen.colour());
                }
            }
        }
    }

    /** The layers of glass are all nearly one colour, so the order in which they are laid on hardly shows. */
    void drawGlass(ScreenMesh mesh) {
        mesh.fill(fromRow, toRow, (x, y, depth, triangle, front) -> {
            if (enterSkin(x, y, depth, front) && front && depth < opaque[at(x, y)]) {
                tint(mesh, triangle, x, y, view.theme().glass(), GLASS_FACE_ON, GLASS_EDGE_ON);
            }
        });
    }

    /** Lays on a body that is seen through, where it is in front of what is opaque. */
    void drawGhost(ScreenMesh mesh, IntUnaryOperator colours) {
        mesh.fill(fromRow, toRow, (x, y, depth, triangle, front) -> {
            if (front && depth < opaque[at(x, y)] && section.leaves(x + 0.5, y + 0.5, depth)) {
                tint(mesh, triangle, x, y, colours.applyAsInt(triangle), GHOST_FACE_ON, GHOST_EDGE_ON);
            }
        });
    }

    /** Hatches the metal that the section plane cuts, except where a core shows on the plane. */
    void drawSection(double opacity) {
        Vector3D facing = section.normal();
        int colour = Lighting.shade(Theme.SECTION, facing.getX(), facing.getY(), facing.getZ());
        for (int y = fromRow; y < toRow; y++) {
            for (int x = 0; x < raster.width(); x++) {
                float cut = (float) section.depthAt(x + 0.5, y + 0.5);
                if (winding[at(x, y)] > 0 && opaque[at(x, y)] > cut) {
                    boolean hatch = (x + y) / scale % HATCH_PIXELS == 0;
                    blend(x, y, hatch ? Rgb.mix(colour, Theme.EDGE, 0.4) : colour, opacity);
                    opaque[at(x, y)] = cut - CREASE_BIAS * scale;
                }
            }
        }
    }

    /** Creases behind glass are drawn fainter, and those behind something opaque not at all. */
    void drawCreases(ScreenMesh mesh, int colour, double opacity) {
        float[] cover = new float[opaque.length];
        mesh.traceCreases(fromRow - scale + 1, toRow, (x, y, depth, triangle, front) -> {
            if (!section.leaves(x + 0.5, y + 0.5, depth)) {
                return;
            }
            for (int row = Math.max(fromRow, y); row < Math.min(toRow, y + scale); row++) {
                for (int column = x; column < Math.min(raster.width(), x + scale); column++) {
                    int pixel = at(column, row);
                    float biased = depth - CREASE_BIAS * (scale + 1);
                    if (biased < opaque[pixel]) {
                        cover[pixel] = Math.max(cover[pixel], biased < skin[pixel] ? 1 : HIDDEN_CREASE_COVER);
                    }
                }
            }
        });
        for (int pixel = 0; pixel < cover.length; pixel++) {
            if (cover[pixel] > 0) {
                blend(pixel % raster.width(), fromRow + pixel / raster.width(), colour, opacity * cover[pixel]);
            }
        }
    }

    /** Notes a fragment of the skin, and returns whether the section leaves it. */
    private boolean enterSkin(int x, int y, float depth, boolean front) {
        if (!section.leaves(x + 0.5, y + 0.5, depth)) {
            return false;
        }
        int pixel = at(x, y);
        winding[pixel] += front ? -1 : 1;
        if (depth < skin[pixel]) {
            skin[pixel] = depth;
        }
        return true;
    }

    private int mapColour(SurfaceMap map, int triangle) {
        double fraction = 0;
        for (int corner = 0; corner < 3; corner++) {
            fraction += weights[corner] * map.fraction(map.shaded().mesh().vertexAt(3 * triangle + corner));
        }
        return ColourMap.at(Math.max(0, Math.min(1, fraction)));
    }

    /** Lays a colour over a pixel, more thickly where its triangle is seen edge-on. A tint lasts for a short run of a row. */
    private void tint(ScreenMesh mesh, int triangle, int x, int y, int colour, double faceOn, double edgeOn) {
        if (triangle != tinted || at(x, y) != tintedPixel + 1 || x % (scale * scale) == 0) {
            mesh.interpolate(triangle, x, y, weights, normal);
            double grazing = 1 - Math.abs(normal[2]);
            tint = Lighting.shade(colour, normal[0], normal[1], normal[2]);
            tintOpacity = faceOn + (edgeOn - faceOn) * grazing * grazing;
        }
        tinted = triangle;
        tintedPixel = at(x, y);
        blend(x, y, tint, tintOpacity);
    }

    private void blend(int x, int y, int colour, double opacity) {
        raster.set(x, y, Rgb.mix(raster.get(x, y), colour, opacity));
    }

    private int at(int x, int y) {
        return x + (y - fromRow) * raster.width();
    }
}
