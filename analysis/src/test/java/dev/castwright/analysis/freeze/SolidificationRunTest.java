package dev.castwright.analysis.freeze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.conduction.Conduction;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solver on one grid, against closed forms. */
@Tag("slow")
class SolidificationRunTest {
    /** A metal with one melting point, in perfect contact with its die. */
    private static final ThermalProperties PURE = ThermalProperties.of(
            Alloy.DEFAULT.with(Map.of("solidus", 595, "metalTemperature", 625, "heatTransfer", 1e9)));

    private static SolidificationRun cooled(
            TriangleMesh mesh, double voxel, double seconds, ThermalProperties thermal) {
        return new SolidificationRun(
                Part.of("part", mesh), voxel, seconds, thermal, point -> false, List.of(), Progress.silent());
    }

    /** Neumann's solution with a mould : the front is 2 lambda sqrt(alpha t) deep. */
    private static double neumannTime(double depth, ThermalProperties thermal) {
        double effusivities = Math.sqrt(
                thermal.conductivity() * thermal.capacity() / (thermal.dieConductivity() * thermal.dieCapacity()));
        double lambda = new BrentSolver()
                .solve(
                        100,
                        guess -> (thermal.solidus() - thermal.dieTemperature()) / (effusivities + Erf.erf(guess))
                                - (thermal.poured() - thermal.solidus()) / Erf.erfc(guess)
                                - guess * Math.sqrt(Math.PI) * Math.exp(guess * guess) * thermal.latent(),
                        0.01,
                        2);
        return Math.pow(depth / (2 * lambda), 2) * thermal.capacity() / thermal.conductivity();
    }

    @Test
    void theFrontAdvancesAsNeumannsSolutionSays() {
        SolidificationRun cooling = cooled(Shapes.box(40, 40, 24), 0.4, 1.0, PURE);
        // A voxel is solid when the front reaches its far side.
        for (double depth : new double[] {1.6, 2, 2.4}) {
            double time = cooling.timeOfVoxel(Vector3D.of(20.2, 20.2, depth - 0.2));
            assertThat(time).isCloseTo(neumannTime(depth, PURE), withinPercentage(3));
        }
    }

    /** With the area of its voxels' faces it would take a third less. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aBallInADieThatStaysColdFreezesWhenItsHeatHasPassedItsTrueSurface(long seed) {
        ThermalProperties lumped = ThermalProperties.of(Alloy.DEFAULT.with(
                Map.of("heatTransfer", 20, "dieSpecificHeat", 1e6, "solidus", 595, "metalTemperature", 595)));
        SolidificationRun cooling =
                cooled(Shapes.ball(Vector3D.ZERO, 4).transform(Shapes.placement(seed)), 0.7, 400, lumped);
        double expected = lumped.capacity() * lumped.latent() * 4 / 3 / (lumped.transfer() * (595 - 220));
        assertThat(cooling.timeAt(Shapes.placement(seed).apply(Vector3D.ZERO)))
                .isCloseTo(expected, withinPercentage(5));
    }

    @Test
    void theDieGainsTheHeatThatTheMetalLoses() {
        ThermalProperties thermal = ThermalProperties.of(Alloy.DEFAULT);
        Part part = Part.of("part", Shapes.box(20, 12, 4).transform(Shapes.placement(5)));
        Conductances mesh = new Conductances(
                part, VoxelGrid.covering(part.ownBox().grown(6), 0.5), 6, thermal, point -> false, Progress.silent());
        Conduction conduction = mesh.start();
        for (int step = 0; step < 40; step++) {
            conduction.advance(0.05, Progress.silent());
        }
        double[] joules = mesh.exchanged(conduction);
        double latentHeat = 20 * 12 * 4 * 2.71e-6 * 389e3;
        assertThat(joules[0]).isBetween(latentHeat, 2 * latentHeat);
        assertThat(joules[1]).isCloseTo(joules[0], withinPercentage(0.01));
    }
}
