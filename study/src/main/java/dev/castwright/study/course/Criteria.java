package dev.castwright.study.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The goals of an exercise or a task.
 *
 * @param hints each knows one wrong answer, and speaks in place of the goals where it holds of any value
 */
public record Criteria(List<Goal> goals, List<Goal> hints) {
    public static final String GOAL = "goal";
    public static final String HINT = "hint";

    public static Criteria of(Section section) {
        return new Criteria(section.all(GOAL, Goal::parse), section.all(HINT, Goal::parse));
    }

    /** Whether the student is to type a number. */
    public boolean asks() {
        return goals.stream().anyMatch(Goal::asks);
    }

    /** What the student is told, unless all the goals hold. */
    public Optional<String> fault(Map<String, Object> facts) {
        return goals.stream()
                .filter(goal -> !goal.holdsOfAll(facts))
                .findFirst()
                .map(missed -> hints.stream()
                        .filter(hint -> hint.holdsOfAny(facts))
                        .findFirst()
                        .orElse(missed)
                        .hint(facts));
    }
}
