package dev.castwright.analysis.ejection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.cut.Loft;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class GripTest {
    private static final Progress QUIET = Progress.silent();

    private static Grip gripOf(TriangleMesh mesh) {
        DiePlan plan = DiePlan.of(
                Die.of(
                                Part.of("part", mesh),
                                DieDesign.UNDECIDED.withParting(new Pull.Along(Axis.Z.direction()), List.of()))
                        .steel(QUIET),
                List.of(),
                QUIET);
        return Grip.of(
                plan, TriangleTree.of(plan.local(plan.steel.pieces().get(1).mesh()), QUIET), Alloy.DEFAULT, QUIET);
    }

    @Test
    void theWorkedCoreHoldsWithTheWorkedForceWhichTwelvePinsOfSixBear() {
        double lean = 20 * Math.tan(Math.toRadians(1.5));
        Grip grip = gripOf(Shapes.cut(
                Shapes.cylinder(0, 0, 29, -3, 40, 32), Loft.cone(Vector3D.ZERO, 50 - 2 * lean, 40, 50 + 2 * lean)));

        assertThat(Grip.force(Math.PI * 50 * 40, Math.toRadians(1.5), Alloy.DEFAULT))
                .isCloseTo(16_900, within(50.0));
        assertThat(grip.force()).isCloseTo(16_900, withinPercentage(2));
        assertThat(Math.ceil(16_900
                        / Alloy.DEFAULT.get(AlloyValue.PIN_PRESSURE)
                        / new EjectorPin(Vector3D.ZERO, 6, "").area()))
                .isEqualTo(12);
    }

    @Test
    void aWallThatShrinksAwayFromTheCoreDoesNotGrip() {
        assertThat(gripOf(Loft.cone(Vector3D.ZERO, 50, 30, 48)).force()).isZero();
    }
}
