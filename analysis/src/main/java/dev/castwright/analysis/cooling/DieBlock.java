package dev.castwright.analysis.cooling;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.analysis.conduction.HeatNetwork;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.RaySamples;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * An insert and its shot as a network. A cell is steel if its centre is, and passes no heat to a neighbour through metal. The metal in a cell is a
 * node of its own, with its true volume, so a wall or a gate may be thinner than a cell. The two meet at faces, with the true area of the shot.
 */
public final class DieBlock {
    private static final List<Axis> AXES = List.of(Axis.values());

    /** The reservoirs, counted from the first. One for each cooling line follows. */
    static final int HOLDER = 0;

    static final int SPRAY = 1;
    static final int AIR = 2;
    static final int PLUNGER = 3;
    static final int FIRST_LINE = 4;

    /** So many rays along each side of a column find its metal. The number is odd, so that one is in the middle. */
    private static final int RAYS = 3;

    /** So many samples of the surface fall on the square of a cell's side. */
    private static final int SAMPLES_PER_FACE = 4;
    /** Less than this share of a cell is no node. Its metal is shared among all. */
    private static final double LEAST_METAL = 0.04;

    /** Metal is not measured further than this from a face. */
    private static final double THICKEST = 25;

    /** In W/mm² K: the loss through the insert's sides, chosen so that, with the plunger, it takes about a quarter of the example housing's heat, which guides leave to it. */
    private static final double TO_HOLDER = 1e-4;

    /**
     * The surface between one cell of steel and one node of metal.
     *
     * @param depth from it to the steel's centre
     * @param thickness of the metal behind it
     */
    public record DieFace(Vector3D place, double area, int steel, int metal, double depth, double thickness) {}

    public final List<DieFace> faces;

    final GradedGrid grid;
    final HeatNetwork network;
    final Alloy alloy;

    /** Of its finest cells. */
    public final double side;

    /** Each node of metal's place, in their order. */
    final List<Vector3D> metalPlaces = new ArrayList<>();

    /** Within the metal, and from the biscuit's end to the plunger. */
    final HeatLinks metalLinks = new HeatLinks();

    /** From the insert's sides. */
    final HeatLinks holderLinks = new HeatLinks();

    private final TriangleTree shot;
    private final double[] metalVolumes;
    private final int[] nodeOf;
    private final BitSet steel = new BitSet();

    /**
     * @param fine the box in which cells have the side
     * @param onPlunger whether a point of the shot's surface touches the plunger, and not the die
     */
    public DieBlock(
            Bounds3D insert,
            Bounds3D fine,
            double side,
            TriangleTree shot,
            Predicate<SurfaceSample> onPlunger,
            Alloy alloy,
            Progress progress) {
        this.alloy = alloy;
        this.side = side;
        this.shot = shot;
        grid = new GradedGrid(insert, fine, side);
        metalVolumes = new double[grid.size()];
        boolean[] solid = new boolean[grid.size()];
        Parallel.forEachInBatches(grid.strides[2], progress, column -> sound(column, solid));
        nodeOf = new int[grid.size()];
        for (int cell = 0; cell < grid.size(); cell++) {
            steel.set(cell, !solid[cell] && grid.isUsed(cell));
            if (metalVolumes[cell] > LEAST_METAL * Math.min(grid.volume(cell), side * side * side)
                    && grid.isUsed(cell)) {
                nodeOf[cell] = grid.size() + metalPlaces.size();
                metalPlaces.add(grid.centre(cell));
            }
        }
        network = new HeatNetwork(
                grid.strides[1],
                grid.strides[2],
                grid.size() + metalPlaces.size(),
                FIRST_LINE + CoolingChoices.MOST_LINES);
        steel.stream().forEach(this::addSteel);
        addMetal();
        faces = faces(onPlunger, progress);
    }

    int reservoir(int number) {
        return network.firstReservoir + number;
    }

    boolean isSteel(int cell) {
        return steel.get(cell);
    }

    /** In W/mm K. */
    double steelConductivity() {
        return alloy.get(AlloyValue.DIE_CONDUCTIVITY) / 1000;
    }

    /** From each face to a node that lies on it with a coefficient in W/m² K. */
    HeatLinks faceLinks(double transfer, ToIntFunction<DieFace> other) {
        HeatLinks links = new HeatLinks();
        faces.forEach(face -> links.add(face.steel, other.applyAsInt(face), conductance(face, transfer)));
        return links;
    }

