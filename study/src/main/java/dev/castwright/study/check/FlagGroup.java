package dev.castwright.study.check;

import dev.castwright.analysis.design.Acceptance;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Places at which one rule says the same, which people read as one finding.
 *
 * @param places the worst first
 * @param acceptance the decision by which the designer lives with it, if there is one
 */
public record FlagGroup(
        Outcome outcome, List<Place> places, @Nullable Acceptance acceptance) {
    /** By severity, by the rule's consequence, by how far the worst place is past its limit, and by the count of places. */
    static final Comparator<FlagGroup> WORST_FIRST = Comparator.comparing(
                    (FlagGroup group) -> group.worst().severity())
            .thenComparingDouble(group -> -group.outcome.reporting().consequence())
            .thenComparingDouble(group -> -group.worst().badness())
            .thenComparingInt(group -> -group.places.size());

    /** A rule whose flags of one severity have more messages than this has put their details in them. */
    private static final int MOST_MESSAGES = 3;

    /** The findings that some occurrences of a rule make. Those are the worst first. */
    static List<FlagGroup> of(Outcome outcome, List<Occurrence> occurrences, @Nullable Acceptance acceptance) {
        List<Place> all = places(occurrences, outcome.reporting().merged());
        List<FlagGroup> groups = new ArrayList<>();
        for (Severity severity : Severity.values()) {
            List<Place> places = all.stream()
                    .filter(place -> place.worst().severity() == severity)
                    .toList();
            Map<String, List<Place>> alike = places.stream()
                    .collect(Collectors.groupingBy(
                            place -> place.worst().message(), LinkedHashMap::new, Collectors.toList()));
            (alike.size() > MOST_MESSAGES ? List.of(places) : alike.values())
                    .forEach(group -> groups.add(new FlagGroup(outcome, group, acceptance)));
        }
        return groups;
    }

    public Flag worst() {
        return places.get(0).worst();
    }

    /** The spots of all its places. */
    public List<Flag> flags() {
        return places.stream().flatMap(place -> place.flags().stream()).toList();
    }

    /** What to do about its worst place, or else what is wrong there; and how many more there are. */
    public String task() {
        String remedy = places.get(0).task();
        String first = remedy.isEmpty() ? worst().message() : remedy;
        if (places.size() == 1) {
            return first.strip();
        }
        String fullStop = first.matches("(.*[.!?])?") ? "" : ".";
        return (first + fullStop + " And " + Wording.count(places.size() - 1, "more place") + ".").strip();
    }

    /** Occurrences to which the rule gave one name are one place. Those with no name are one place if they are alike and the rule merges. */
    private static List<Place> places(List<Occurrence> occurrences, boolean merged) {
        List<List<Occurrence>> places = new ArrayList<>();
        Map<String, List<Occurrence>> named = new HashMap<>();
        List<List<Occurrence>> patterns = new ArrayList<>();
        for (Occurrence occurrence : occurrences) {
            List<Occurrence> members;
            if (!givenName(occurrence).isEmpty()) {
                members = named.computeIfAbsent(givenName(occurrence), any -> new ArrayList<>());
            } else {
                members = merged ? patternFor(occurrence, patterns) : new ArrayList<>();
            }
            if (members.isEmpty()) {
                places.add(members);
            }
            members.add(occurrence);
        }
        return places.stream().map(FlagGroup::place).toList();
    }

    /** The first of the patterns that an occurrence is like, or else an empty one, which is added to them. */
    private static List<Occurrence> patternFor(Occurrence occurrence, List<List<Occurrence>> patterns) {
        for (List<Occurrence> pattern : patterns) {
            if (pattern.get(0).isLike(occurrence)) {
                return pattern;
            }
        }
        List<Occurrence> pattern = new ArrayList<>();
        patterns.add(pattern);
        return pattern;
    }

    private static Place place(List<Occurrence> members) {
        String given = givenName(members.get(0));
        return new Place(given.isEmpty() ? Occurrence.name(members) : given, List.copyOf(members));
    }

    private static String givenName(Occurrence occurrence) {
        return occurrence.worst().words().place();
    }
}
