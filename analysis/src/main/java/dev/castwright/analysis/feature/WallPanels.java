package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.wall.Wall;
import dev.castwright.analysis.wall.WallGauge;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.voxel.Side;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises walls: faces that are broader than the metal behind them is thick. Those that touch or lie back to back, with one thickness, are one wall. */
final class WallPanels {
    private static final int SAMPLES = 9;
    /** Thicknesses within this share are one. */
    private static final double ALIKE = 0.15;

    /** A face is broader than it is thick by at least this factor, so that rounding does not decide for a square section. */
    private static final double BROADER = 1.02;

    /** Less of the solid's surface than this is a detail. */
    private static final double LEAST_AREA_SHARE = 0.01;

    /** A face, with the median thickness behind it and the faces on the far side. */
    private record Panel(Face face, double thickness, Set<Integer> behind) {}

    private WallPanels() {}

    static List<PartFeature> of(SolidFaces solid, Set<Integer> taken) {
        WallGauge gauge = new WallGauge(solid.tree(), Side.INSIDE);
        List<Panel> panels = solid.faces.stream()
                .filter(face -> !taken.contains(face.number()))
                .flatMap(face -> panel(solid, gauge, face).stream())
                .toList();
        Map<Integer, Integer> places = IntStream.range(0, panels.size())
                .boxed()
                .collect(Collectors.toMap(at -> panels.get(at).face.number(), at -> at));
        DisjointSets walls = new DisjointSets(panels.size());
        IntStream.range(0, panels.size())
                .forEach(at -> Stream.concat(panels.get(at).behind.stream(), panels.get(at).face.neighbours().stream())
                        .flatMap(face -> Stream.ofNullable(places.get(face)))
                        .filter(other -> Math.abs(panels.get(other).thickness / panels.get(at).thickness - 1) < ALIKE)
                        .forEach(other -> walls.join(at, other)));
        return walls.groups().stream()
                .map(group -> Arrays.stream(group).mapToObj(panels::get).toList())
                .filter(wall ->
                        wall.stream().anyMatch(panel -> SolidFaces.breadth(panel.face) > BROADER * panel.thickness))
                .filter(wall ->
                        wall.stream().mapToDouble(panel -> panel.face.area()).sum() > LEAST_AREA_SHARE * solid.area)
                .map(wall -> wall(solid, wall))
                .toList();
    }

    private static Optional<Panel> panel(SolidFaces solid, WallGauge gauge, Face face) {
        List<Wall> walls = SurfaceSample.spread(solid.mesh(List.of(face.number())), SAMPLES).stream()
                .flatMap(sample ->
                        Stream.ofNullable(gauge.behind(sample.point(), sample.normal(), Math.sqrt(face.area()))))
                .sorted(Comparator.comparingDouble(Wall::thickness))
                .toList();
        return 2 * walls.size() < SAMPLES
                ? Optional.empty()
                : Optional.of(new Panel(
                        face,
                        walls.get(walls.size() / 2).thickness(),
                        walls.stream()
                                .map(wall -> solid.faceOf(solid.tree()
                                                .nearest(wall.centre()
                                                        .add(wall.sphere().radius(), wall.across()))
                                                .triangle())
                                        .number())
                                .collect(Collectors.toSet())));
    }

    private static PartFeature wall(SolidFaces solid, List<Panel> panels) {
        double thickness = Collections.max(panels, Comparator.comparingDouble(panel -> panel.face.area())).thickness;
        return PartFeature.of(
                FeatureKind.WALL,
                solid,
                panels.stream().map(panel -> panel.face.number()).collect(Collectors.toSet()),
                PartFeature.dimensions(thickness),
                Figure.detail("thicknessMm", thickness),
                Figure.detail(
                        "areaMm2",
                        panels.stream().mapToDouble(panel -> panel.face.area()).sum()));
    }
}
