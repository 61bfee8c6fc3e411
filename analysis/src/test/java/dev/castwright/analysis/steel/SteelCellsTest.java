package dev.castwright.analysis.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.die.Die;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.part.Part;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class SteelCellsTest {
    private static final Progress QUIET = Progress.silent();
    private static final Vector3D Z = Vector3D.of(0, 0, 1);

    @Test
    void breakingAKnifeEdgeOffOneSlideLeavesTheSlideOppositeWhole() {
        Part block = Part.of(
                "block",
                Shapes.cut(
                        Shapes.box(70, 50, 30), Shapes.box(50, 15, 9, 71, 35, 21), Shapes.box(-1, 15, 9, 10, 35, 21)));
        DieSteel die = Die.of(block, DieDesign.UNDECIDED.withParting(new Pull.Along(Z), List.of()))
                .steel(QUIET);
        Insert insert = die.shaping().insert;
        int deeper = SteelCells.FIRST_MOVING;
        ThinSteel tip = new ThinSteel(
                deeper,
                insert.frame,
                List.of(new SurfaceSample(Vector3D.of(55, 25, 15), Z, 1)),
                2,
                KnifeEdge.THICKNESS);

        SteelCells cells = new SteelCells(
                insert, die.shaping().layOut(insert, die.plan(), QUIET), Channels.NONE, List.of(tip), QUIET);

        assertThat(cells.solid(deeper, QUIET).orElseThrow().volume())
                .isLessThan(die.pieces().get(deeper).mesh().volume() - 10);
        assertThat(cells.solid(deeper + 1, QUIET).orElseThrow().volume())
                .isCloseTo(die.pieces().get(deeper + 1).mesh().volume(), within(0.1));
    }
}
