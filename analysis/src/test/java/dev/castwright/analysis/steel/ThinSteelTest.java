package dev.castwright.analysis.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.column.MeshBoolean;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinSteelTest {
    private static final Progress QUIET = Progress.silent();
    private static final TriangleTree FAR_CASTING = TriangleTree.of(Shapes.box(500, 0, 0, 501, 1, 1), QUIET);

    private static List<ThinSteel> thin(TriangleMesh steel) {
        return ThinSteel.of(1, TriangleTree.of(steel, QUIET), FAR_CASTING, Insert.AXES, 60, QUIET);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aWedgeIsBluntOnceItsSlabsAreCutOffAndKeepsItsBulk(long seed) {
        TriangleMesh wedge = Shapes.prism(0, 30, 0, 0, 40, -2, 40, 2).transform(Shapes.placement(seed));
        List<ThinSteel> edges = thin(wedge);

        assertThat(edges)
                .singleElement()
                .satisfies(edge -> assertThat(
                                edge.knifeEdge(Collections.nCopies(2, new DiePiece("core", DiePiece.Kind.CORE, wedge)))
                                        .area())
                        .isCloseTo(5 * 30, withinPercentage(10)));
        TriangleMesh blunt = MeshBoolean.difference(
                        wedge, TriangleMesh.join(edges.get(0).slabs()), QUIET)
                .orElseThrow();
        assertThat(thin(blunt)).isEmpty();
        assertThat(blunt.volume() / wedge.volume()).isBetween(0.97, 0.99);
    }
}
