package dev.castwright.analysis.draft;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Holds the walls that one tool forms against the draft that they need.
 *
 * <p>Draft is a distance over a depth, so a wall is judged by its mean angle. A fillet or a dome that runs out upright at
 * the parting line has plenty on that measure. Each eighth of a turn is judged on its own, so that one side of a leaning
 * boss cannot make up for the other.
 */
public final class Draft {

    /** In millimetres. A shallower wall is no more than an edge. */
    private static final double LEAST_DEPTH = 0.5;

    /** In degrees. A draft this close to its limit is at the limit, and passes. */
    private static final double AT_LIMIT = 0.01;

    private static final int SECTORS = 8;

    /** A wall is an inside wall if most of so many samples face more of the part. */
    private static final int INSIDE_SAMPLES = 9;

    private final CastingSurface casting;
    private final FacetMesh skin;
    private final Frame frame;
    private final Alloy alloy;

    private Draft(CastingSurface casting, FacetMesh skin, Vector3D direction, Alloy alloy) {
        this.casting = casting;
        this.skin = skin;
        this.alloy = alloy;
        frame = casting.frame(direction);
    }

    /** The walls of a skin whose tool leaves along a unit direction. */
    public static List<DraftedWall> of(CastingSurface casting, FacetMesh skin, Vector3D direction, Alloy alloy) {
        Draft draft = new Draft(casting, skin, direction, alloy);
        // The number of the face of each facet that is steep, and zero for the others.
        int[] faces = skin.facets().stream()
                .mapToInt(
                        facet -> Arrays.stream(facet.leans(direction)).anyMatch(lean -> lean < CastingSurface.WALL_LEAN)
                                ? casting.face(facet).number()
                                : 0)
                .toArray();
        return skin.groups((facet, neighbour) -> faces[facet] == faces[neighbour]).stream()
                .filter(group -> faces[group[0]] > 0)
                .flatMap(group -> draft.judge(group).stream())
                .toList();
    }

    /** The draft in degrees for a depth in mm. The draft's distance is √depth / C, both in inches. */
    private static double needed(Alloy alloy, DraftedWall.Kind kind, double depth) {
        double constant = alloy.get(
                switch (kind) {
                    case INSIDE -> AlloyValue.DRAFT_INSIDE;
                    case OUTSIDE -> AlloyValue.DRAFT_OUTSIDE;
                    case HOLE -> AlloyValue.DRAFT_HOLE;
                });
        return Math.toDegrees(Math.atan(1 / (constant * Math.sqrt(depth / LengthUnit.INCH.millimetres()))));
    }

    /** A facet's own draft in degrees. */
    public static double angle(CastingSurface casting, Facet facet, Vector3D direction) {
        return Math.toDegrees(Math.asin(Math.max(0, Math.min(1, casting.lean(facet, direction)))));
    }

    private Optional<DraftedWall> judge(int[] wall) {
        DoubleSummaryStatistics heights = Arrays.stream(wall)
                .mapToObj(skin::facet)
                .flatMapToDouble(facet -> Arrays.stream(facet.heights(frame.z(), 0)))
                .summaryStatistics();
        double depth = heights.getMax() - heights.getMin();
        if (depth < LEAST_DEPTH || skin.area(wall) < casting.blur(skin, wall)) {
            return Optional.empty();
        }
        DraftedWall.Kind kind = kind(wall);
        double needed = needed(alloy, kind, depth);
        double least = 90;
        IntList lacking = new IntList();
        for (int[] side : sides(wall)) {
            double mean = Arrays.stream(side)
                            .mapToObj(skin::facet)
                            .mapToDouble(facet -> facet.area() * angle(casting, facet, frame.z()))
                            .sum()
                    / skin.area(side);
            least = Math.min(least, mean);
            if (mean < needed - AT_LIMIT) {
                Arrays.stream(side).forEach(lacking::add);
            }
        }
        return Optional.of(new DraftedWall(kind, wall, lacking.toArray(), depth, least, needed));
    }

    /** A wall's facets by the way that they look. A sector with only a scrap of the wall goes with the next. */
    private List<int[]> sides(int[] wall) {
        Collection<List<Integer>> sectors = Arrays.stream(wall)
                .boxed()
                .collect(Collectors.groupingBy(this::sector, TreeMap::new, Collectors.toList()))
                .values();
        double scrap = skin.area(wall) / (2 * SECTORS);
        List<int[]> sides = new ArrayList<>();
        IntList side = new IntList();
        for (List<Integer> sector : sectors) {
            sector.forEach(side::add);
            if (skin.area(side.toArray()) > scrap) {
                sides.add(side.toArray());
                side.truncate(0);
            }
        }
        sides.add(IntStream.concat(Arrays.stream(sides.remove(sides.size() - 1)), Arrays.stream(side.toArray()))
                .toArray());
        return sides;
    }

    private int sector(int facet) {
        Vector3D normal = frame.local(skin.facet(facet).normal());
        return Math.floorMod(Math.round(Math.atan2(normal.getY(), normal.getX()) * SECTORS / (2 * Math.PI)), SECTORS);
    }

    private DraftedWall.Kind kind(int[] wall) {
        Face face = casting.face(skin.facet(wall[0]));
        boolean round = (face.shape() instanceof Cylinder || face.shape() instanceof Cone)
                && face.concave()
                && Math.abs(face.direction().orElseThrow().dot(frame.z())) > 1 - CastingSurface.UPRIGHT
                && Arrays.stream(wall).map(this::sector).distinct().count() > SECTORS / 2 + 1;
        if (round) {
            return DraftedWall.Kind.HOLE;
        }
        FacetMesh own = skin.select(wall);
        long inward = SurfaceSample.places(own.mesh(), INSIDE_SAMPLES).stream()
                .filter(place -> casting.looksInward(own.facet(place.triangle()), frame.z()))
                .count();
        return 2 * inward > INSIDE_SAMPLES ? DraftedWall.Kind.INSIDE : DraftedWall.Kind.OUTSIDE;
    }
}