    /** The temperature of the steel's own surface at a face that is so linked. */
    double surface(DieFace face, Conduction conduction, double transfer, int other) {
        double under = conduction.temperature(face.steel);
        return under
                + conductance(face, transfer)
                        * (conduction.temperature(other) - under)
                        * face.depth
                        / (steelConductivity() * face.area);
    }

    /** In W/K: from a face's steel to whatever lies on it with a coefficient in W/m² K. */
    private double conductance(DieFace face, double transfer) {
        return face.area / (1e6 / transfer + face.depth / steelConductivity());
    }

    /** In W/m² K: the interface with the metal under it. */
    double castingTransfer() {
        return 1 / (1 / alloy.get(AlloyValue.HEAT_TRANSFER) + side / 4 / 1000 / alloy.get(AlloyValue.CONDUCTIVITY));
    }

    /** The cell of steel at a point, or else the nearest within two cells; or -1. */
    int steelNear(Vector3D point) {
        int cell = grid.cellAt(point);
        return steel.get(cell) ? cell : nearest(grid.around(cell, 2).filter(steel::get), point);
    }

    private int nearest(IntStream cells, Vector3D point) {
        return cells.boxed()
                .min(Comparator.comparingDouble(cell -> grid.centre(cell).distanceSq(point)))
                .orElse(-1);
    }

    /** Finds the metal in a column of cells, and those whose centres are in it. */
    private void sound(int column, boolean[] solid) {
        Vector3D up = Axis.Z.direction();
        double[] levels = grid.planes[2];
        double area = grid.side(column, 0) * grid.side(column, 1) / (RAYS * RAYS);
        for (int ray = 0; ray < RAYS * RAYS; ray++) {
            Vector3D start = grid.centre(column)
                    .add(Vector3D.of(
                            grid.side(column, 0) * (ray % RAYS - 1 + 1e-4) / RAYS,
                            grid.side(column, 1) * (Math.floorDiv(ray, RAYS) - 1 + 2e-4) / RAYS,
                            0));
            double entered = Double.NaN;
            for (Hit hit : shot.crossings(start, up)) {
                double height = hit.point().getZ();
                boolean leaves = shot.mesh().normal(hit.triangle()).getZ() > 0;
                for (int layer = grid.layerAt(2, entered);
                        leaves && !Double.isNaN(entered) && layer <= grid.layerAt(2, height);
                        layer++) {
                    int cell = column + layer * grid.strides[2];
                    metalVolumes[cell] +=
                            area * Math.max(0, Math.min(height, levels[layer + 1]) - Math.max(entered, levels[layer]));
                    solid[cell] |= ray == RAYS * RAYS / 2
                            && Range.of(entered, height).holds((levels[layer] + levels[layer + 1]) / 2);
                }
                entered = leaves ? Double.NaN : height;
            }
        }
    }

    private void addSteel(int cell) {
        network.inverseCapacities[cell] = (float) (1e9
                / (grid.volume(cell) * alloy.get(AlloyValue.DIE_DENSITY) * alloy.get(AlloyValue.DIE_SPECIFIC_HEAT)));
        for (int axis = 0; axis < 3; axis++) {
            int next = cell + grid.strides[axis];
            double area = grid.volume(cell) / grid.side(cell, axis);
            double gap = (grid.side(cell, axis) + grid.side(next, axis)) / 2;
            if (steel.get(next)
                    && (metalVolumes[cell] + metalVolumes[next] == 0
                            || shot.cast(grid.centre(cell), AXES.get(axis).direction(), gap) == null)) {
                network.conductances[axis][cell] = (float) (steelConductivity() * area / gap);
            }
            if (grid.place(cell, axis) == 1 || grid.place(cell, axis) == grid.count(axis) - 2) {
                holderLinks.add(cell, reservoir(HOLDER), TO_HOLDER * area);
            }
        }
    }

