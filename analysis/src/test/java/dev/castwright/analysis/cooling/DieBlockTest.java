package dev.castwright.analysis.cooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.analysis.conduction.EnthalpyCurve;
import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.analysis.conduction.SteadyConduction;
import dev.castwright.analysis.design.Coolant;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DieBlockTest {
    private static final Progress QUIET = Progress.silent();
    private static final EnthalpyCurve NO_METAL = new EnthalpyCurve(0, 1, 1);

    private static DieBlock block(Vector3D size, TriangleMesh metal, double side) {
        Bounds3D box = Bounds3D.from(Vector3D.ZERO, size);
        return new DieBlock(box, box, side, TriangleTree.of(metal, QUIET), sample -> false, Alloy.DEFAULT, QUIET);
    }

    private static HeatLinks line(DieBlock block, double x, double z, double film) {
        HeatLinks links = new HeatLinks();
        new CoolingLine(List.of(Vector3D.of(x, 0, z), Vector3D.of(x, 10, z)), 10)
                .link(block, block.reservoir(DieBlock.FIRST_LINE), film, links);
        return links;
    }

    /** Those of the faces that lie within the block's sides. */
    private static HeatLinks wetted(DieBlock block, double transfer, int reservoir, Predicate<Vector3D> within) {
        HeatLinks links = new HeatLinks();
        Iterator<DieBlock.DieFace> faces = block.faces.iterator();
        block.faceLinks(transfer, face -> block.reservoir(reservoir))
                .forEach((from, to, conductance) ->
                        links.add(from, to, within.test(faces.next().place()) ? conductance : 0));
        return links;
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2.5, 3"})
    void aRowOfPipesUnderAHotFaceTakesTheWorkedHeat(double side, double percent) {
        DieBlock block = block(Vector3D.of(40, 10, 110), Shapes.box(0, 0, 100, 40, 10, 110), side);
        double[] drains = new double[block.grid.size()];
        double[] watts = new double[drains.length];
        wetted(block, 1e12, DieBlock.AIR, place -> place.getZ() < 100.001).forEach((cell, face, conductance) -> {
            drains[cell] += conductance;
            watts[cell] += 160 * conductance;
        });
        HeatLinks pipe = line(block, 20, 75, 9000);
        pipe.forEach((cell, water, conductance) -> drains[cell] += conductance);

        double[] warm = new SteadyConduction(block.network, drains).solve(watts, 1e-7, QUIET);

        DoubleSummaryStatistics taken = new DoubleSummaryStatistics();
        pipe.forEach((cell, water, conductance) -> taken.accept(conductance * warm[cell]));
        assertThat(taken.getSum() / 10).isCloseTo(5.37, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "2.5, 8"})
    void aSecondOfSprayTakesTheWorkedHeatFromThickSteel(double side, double percent) {
        DieBlock block = block(Vector3D.of(10, 10, 35), Shapes.box(0, 0, 30, 10, 10, 35), side);
        Conduction conduction = new Conduction(block.network, NO_METAL, node -> node < block.grid.size() ? 250 : 30);
        conduction.connect(wetted(block, 10_000, DieBlock.SPRAY, place -> place.getZ() < 30.001));

        IntStream.range(0, 50).forEach(step -> conduction.advance(0.02, QUIET));

        DieBlock.DieFace face = block.faces.stream()
                .filter(each -> each.place().getZ() < 30.001)
                .findFirst()
                .orElseThrow();
        assertThat(conduction.heat(block.reservoir(DieBlock.SPRAY)) / 100).isCloseTo(1.19, withinPercentage(percent));
        assertThat(250 - block.surface(face, conduction, 10_000, block.reservoir(DieBlock.SPRAY)))
                .isCloseTo(250 - 120.8, withinPercentage(percent));
    }

    /** The block and the figures are those of benchmarks/calculix.py. The greatest rise there is 180 K. */
    @Test
    void aGroovedBlockWithALineCyclesAsCalculixHasIt() {
        DieBlock block = block(Vector3D.of(80, 10, 60), Shapes.box(20, 0, 45, 40, 10, 60), 1);
        Predicate<Vector3D> inGroove = place -> place.getZ() < 59.999 && place.getY() > 0.001 && place.getY() < 9.999;
        HeatLinks water = line(block, 55, 25, 10_000);
        Conduction conduction = new Conduction(
                block.network,
                NO_METAL,
                node -> node < block.grid.size()
                        ? 200
                        : node == block.reservoir(DieBlock.PLUNGER)
                                ? 550
                                : node == block.reservoir(DieBlock.SPRAY) ? 30 : 40);
        List<HeatLinks> phases = List.of(
                HeatLinks.together(water, wetted(block, 10_000, DieBlock.PLUNGER, inGroove)),
                water,
                HeatLinks.together(water, wetted(block, 10_000, DieBlock.SPRAY, inGroove)),
                water);
        double[][] probes = {{30, 42}, {17, 52}, {43, 52}, {30, 30}, {55, 34}, {70, 10}};
        double[][] expected = {
            {370.8, 380.1, 369.1, 211.3, 130.6, 170.9},
            {292.7, 314.8, 294.4, 225.9, 132.8, 164.3},
            {231.8, 251.7, 233.8, 226.3, 133.3, 163.0},
            {223.1, 255.2, 220.1, 208.6, 127.7, 151.4}
        };

        for (int phase = 0; phase < 8; phase++) {
            conduction.connect(phases.get(phase % 4));
            for (int step = 0; step < 25; step++) {
                conduction.advance(new double[] {4, 5, 1, 10}[phase % 4] / 25, QUIET);
            }
            for (int at = 0; at < probes.length && phase >= 4; at++) {
                Vector3D probe = Vector3D.of(probes[at][0], 5, probes[at][1]);
                double found = IntStream.range(0, 4)
                        .map(corner -> block.grid.cellAt(
                                probe.add(Vector3D.of(corner % 2 - 0.5, 0, Math.floorDiv(corner, 2) - 0.5))))
                        .mapToDouble(conduction::temperature)
                        .average()
                        .orElseThrow();

                assertThat(found).isCloseTo(expected[phase - 4][at], within(0.05 * 180));
            }
        }
    }

    @Test
    void waterAndOilHaveTheWorkedFilms() {
        assertThat(Coolant.WATER.reynolds(10)).isCloseTo(30_380, within(5.0));
        assertThat(Coolant.WATER.film(10)).isCloseTo(10_050, within(10.0));
        assertThat(Coolant.OIL.film(10)).isCloseTo(1935, within(2.0));
        assertThat(Coolant.WATER.rise(10, 4179 * 0.992 * Math.PI * 0.05)).isCloseTo(1, within(1e-9));
    }
}
