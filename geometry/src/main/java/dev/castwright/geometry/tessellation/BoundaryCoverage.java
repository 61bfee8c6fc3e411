package dev.castwright.geometry.tessellation;

import dev.castwright.geometry.curve.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Where a face's boundary lies along one of its surface's parameters, and on which side of it the face is. */
final class BoundaryCoverage {
    /** The line crosses the widest segment at this share of it, which is unlikely to be level with a vertex of the boundary. */
    private static final double LINE_SHARE = 0.382;

    /** A gap in the boundary that is under this share of the period is only rounding. */
    private static final double LEAST_GAP_SHARE = 1e-7;

    /** A segment in this parameter and the other. It enters the face if that lies towards greater values. */
    record BoundaryStep(double from, double change, double otherFrom, double otherChange, boolean enters) {}

    private record Crossing(double at, boolean enters) {}

    private final Range range;
    private final List<BoundaryStep> steps;

    /** Where one line along this parameter crosses the boundary, in rising order. */
    private final List<Crossing> crossings = new ArrayList<>();

    BoundaryCoverage(Range range, Range other, List<BoundaryStep> steps) {
        this.range = range;
        this.steps = steps;
        steps.stream()
                .max(Comparator.comparingDouble(step -> Math.abs(step.otherChange)))
                .ifPresent(widest -> {
                    double line = widest.otherFrom + LINE_SHARE * widest.otherChange;
                    for (BoundaryStep step : steps) {
                        double share = other.step(step.otherFrom, line) / step.otherChange;
                        if (share >= 0 && share < 1) {
                            crossings.add(new Crossing(range.wrap(step.from + share * step.change), step.enters));
                        }
                    }
                    crossings.sort(Comparator.comparingDouble(Crossing::at));
                });
    }

    /** The values that the boundary spans, if the parameter is not periodic. */
    Range span() {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (BoundaryStep step : steps) {
            values.accept(step.from);
            values.accept(step.from + step.change);
        }
        return steps.isEmpty() ? range : Range.of(values.getMin(), values.getMax());
    }

    /** The widest stretch of a periodic parameter that has no boundary, and is in the face or out of it as asked. */
    Optional<Range> widestGap(boolean inFace) {
        return gaps().stream()
                .filter(gap -> isInFace(range.wrap(gap.at(0.5))) == inFace)
                .max(Comparator.comparingDouble(Range::length));
    }

    /** Whether the line starts in the face and ends outside it, or the other way round. */
    boolean endsDiffer() {
        return crossings.size() % 2 == 1;
    }

    boolean startsInFace() {
        return crossings.isEmpty() || !crossings.get(0).enters;
    }

    private boolean isInFace(double value) {
        boolean inFace = crossings.isEmpty() || crossings.get(crossings.size() - 1).enters;
        for (Crossing crossing : crossings) {
            inFace = crossing.at < value ? crossing.enters : inFace;
        }
        return inFace;
    }

    private List<Range> gaps() {
        if (steps.isEmpty()) {
            return List.of(range);
        }
        List<Range> covered = new ArrayList<>();
        for (BoundaryStep step : steps) {
            double low = range.wrap(Math.min(step.from, step.from + step.change));
            covered.add(Range.of(low, low + Math.abs(step.change)));
        }
        covered.sort(Comparator.comparingDouble(Range::low));
        double reached = covered.stream().mapToDouble(Range::high).max().orElseThrow() - range.length();
        List<Range> gaps = new ArrayList<>();
        for (Range stretch : covered) {
            if (stretch.low() > reached + LEAST_GAP_SHARE * range.length()) {
                gaps.add(Range.of(reached, stretch.low()));
            }
            reached = Math.max(reached, stretch.high());
        }
        return gaps;
    }
}
