package dev.castwright.study.check;

import dev.castwright.analysis.design.Acceptance;
import dev.castwright.analysis.result.Figure;
import dev.castwright.analysis.result.Finding;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;

/** The findings of a check, their places and the spots of those, as things that can be marked and written out. */
final class CheckFindings {
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Finding, List<Finding>> unfolded = new HashMap<>();

    /** For each flag: its finding, its place, and its spot. */
    private final IdentityHashMap<Flag, List<Finding>> marks = new IdentityHashMap<>();

    CheckFindings(List<FlagGroup> groups) {
        for (FlagGroup group : groups) {
            Flag worst = group.worst();
            int placeCount = group.places().size();
            String spread = placeCount > 1 ? ", in " + Wording.count(placeCount, "place") : "";
            String remark = (worst.severity().title() + spread + ". " + worst.message()).strip();
            Finding finding = finding(group, worst, worst.place().extent(), remark, details(group));
            findings.add(finding);
            unfolded.put(
                    finding,
                    group.places().stream()
                            .map(place -> add(finding, group, place))
                            .toList());
        }
    }

    List<Finding> all() {
        return Collections.unmodifiableList(findings);
    }

    List<Finding> unfolded(Finding finding) {
        return unfolded.getOrDefault(finding, List.of());
    }

    /** The finding, the place and the spot that hold a flag. Marking any of them lights it up. */
    List<Finding> marking(Flag flag) {
        return marks.getOrDefault(flag, List.of());
    }

    /** A finding's values by their keys in JSON. */
    static List<Figure> details(FlagGroup group) {
        Flag worst = group.worst();
        List<Figure> details = new ArrayList<>(List.of(
                Figure.detail("rule", group.outcome().rule()),
                Figure.detail("severity", Choices.name(worst.severity())),
                Figure.detail("message", worst.message()),
                Figure.detail("advice", group.outcome().advice()),
                Figure.detail("unit", worst.unit()),
                Figure.detail("places", rows(group.places(), CheckFindings::details))));
        Optional.ofNullable(group.outcome().pull()).ifPresent(pull -> details.add(Figure.detail("pull", pull)));
        Optional.ofNullable(group.acceptance())
                .ifPresent(acceptance -> details.add(Figure.detail("reason", acceptance.reason())));
        return details;
    }

    /** A place as a row of a table. */
    static Finding row(String part, FlagGroup group, Place place) {
        Flag worst = place.worst();
        Stream<Figure> further = Stream.of(
                Figure.detail("part", part),
                Figure.detail(
                        "accepted",
                        Optional.ofNullable(group.acceptance())
                                .map(Acceptance::reason)
                                .orElse("")),
                Figure.detail("rule", group.outcome().rule()),
                Figure.detail("severity", Choices.name(worst.severity())),
                Figure.detail("unit", worst.unit()),
                Figure.detail("advice", group.outcome().advice()));
        return finding(
                group,
                worst,
                place.extent(),
                "",
                Stream.concat(further, details(place).stream()).toList());
    }

    private Finding add(Finding finding, FlagGroup group, Place place) {
        Finding own = finding(group, place.worst(), place.extent(), place.name(), List.of());
        List<Finding> spots = new ArrayList<>();
        for (Flag flag : place.flags()) {
            Finding spot =
                    finding(group, flag, flag.place().extent(), flag.words().remedy(), List.of(faces(List.of(flag))));
            spots.add(spot);
            marks.put(flag, List.of(finding, own, spot));
        }
        unfolded.put(own, spots);
        return own;
    }

    private static Finding finding(FlagGroup group, Flag flag, Bounds3D extent, String remark, List<Figure> details) {
        return new Finding(
                group.worst().severity().kind(flag.unit(), !(flag.value() < flag.limit())),
                flag.place().centre(),
                extent,
                flag.value(),
                flag.limit(),
                group.outcome().rule(),
                remark,
                details);
    }

    private static List<Figure> details(Place place) {
        Flag worst = place.worst();
        return List.of(
                Figure.detail("centreMm", worst.place().centre()),
                Figure.detail("value", worst.value()),
                Figure.detail("limit", worst.limit()),
                Figure.detail("message", worst.message()),
                faces(place.flags()),
                Figure.detail("name", place.name()),
                Figure.detail("remedy", worst.words().remedy()),
                Figure.detail("count", place.occurrences().size()),
                Figure.detail("spots", rows(place.flags(), CheckFindings::details)),
                Figure.detail(
                        "symptoms",
                        rows(
                                place.symptoms(),
                                symptom -> Stream.concat(
                                                Stream.of(Figure.detail("rule", symptom.rule())),
                                                details(symptom.flag()).stream())
                                        .toList())));
    }

    private static List<Figure> details(Flag flag) {
        return List.of(
                Figure.detail("centreMm", flag.place().centre()),
                Figure.detail("value", flag.value()),
                Figure.detail("limit", flag.limit()),
                Figure.detail("shortfall", flag.spot().shortfall()),
                faces(List.of(flag)),
                Figure.detail("minMm", flag.place().extent().getMin()),
                Figure.detail("sizeMm", flag.place().extent().getDiagonal()));
    }

    private static Figure faces(List<Flag> flags) {
        return Figure.detail(
                "faces",
                flags.stream()
                        .flatMap(flag -> flag.place().faces().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static <T> Figure.Rows rows(List<T> things, Function<T, List<Figure>> row) {
        return new Figure.Rows(things.stream().map(row).toList());
    }
}