    private void addMetal() {
        int[] cells =
                IntStream.range(0, grid.size()).filter(cell -> nodeOf[cell] > 0).toArray();
        double capacity = 1e-9
                * alloy.get(AlloyValue.DENSITY)
                * alloy.get(AlloyValue.SPECIFIC_HEAT)
                * shot.mesh().volume()
                / Arrays.stream(cells).mapToDouble(cell -> metalVolumes[cell]).sum();
        for (int cell : cells) {
            network.metal[nodeOf[cell]] = true;
            network.inverseCapacities[nodeOf[cell]] = (float) (1 / (capacity * metalVolumes[cell]));
            for (int axis = 0; axis < 3; axis++) {
                int next = cell + grid.strides[axis];
                if (nodeOf[next] > 0) {
                    double area = Math.min(
                            metalVolumes[cell] / grid.side(cell, axis), metalVolumes[next] / grid.side(next, axis));
                    metalLinks.add(
                            nodeOf[cell],
                            nodeOf[next],
                            alloy.get(AlloyValue.CONDUCTIVITY)
                                    / 1000
                                    * area
                                    * 2
                                    / (grid.side(cell, axis) + grid.side(next, axis)));
                }
            }
        }
    }

    /** Samples of the surface that join the same two nodes make one face. */
    private List<DieFace> faces(Predicate<SurfaceSample> onPlunger, Progress progress) {
        List<SurfaceSample> samples =
                RaySamples.of(shot, (int) (SAMPLES_PER_FACE * shot.mesh().area() / (side * side)), progress);
        Map<List<Integer>, DieFace> joined = new LinkedHashMap<>();
        Parallel.map(samples.size(), progress, at -> face(samples.get(at), onPlunger.test(samples.get(at)))).stream()
                .filter(face -> face.metal > 0 && face.steel >= 0 && face.area > 0)
                .forEach(face -> joined.merge(
                        List.of(face.steel, face.metal),
                        face,
                        (one, other) -> new DieFace(
                                one.place,
                                one.area + other.area,
                                one.steel,
                                one.metal,
                                (one.depth * one.area + other.depth * other.area) / (one.area + other.area),
                                Math.max(one.thickness, other.thickness))));
        joined.values().stream()
                .filter(face -> face.steel == reservoir(PLUNGER))
                .forEach(face -> metalLinks.add(face.metal, face.steel, face.area * castingTransfer() / 1e6));
        return joined.values().stream()
                .filter(face -> face.steel != reservoir(PLUNGER))
                .toList();
    }

    /** Steel that is thinner than a cell has none of its own, and draws on the nearest through all the way to it. */
    private DieFace face(SurfaceSample sample, boolean onPlunger) {
        Vector3D point = sample.point();
        int within = DoubleStream.of(0.2, 0.7)
                .mapToInt(depth -> grid.cellAt(point.subtract(depth * side, sample.normal())))
                .filter(cell -> nodeOf[cell] > 0)
                .boxed()
                .max(Comparator.comparingDouble(cell -> metalVolumes[cell]))
                .orElseGet(() -> nearest(grid.around(grid.cellAt(point), 1).filter(cell -> nodeOf[cell] > 0), point));
        int metal = within < 0 ? 0 : nodeOf[within];
        if (onPlunger) {
            return new DieFace(point, sample.area(), reservoir(PLUNGER), metal, 0, 0);
        }
        Hit far = shot.cast(
                point.subtract(1e-3 * side, sample.normal()), sample.normal().negate(), THICKEST);
        double thickness = far == null ? THICKEST : far.distance();
        IntPredicate isInFront =
                cell -> steel.get(cell) && point.vectorTo(grid.centre(cell)).dot(sample.normal()) > 0;
        int ahead = grid.cellAt(point.add(
                grid.side(grid.cellAt(point), 0) * Math.abs(sample.normal().getX()) / 2
                        + grid.side(grid.cellAt(point), 1)
                                * Math.abs(sample.normal().getY())
                                / 2
                        + grid.side(grid.cellAt(point), 2)
                                * Math.abs(sample.normal().getZ())
                                / 2,
                sample.normal()));
        if (isInFront.test(ahead)) {
            return new DieFace(
                    point,
                    sample.area(),
                    ahead,
                    metal,
                    point.vectorTo(grid.centre(ahead)).dot(sample.normal()),
                    thickness);
        }
        int near = nearest(grid.around(grid.cellAt(point), 3).filter(isInFront), point);
        return new DieFace(
                point, sample.area(), near, metal, near < 0 ? 0 : point.distance(grid.centre(near)), thickness);
    }
}
