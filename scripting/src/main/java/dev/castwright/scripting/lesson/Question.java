package dev.castwright.scripting.lesson;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Decimals;
import dev.castwright.study.course.Criteria;
import dev.castwright.study.course.FactKey;
import dev.castwright.study.course.Goal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** What a step asks. Its answer is judged against the facts of the result that is then shown. */
public sealed interface Question {
    /** What the student has given: words or a number, a point of the part, or neither where the study is the answer. */
    record Answer(String text, Optional<Vector3D> point) {
        public static final Answer NONE = typed("");

        public static Answer typed(String text) {
            return new Answer(text, Optional.empty());
        }

        public static Answer clicked(Vector3D point) {
            return new Answer("", Optional.of(point));
        }
    }

    /** Whether an answer is right, and what the student is told. */
    record Verdict(boolean right, String words) {}

    Verdict judge(Map<String, Object> facts, Answer answer);

    /** Goals that the student's decisions must meet, or that a typed number must. */
    record Exercise(Criteria criteria, String praise) implements Question {
        @Override
        public Verdict judge(Map<String, Object> facts, Answer answer) {
            Map<String, Object> all = new HashMap<>(facts);
            String withoutUnit = answer.text.replaceFirst("\\s*[^\\d\\s.,]+\\d?\\s*$", "");
            all.put(Goal.ANSWER, Decimals.parse(withoutUnit.strip()));
            return criteria.fault(all)
                    .map(hint -> new Verdict(false, hint))
                    .orElseGet(() -> new Verdict(true, FactKey.filledIn(praise, all)));
        }
    }

    /** A choice among some answers, each of which has its own verdict. */
    record Choice(List<Map.Entry<String, Verdict>> answers) implements Question {
        @Override
        public Verdict judge(Map<String, Object> facts, Answer answer) {
            Verdict verdict = answers.stream()
                    .filter(each -> each.getKey().equals(answer.text))
                    .findFirst()
                    .orElseThrow()
                    .getValue();
            return new Verdict(verdict.right, FactKey.filledIn(verdict.words, facts));
        }
    }

    /** What is said to a click within a reach of a point, in millimetres. */
    record Trap(Vector3D point, double reach, String words) {}

    /**
     * A click on the part. Its goal's key leads to points, or to findings whose boxes count, and the click must be within the goal's
     * number of one.
     */
    record Location(Goal goal, List<Trap> traps, String praise) implements Question {
        @Override
        public Verdict judge(Map<String, Object> facts, Answer answer) {
            Vector3D click = answer.point.orElseThrow();
            double distance = goal.key().in(facts).stream()
                    .flatMap(List::stream)
                    .mapToDouble(place -> distance(click, place))
                    .min()
                    .orElse(Double.NaN);
            Map<String, Object> all = new HashMap<>(facts);
            all.put("distance", distance);
            boolean right = distance <= goal.number();
            return new Verdict(right, FactKey.filledIn(right ? praise : hint(click), all));
        }

        private String hint(Vector3D click) {
            return traps.stream()
                    .filter(trap -> trap.point.distance(click) <= trap.reach)
                    .map(Trap::words)
                    .findFirst()
                    .orElse(goal.words().isEmpty() ? "It is {distance} mm from your point." : goal.words());
        }

        private static double distance(Vector3D click, Object place) {
            if (place instanceof Map<?, ?> finding) {
                Vector3D low = point(finding.get("minMm"));
                Vector3D half = point(finding.get("sizeMm")).multiply(0.5);
                Vector3D off = low.add(half).vectorTo(click);
                return Vector3D.of(Arrays.stream(Axis.values())
                                .mapToDouble(axis -> Math.max(0, Math.abs(axis.of(off)) - axis.of(half)))
                                .toArray())
                        .norm();
            }
            return point(place).distance(click);
        }

        /** NaN for what is not three numbers. */
        static Vector3D point(@Nullable Object numbers) {
            return numbers instanceof List<?> list
                            && list.size() == 3
                            && list.stream().allMatch(Number.class::isInstance)
                    ? Vector3D.of(list.stream()
                            .mapToDouble(value -> ((Number) value).doubleValue())
                            .toArray())
                    : Vector3D.NaN;
        }
    }
}
