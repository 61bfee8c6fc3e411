package dev.castwright.report;

import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Flag;
import dev.castwright.study.check.FlagGroup;
import dev.castwright.study.check.Place;
import dev.castwright.study.check.Trend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A check for people at a terminal: the verdict, the first things to do, and then every place. */
public final class CheckSummary {
    private CheckSummary() {}

    public static String of(Part part, CheckResult checked, @Nullable Baseline baseline, Lengths lengths) {
        List<FlagGroup> groups = checked.flagGroups();
        List<String> blocks = new ArrayList<>();
        blocks.add(Summary.printable(part.name()) + ": " + checked.title() + "\n  " + checked.verdict()
                + (baseline == null ? "" : "\n  Against the baseline: " + baseline.tally(checked) + "."));
        blocks.add(firstThings(groups, lengths));
        IntStream.range(0, groups.size())
                .forEach(at -> blocks.add(places(at + 1 + ". ", groups.get(at), checked, baseline, lengths)));
        checked.accepted().forEach(group -> blocks.add(places("Accepted. ", group, checked, null, lengths)));
        blocks.add(Summary.ofTables(checked.exhibits()));
        if (baseline != null) {
            blocks.add(resolved(baseline.changes(checked), lengths));
        }
        blocks.add(figures(checked, lengths));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    /** A place's name, value, limit, position, and what to do about it. */
    public static List<String> row(Place place, Lengths lengths) {
        Flag worst = place.worst();
        String remedy = worst.words().remedy();
        return List.of(
                lengths.prose(Wording.headed(place.name())),
                Double.isNaN(worst.value()) ? "" : lengths.measure(worst.value(), worst.unit()),
                Double.isNaN(worst.limit())
                        ? ""
                        : (worst.value() < worst.limit() ? "under " : "over ")
                                + lengths.measure(worst.limit(), worst.unit()),
                worst.place().whole() ? "" : "at " + lengths.point(worst.place().centre()),
                lengths.prose((remedy.isEmpty() ? "" : Wording.sentence(remedy)) + " " + place.alsoFlagged())
                        .strip());
    }

    private static String firstThings(List<FlagGroup> groups, Lengths lengths) {
        List<List<String>> rows = IntStream.range(0, groups.size())
                .mapToObj(at -> List.of(
                        at + 1 + ".",
                        groups.get(at).worst().severity().title(),
                        groups.get(at).outcome().rule(),
                        lengths.prose(groups.get(at).task())))
                .toList();
        return Summary.table(Summary.shortened(rows, CheckResult.FIRST));
    }

    private static String resolved(List<Baseline.Change> changes, Lengths lengths) {
        return Summary.table(changes.stream()
                .filter(change -> change.trend() == Trend.RESOLVED)
                .map(change -> List.of(
                        "Resolved.",
                        change.rule(),
                        lengths.prose(change.name()),
                        "at " + lengths.point(change.centre())))
                .toList());
    }

    /** The pulls that the findings assume, and the figures that no earlier block has given. */
    private static String figures(CheckResult checked, Lengths lengths) {
        Stream<List<String>> pulls = checked.flagGroups().stream()
                .flatMap(group -> Stream.ofNullable(group.outcome().pull()))
                .distinct()
                .map(pull -> List.of("Pull", Wording.direction(pull)));
        Stream<List<String>> figures = checked.figures().stream()
                .filter(figure -> !Set.of("verdict", "accepted").contains(figure.key()))
                .filter(figure ->
                        !(figure.key().equals("ruleSets") && checked.ruleSets().isEmpty()))
                .flatMap(figure -> figure.lines(lengths).stream());
        return Summary.table(Stream.concat(pulls, figures).toList());
    }

    private static String places(
            String lead, FlagGroup group, CheckResult checked, @Nullable Baseline baseline, Lengths lengths) {
        String why = Optional.ofNullable(group.acceptance())
                .map(acceptance -> "Reason: " + acceptance.reason())
                .orElse(group.outcome().advice());
        return Summary.table(List.of(List.of(lead + group.outcome().rule() + ". "
                        + lengths.prose(group.worst().message() + " " + why).strip())))
                + "\n"
                + Summary.table(group.places().stream()
                        .map(place -> Stream.concat(
                                        Stream.of(
                                                baseline == null
                                                        ? " "
                                                        : "   " + Choices.name(baseline.trend(checked, group, place))),
                                        row(place, lengths).stream())
                                .toList())
                        .toList());
    }
}
