package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.cut.Lids;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.EdgeTable;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The holes that a user wants gone, and the plates without them. */
final class Suppression {
    private static final Pattern NAME = Pattern.compile("([hgc]?)(\\d{1,9})");

    private final MouldSet set;
    private final Set<Integer> holes = new TreeSet<>();

    /** Takes names such as "H4, G2, C1" for a hole, a group and a channel, the name of a class, or "all". */
    Suppression(MouldSet set, String names) {
        this.set = set;
        Pattern.compile("[\\s,;\\[\\]]+")
                .splitAsStream(names.toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> named(name).stream())
                .forEach(this::add);
    }

    /** They include the holes that open in the bottoms of those that were named, which would be left as closed voids. */
    Set<Integer> holes() {
        return Collections.unmodifiableSet(holes);
    }

    /** The triangles of a plate that stay. */
    int[] kept(SolidFaces plate) {
        Set<Integer> gone = holes.stream()
                .flatMap(at -> set.holes().get(at).ownFaces().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, plate.solid.mesh().triangleCount())
                .filter(triangle -> !gone.contains(plate.faceOf(triangle).number()))
                .toArray();
    }

    /** The kept triangles, followed by a lid for each opening that the rest leave. A flat one lies in its face. */
    static TriangleMesh closed(TriangleMesh solid, int[] kept) {
        if (kept.length == solid.triangleCount() || kept.length == 0) {
            return solid;
        }
        List<Triangle> triangles = new ArrayList<>(solid.select(kept).triangles());
        Border.of(triangles).loops().forEach(loop -> triangles.addAll(Lids.over(loop)));
        return TriangleMesh.of(triangles);
    }

    /** A warning for each plate in which a hollow that stays has lost its last way out. */
    List<String> warnings() {
        return holes.stream()
                .map(set::plateOf)
                .distinct()
                .filter(plate -> voids(closed(plate.solid.mesh(), kept(plate))) > voids(plate.solid.mesh()))
                .map(plate -> "Suppressing leaves a sealed void in solid " + plate.solid.number()
                        + ". Suppress the holes that were reached through these too.")
                .toList();
    }

    private static long voids(TriangleMesh mesh) {
        return EdgeTable.of(mesh).patches().groups().stream()
                .filter(shell -> mesh.select(shell).volume() < 0)
                .count();
    }

    private void add(int hole) {
        if (holes.add(hole)) {
            set.ladders().children(hole).forEach(this::add);
        }
    }

    private List<Integer> named(String name) {
        List<Integer> all = IntStream.range(0, set.holes().size()).boxed().toList();
        if (name.equals("all") || Choices.names(HoleClass.class).contains(name)) {
            return all.stream()
                    .filter(at -> name.equals("all")
                            || Choices.name(set.ladders().classOf(at)).equals(name))
                    .toList();
        }
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw new InputException("'suppress' takes names such as H4, G2 or C1, 'all', or one of "
                    + String.join(", ", Choices.names(HoleClass.class)) + "; not '" + name + "'");
        }
        int number = Integer.parseInt(parts.group(2));
        return switch (parts.group(1)) {
            case "g" -> Choices.ranked(set.groups(), number, "group", "set");
            case "c" -> Choices.ranked(set.channels(), number, "channel", "set").holes();
            default -> List.of(Choices.ranked(all, number, "hole", "set"));
        };
    }
}
