package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.analysis.design.Cure;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.TriangleTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The insert cut along a layout into the pieces of a die, and the places where that leaves them too thin. */
final class CutSteel {
    /** Breaking off one knife edge can leave another beside it. */
    private static final int MOST_BLUNTINGS = 3;

    /** The undercuts of the slides and lifters that are left with no steel. If there are any, there are no pieces. */
    final List<CuredUndercut> idle;

    /** In the part's axes. */
    final List<DiePiece> pieces;

    final List<TriangleTree> trees;
    final List<ThinSteel> thin;

    private final Insert insert;
    private final SteelLayout layout;
    private final Channels channels;
    private final SteelCells cells;

    /** @param brokenOff what was too thin in earlier cuts */
    private CutSteel(
            Insert insert, SteelLayout layout, Channels channels, List<ThinSteel> brokenOff, Progress progress) {
        this.insert = insert;
        this.layout = layout;
        this.channels = channels;
        cells = new SteelCells(insert, layout, channels, brokenOff, progress.between(0, 0.6));
        List<Optional<TriangleMesh>> solids = Parallel.map(
                SteelCells.FIRST_MOVING
                        + layout.rooms.size()
                        + (channels.ejectors().isEmpty() ? 0 : 1),
                progress.between(0.6, 1),
                piece -> cells.solid(piece, progress.muted()));
        idle = IntStream.range(0, layout.rooms.size())
                .filter(at -> solids.get(SteelCells.FIRST_MOVING + at).isEmpty())
                .mapToObj(layout.undercuts()::get)
                .flatMap(List::stream)
                .toList();
        pieces = IntStream.range(0, idle.isEmpty() ? solids.size() : 0)
                .mapToObj(at -> piece(at, solids.get(at).orElseThrow()))
                .toList();
        trees = Parallel.map(
                pieces.size(),
                progress.muted(),
                at -> TriangleTree.of(pieces.get(at).mesh(), progress.muted()));
        thin = IntStream.range(SteelCells.CORE, pieces.size())
                .filter(at -> pieces.get(at).kind() != DiePiece.Kind.EJECTORS)
                .boxed()
                .flatMap(at -> ThinSteel.of(
                        at,
                        trees.get(at),
                        trees.get(SteelCells.CASTING),
                        insert.frame,
                        insert.surface.size(),
                        progress.muted())
                        .stream())
                .toList();
    }

    /** Cuts the insert, and cuts it again with its knife edges broken off while it has any. */
    static CutSteel blunted(Insert insert, SteelLayout layout, Channels channels, Progress progress) {
        List<ThinSteel> brokenOff = new ArrayList<>();
        for (int round = 0; ; round++) {
            // The cells of a cut can take gigabytes, so none is held while the next is made.
            CutSteel cut = new CutSteel(insert, layout, channels, brokenOff, round == 0 ? progress : progress.muted());
            if (cut.thin.isEmpty() || round == MOST_BLUNTINGS) {
                return cut;
            }
            brokenOff.addAll(cut.thin);
        }
    }

    /** In millimetres, of the lifters and the ejectors. */
    double stroke() {
        return channels.ejectors().isEmpty() ? layout.stroke : channels.stroke();
    }

    List<Filling> fillings() {
        return cells.fillings();
    }

    List<Slide> slides() {
        return IntStream.range(0, layout.slides.size())
                .mapToObj(at -> {
                    SlideBlock block = layout.slides.get(at).block;
                    DiePiece piece = pieces.get(SteelCells.FIRST_MOVING + at);
                    return new Slide(
                            piece,
                            block.undercuts,
                            cells.stroke(at) + LifterBlock.CLEARANCE,
                            pressedArea(insert.local(piece.mesh()), block.direction),
                            cells.isInCavity(at));
                })
                .toList();
    }

    List<Lifter> lifters() {
        return IntStream.range(0, layout.lifters.size())
                .mapToObj(at -> new Lifter(
                        pieces.get(SteelCells.FIRST_MOVING + layout.slides.size() + at),
                        layout.plan.with(Cure.LIFTER).get(at),
                        layout.lifters.get(at).slope,
                        layout.lifters.get(at).depth()))
                .toList();
    }

    private DiePiece piece(int number, TriangleMesh solid) {
        int slide = number - SteelCells.FIRST_MOVING;
        int lifter = slide - layout.slides.size();
        TriangleMesh placed = insert.placed(solid);
        if (slide < 0) {
            DiePiece.Kind kind = List.of(DiePiece.Kind.CASTING, DiePiece.Kind.CORE, DiePiece.Kind.CAVITY)
                    .get(number);
            return new DiePiece(Choices.name(kind), kind, placed);
        }
        if (lifter < 0) {
            return numbered(DiePiece.Kind.SLIDE, slide, placed);
        }
        return lifter < layout.lifters.size()
                ? numbered(DiePiece.Kind.LIFTER, lifter, placed)
                : new DiePiece(Choices.name(DiePiece.Kind.EJECTORS), DiePiece.Kind.EJECTORS, placed);
    }

    private static DiePiece numbered(DiePiece.Kind kind, int index, TriangleMesh mesh) {
        return new DiePiece(Choices.name(kind) + "-" + (index + 1), kind, mesh);
    }

    /** In mm²: what the metal presses on, as seen along a direction. */
    private double pressedArea(TriangleMesh solid, Vector3D direction) {
        return IntStream.range(0, solid.triangleCount())
                .filter(triangle -> solid.normal(triangle).dot(direction) < 0
                        && insert.casting.nearest(solid.centroid(triangle), insert.overlap) != null)
                .mapToDouble(triangle -> -solid.triangle(triangle).areaVector().dot(direction))
                .sum();
    }
}
