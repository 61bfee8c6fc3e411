package dev.castwright.analysis.gating;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.proposer.GateSite;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The casting, with its parting line in the colours of the scores and an arrow at each gate of the best layouts. */
final class ScoreScene {
    private static final Scene.Key CASTING = new Scene.Key("Casting", 0xC4C9D0);
    private static final Scene.Key RULED_OUT = new Scene.Key("No gate here", 0x30353D);
    private static final int[] BEST_FIRST = {0x1F4FB8, 0x5FB4E8, 0xF5DE6A, 0xEE8A3A, 0xB81C22};

    /** As shares of the part's span: an arrow's length, and the radius of the cord that shows the scores. */
    private static final double ARROW = 0.12;

    private static final double CORD = 0.004;

    /** The colours span at least this share of the best score, so that places which are as good look alike. */
    private static final double LEAST_RANGE = 0.1;

    private static final int ROD_SIDES = 12;

    /** Of the arrows of every layout but the best. */
    private static final int LESSER_LAYOUT_COLOUR = 0x6E7681;

    private ScoreScene() {}

    static Scene of(
            Part part,
            List<GateSite> sites,
            Map<Integer, Double> bestAtSite,
            List<List<Gate>> layouts,
            Progress progress) {
        DoubleSummaryStatistics scores = bestAtSite.values().stream()
                .mapToDouble(score -> score)
                .filter(Double::isFinite)
                .summaryStatistics();
        double band = Math.max(scores.getMax() - scores.getMin(), LEAST_RANGE * Math.abs(scores.getMax()))
                / BEST_FIRST.length;
        List<Scene.Key> keys = IntStream.range(0, band > 0 ? BEST_FIRST.length : 1)
                .mapToObj(at -> new Scene.Key(
                        (at == 0 ? "Score " : "") + Wording.number(scores.getMax() - at * band) + " to "
                                + Wording.number(scores.getMax() - (at + 1) * band),
                        BEST_FIRST[at]))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Stroke> strokes = new ArrayList<>();
        List<Triangle> cord = new ArrayList<>();
        List<Scene.Key> colours = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            Double score = bestAtSite.get(site);
            if (score == null) {
                strokes.add(Stroke.of(sites.get(site).stretch(), RULED_OUT.colour()));
            } else {
                sites.get(site)
                        .stretch()
                        .forEach(
                                step -> cord.addAll(rod(step, CORD * part.mesh().span())));
                colours.addAll(Collections.nCopies(
                        cord.size() - colours.size(),
                        keys.get(Math.min(keys.size() - 1, (int) ((scores.getMax() - score) / band)))));
            }
        }
        strokes.addAll(arrows(layouts, part.skin(progress)));
        keys.add(RULED_OUT);
        return new Scene(
                "scores",
                List.of(
                        new Scene.Body("part", "", part.mesh(), triangle -> CASTING, Scene.Motion.NONE),
                        new Scene.Body("parting line", "", TriangleMesh.of(cord), colours::get, Scene.Motion.NONE)),
                keys,
                strokes);
    }

    /** A numbered arrow at each gate. Those of the best layout are the longest, and are drawn last. */
    private static List<Stroke> arrows(List<List<Gate>> layouts, TriangleTree skin) {
        List<Stroke> strokes = new ArrayList<>();
        for (int layout = layouts.size() - 1; layout >= 0; layout--) {
            int colour = layout == 0 ? GateSearch.LAYOUT.colour() : LESSER_LAYOUT_COLOUR;
            for (Gate gate : layouts.get(layout)) {
                Vector3D outwards = skin.mesh()
                        .normal(skin.nearest(gate.centre()).triangle())
                        .multiply(ARROW * (1 - layout / 8.0) * skin.mesh().span());
                Segment tail = new Segment(
                        gate.centre().add(0.99, outwards), gate.centre().add(1.01, outwards));
                strokes.add(Stroke.arrow(gate.centre().add(outwards), outwards.negate(), colour, ""));
                strokes.add(new Stroke(List.of(tail), colour, Integer.toString(layout + 1), false));
            }
        }
        return strokes;
    }

    /** The sides of a round rod along a segment. */
    private static List<Triangle> rod(Segment axis, double radius) {
        Frame round = Frame.of(Vector3D.ZERO, axis.vector());
        IntFunction<Vector3D> rim = side -> round.around(2 * Math.PI * side / ROD_SIDES, radius, 0);
        return IntStream.range(0, ROD_SIDES)
                .boxed()
                .flatMap(side -> Stream.of(
                        new Triangle(
                                axis.from().add(rim.apply(side)),
                                axis.from().add(rim.apply(side + 1)),
                                axis.to().add(rim.apply(side + 1))),
                        new Triangle(
                                axis.from().add(rim.apply(side)),
                                axis.to().add(rim.apply(side + 1)),
                                axis.to().add(rim.apply(side)))))
                .toList();
    }
}
