package dev.castwright.analysis.hole;

import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Table;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The findings of the hole analysis, and the holes that each is about. Holes, ladders and groups are numbered from 1. */
final class HoleFindings {
    private final MouldSet set;

    /** For each hole, the number of its group and of its channel, or 0. */
    private final int[] groupNumbers;

    private final int[] channelNumbers;
    private final Map<Finding, List<Integer>> members = new LinkedHashMap<>();

    HoleFindings(MouldSet set) {
        this.set = set;
        groupNumbers = listNumbers(set.holes().size(), set.groups());
        channelNumbers = listNumbers(
                set.holes().size(), set.channels().stream().map(Channel::holes).toList());
        set.nearMisses().forEach(this::addNearMiss);
        IntStream.range(0, set.channels().size()).forEach(this::addChannel);
        IntStream.range(0, set.groups().size()).forEach(this::addGroup);
        IntStream.range(0, set.ladders().all.size()).forEach(this::addLadder);
        IntStream.range(0, set.holes().size()).forEach(this::addHole);
    }

    List<Finding> all() {
        return List.copyOf(members.keySet());
    }

    List<Integer> holesOf(Finding finding) {
        return members.getOrDefault(finding, List.of());
    }

    private void addNearMiss(HoleAlignment miss) {
        List<Integer> pair = List.of(miss.hole(), miss.other());
        add(
                Holes.NEAR_MISS,
                pair,
                miss.end().centre(),
                miss.offset(),
                Holes.NEAR_MISS.title(),
                names(pair) + " nearly line up across a contact.",
                List.of(Figure.detail("holes", numbers(pair))));
    }

    private void addChannel(int at) {
        Channel channel = set.channels().get(at);
        add(
                Holes.CHANNEL,
                channel.holes(),
                channel.openings().get(0),
                channel.length(),
                "Channel C" + (at + 1),
                Wording.count(channel.holes().size(), "hole") + ", "
                        + Wording.count(channel.openings().size(), "opening") + ".",
                List.of(
                        Figure.detail(Table.NAME, "C" + (at + 1)),
                        Figure.detail("holes", numbers(channel.holes())),
                        Figure.detail("diameterMm", channel.diameter(set.holes())),
                        Figure.detail("openingsMm", new Figure.Items(channel.openings()))));
    }

    private void addGroup(int at) {
        List<Integer> group = set.groups().get(at);
        List<Integer> solids = group.stream()
                .map(hole -> set.holes().get(hole).solid())
                .distinct()
                .toList();
        add(
                Holes.GROUP,
                group,
                set.holes().get(group.get(0)).centre(),
                depth(group),
                "Group G" + (at + 1),
                names(group) + ", through " + solids.size() + " solids.",
                List.of(
                        Figure.detail(Table.NAME, "G" + (at + 1)),
                        Figure.detail("holes", numbers(group)),
                        Figure.detail("solids", solids)));
    }

    private void addLadder(int at) {
        List<Integer> layers = set.ladders().all.get(at);
        add(
                Holes.LADDER,
                layers,
                set.holes().get(layers.get(0)).top().centre(),
                depth(layers),
                "Ladder " + (at + 1),
                names(layers) + ".",
                List.of(
                        Figure.detail(Table.NAME, names(layers)),
                        Figure.detail("holes", numbers(layers)),
                        Figure.detail(
                                "through",
                                layers.stream()
                                        .anyMatch(
                                                layer -> set.holes().get(layer).through()))));
    }

    private void addHole(int at) {
        Hole hole = set.holes().get(at);
        Ladders ladders = set.ladders();
        List<Integer> below = new ArrayList<>(ladders.children(at));
        ladders.parents(at).stream().skip(1).forEach(below::add);
        add(
                Holes.HOLE,
                List.of(at),
                hole.top().centre(),
                hole.diameter(),
                "Hole H" + (at + 1),
                ladders.classOf(at).key().label() + ", " + Wording.number(hole.depth()) + " mm deep.",
                List.of(
                        Figure.detail(Table.NAME, "H" + (at + 1)),
                        Figure.detail("number", at + 1),
                        Figure.detail("solid", hole.solid()),
                        Figure.detail("solidName", set.plateOf(at).solid.name()),
                        Figure.detail("holeClass", Choices.name(ladders.classOf(at))),
                        Figure.detail("circular", hole.circular()),
                        Figure.detail("through", hole.through()),
                        Figure.detail("blind", !hole.through()),
                        Figure.detail("depthMm", hole.depth()),
                        Figure.detail("lengthMm", hole.length()),
                        Figure.detail("perimeterMm", hole.perimeter()),
                        Figure.detail("draftDegrees", hole.draft()),
                        Figure.detail("axis", VectorMath.tidy(hole.axis())),
                        Figure.detail(
                                "loops",
                                new Figure.Rows(hole.openings().stream()
                                        .map(HoleFindings::loop)
                                        .toList())),
                        Figure.detail("baseFaces", faces(hole.top().faces())),
                        Figure.detail("sideFaces", faces(hole.sides())),
                        Figure.detail("bottomFaces", faces(hole.far().faces())),
                        Figure.detail("blendFaces", faces(hole.blends())),
                        Figure.detail("ladder", ladders.ladderOf(at) + 1),
                        Figure.detail(
                                "layer",
                                ladders.ladderOf(at) < 0
                                        ? 0
                                        : ladders.layers(at).indexOf(at) + 1),
                        Figure.detail(
                                "baseRelated",
                                numbers(ladders.parents(at).stream().limit(1).toList())),
                        Figure.detail("bottomRelated", numbers(below)),
                        Figure.detail(
                                "members",
                                numbers(ladders.layers(at).stream()
                                        .filter(other -> other != at)
                                        .toList())),
                        Figure.detail("group", groupNumbers[at]),
                        Figure.detail("channel", channelNumbers[at])));
    }

    private void add(
            FindingKind kind,
            List<Integer> holes,
            Vector3D centre,
            double value,
            String title,
            String remark,
            List<Figure> details) {
        Bounds3D.Builder extent = Bounds3D.builder();
        holes.forEach(at ->
                extent.add(set.plateOf(at).mesh(set.holes().get(at).sides()).bounds()));
        members.put(new Finding(kind, centre, extent.build(), value, Double.NaN, title, remark, details), holes);
    }

    private static List<Figure> loop(Hole.HoleEnd end) {
        return List.of(
                Figure.detail("centreMm", end.centre()),
                Figure.detail("edges", end.rim().size()),
                Figure.detail(
                        "lengthMm", end.rim().stream().mapToDouble(Edge::length).sum()));
    }

    private List<String> faces(Set<Integer> numbers) {
        return numbers.stream()
                .map(set.plates().get(0).graph::face)
                .flatMap(face -> set.part().namesInFile(face).stream())
                .toList();
    }

    private double depth(List<Integer> holes) {
        return holes.stream().mapToDouble(at -> set.holes().get(at).depth()).sum();
    }

    /** For each hole, the number of the one list that has it, or 0. */
    private static int[] listNumbers(int holeCount, List<List<Integer>> lists) {
        int[] numbers = new int[holeCount];
        for (int at = 0; at < lists.size(); at++) {
            for (int hole : lists.get(at)) {
                numbers[hole] = at + 1;
            }
        }
        return numbers;
    }

    private static List<Integer> numbers(List<Integer> holes) {
        return holes.stream().map(at -> at + 1).toList();
    }

    private static String names(List<Integer> holes) {
        return holes.stream().map(at -> "H" + (at + 1)).collect(Collectors.joining(", "));
    }
}
