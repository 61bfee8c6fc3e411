package dev.castwright.analysis.cooling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.conduction.HeatLinks;
import dev.castwright.analysis.design.Coolant;
import dev.castwright.analysis.design.CoolingChoices;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class CyclingDieTest {
    private static final Progress QUIET = Progress.silent();
    private static final TriangleMesh PLATE = Shapes.box(-30, -20, -2.5, 30, 20, 2.5);
    private static final List<CoolingLine> LINES = Stream.of(-20, 20)
            .map(z -> new CoolingLine(List.of(Vector3D.of(-60, 0, z), Vector3D.of(60, 0, z)), 10))
            .toList();
    private static final CoolingChoices WATER_AT_60 = new CoolingChoices(List.of(), null, Coolant.WATER, 60.0);

    private static DieBlock block(double side) {
        return new DieBlock(
                Boxes.grown(PLATE.bounds(), 30),
                Boxes.grown(PLATE.bounds(), 2 * side),
                side,
                TriangleTree.of(PLATE, QUIET),
                sample -> false,
                Alloy.DEFAULT,
                QUIET);
    }

    private static CyclingDie settled(double side, CoolingChoices choices) {
        CyclingDie die = new CyclingDie(
                block(side), point -> true, line -> line.path().get(0).getZ() > 0, choices, QUIET);
        die.cool(LINES, QUIET);
        assertThat(die.settle(QUIET)).isTrue();
        return die;
    }

    @Test
    void itSettlesInAFewCyclesWhereSixtyPlainOnesDoAndKeepsItsEnergy() {
        CyclingDie die = settled(4, WATER_AT_60);
        DieBlock block = block(4);
        HeatLinks links = new HeatLinks();
        LINES.forEach(line -> line.link(block, block.reservoir(DieBlock.FIRST_LINE), Coolant.WATER.film(10), links));
        double[] plain = new double[block.grid.size()];
        Arrays.fill(plain, 220);
        for (int cycle = 0; cycle < 60; cycle++) {
            System.arraycopy(
                    new DieCycle(block, plain, links, line -> 60, node -> true, die.cycle().closedTime, QUIET).end,
                    0,
                    plain,
                    0,
                    plain.length);
        }

        assertThat(die.cycles()).isLessThan(9);
        assertThat(block.faces)
                .allSatisfy(face -> assertThat(die.before(face)).isCloseTo(plain[face.steel()], within(1.0)));
        assertThat(die.cycle().heatOut()).isCloseTo(die.cycle().heatIn, withinPercentage(2));
        double kilograms = PLATE.volume() * 2.71e-6;
        assertThat(die.cycle().heatIn).isBetween(kilograms * (963 * 250 + 389e3), kilograms * (963 * 400 + 389e3));
    }

    @Test
    void theFacesTemperatureConvergesAsTheCellsAreHalved() {
        double[] faces = DoubleStream.of(5, 2.5, 1.25)
                .map(side -> settled(side, WATER_AT_60).meanBefore())
                .toArray();

        assertThat(Math.abs(faces[2] - faces[1]))
                .isLessThan(Math.abs(faces[1] - faces[0]) / 2)
                .isLessThan(3);
    }

    @Test
    void aCoolantThatIsLeftOpenHoldsTheFaceAtTheAlloysTemperature() {
        CyclingDie die = settled(4, CoolingChoices.NONE);

        assertThat(die.meanBefore()).isCloseTo(220, within(2.0));
        assertThat(die.coreSupply().coolant()).isEqualTo(Coolant.OIL);
    }

    @Test
    void halvesWithUnlikeLinesAreEvenedOutByTheirOwnCoolants() {
        CyclingDie die = new CyclingDie(
                block(4), point -> true, line -> line.path().get(0).getZ() > 0, CoolingChoices.NONE, QUIET);
        die.cool(
                Stream.of(-12, 27)
                        .map(z -> new CoolingLine(List.of(Vector3D.of(-60, 0, z), Vector3D.of(60, 0, z)), 10))
                        .toList(),
                QUIET);
        assertThat(die.settle(QUIET)).isTrue();

        double[] sides = IntStream.of(-1, 1)
                .mapToDouble(side -> die.faces().stream()
                        .filter(face -> side * face.place().getZ() > 2.4)
                        .mapToDouble(die::before)
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(sides[0]).isCloseTo(sides[1], within(3.0));
        assertThat(die.coreSupply().temperature())
                .isNotCloseTo(die.cavitySupply().temperature(), within(10.0));
    }
}
