package dev.castwright.study;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.Proposal;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each step of the work came to, under the decisions that it read. Undoing a decision brings back the answer from before it.
 * Any thread may use it.
 */
public final class StepLedger {
    /** The most entries that are kept for each step. */
    private static final int MOST_KEPT = 30;

    /**
     * One answer to a step.
     *
     * @param read the decisions that it depends on
     * @param whole whether it is from a check or a design. Those know more than the analyses that they run, so their answer stands
     */
    private record Entry(List<?> read, String summary, boolean troubled, boolean whole) {}

    /** The latest first. */
    private final Map<DesignStep, Deque<Entry>> entries = new EnumMap<>(DesignStep.class);

    private WeakReference<@Nullable StudiedPart> noted = new WeakReference<>(null);
    private @Nullable Open source;

    StepLedger() {}

    /** All the steps, in their order. */
    public synchronized List<StepStatus> under(DieDesign design) {
        return Arrays.stream(DesignStep.values())
                .map(step -> status(step, design))
                .toList();
    }

    /** Notes that the report of a design has been written. */
    public synchronized void reported(Path file, DieDesign design) {
        enter(
                DesignStep.REPORT,
                new Entry(read(DesignStep.REPORT, design), String.valueOf(file.getFileName()), false, false));
    }

    /** Takes down what is shown, if it is new. Another part starts afresh. */
    synchronized void note(@Nullable StudiedPart shown) {
        if (shown == null || !shown.source().equals(source)) {
            entries.clear();
            source = shown == null ? null : shown.source();
        } else if (shown.equals(noted.get())) {
            return;
        }
        noted = new WeakReference<>(shown);
        if (shown != null) {
            for (Topic topic : shown.result().map(Result::topics).orElse(List.of())) {
                List<?> read = read(topic.step(), shown.design());
                enter(topic.step(), new Entry(read, topic.summary(), topic.troubled(), GoToStep.isWhole(shown)));
            }
        }
    }

    /** Whether a check or a design has answered a step under some decisions, so that its stages are at hand. */
    public synchronized boolean isAnswered(DesignStep step, DieDesign design) {
        return entries.getOrDefault(step, new ArrayDeque<>()).stream()
                .anyMatch(entry -> entry.whole && entry.read.equals(read(step, design)));
    }

    /** Whether a result was worked out under the decisions that a step now reads. */
    static boolean isCurrent(StudiedPart shown, DesignStep step, DieDesign design) {
        return read(step, shown.design()).equals(read(step, design));
    }

    private void enter(DesignStep step, Entry entry) {
        Deque<Entry> kept = entries.computeIfAbsent(step, any -> new ArrayDeque<>());
        kept.push(entry);
        if (kept.size() > MOST_KEPT) {
            kept.removeLast();
        }
    }

    private StepStatus status(DesignStep step, DieDesign design) {
        Deque<Entry> kept = entries.getOrDefault(step, new ArrayDeque<>());
        return kept.stream()
                .filter(entry -> entry.read.equals(read(step, design)))
                .min(Comparator.comparing(entry -> !entry.whole))
                .map(entry -> new StepStatus(
                        step, entry.troubled ? StepStatus.State.IN_TROUBLE : standing(step, design), entry.summary))
                .orElseGet(() -> kept.isEmpty()
                        ? new StepStatus(step, StepStatus.State.TO_DO, "")
                        : new StepStatus(step, StepStatus.State.OUT_OF_DATE, kept.getFirst().summary));
    }

    private static StepStatus.State standing(DesignStep step, DieDesign design) {
        if (proposals(step).stream().anyMatch(design::awaits)) {
            return StepStatus.State.TO_DO;
        }
        return switch (step) {
            case PART, FILL, REPORT -> StepStatus.State.DONE;
            default ->
                own(step, design).equals(own(step, DieDesign.UNDECIDED))
                        ? StepStatus.State.PROPOSED
                        : StepStatus.State.DECIDED;
        };
    }

    private static List<Proposal> proposals(DesignStep step) {
        return switch (step) {
            case PARTING -> List.of(Proposal.PULL);
            case GATES -> List.of(Proposal.GATES, Proposal.OVERFLOWS);
            case EJECTION -> List.of(Proposal.EJECTORS);
            case COOLING -> List.of(Proposal.COOLING);
            case MACHINE -> List.of(Proposal.MACHINE);
            default -> List.of();
        };
    }

    /** The decisions that are made in a step. */
    private static List<?> own(DesignStep step, DieDesign design) {
        ShotChoices shot = design.shot();
        return switch (step) {
            case PART -> List.of(design.alloy(), design.machined());
            case PARTING -> List.of(design.pull(), design.loops(), design.releases());
            case SLIDES -> design.cures();
            case GATES ->
                List.of(
                        design.gates(),
                        shot.of(ShotChoices.Element.GATE),
                        shot.of(ShotChoices.Element.RUNNER),
                        shot.of(ShotChoices.Element.BISCUIT),
                        shot.of(ShotChoices.Element.OVERFLOW));
            case FILL -> List.of();
            case EJECTION -> shot.of(ShotChoices.Element.EJECTOR);
            case COOLING -> List.of(shot.cooling());
            case MACHINE -> List.of(shot.machine(), shot.machines());
            case REPORT -> design.accepted();
        };
    }

    /** The decisions that a step reads. The biscuit follows the machine, and the fill the die's temperature. */
    private static List<?> read(DesignStep step, DieDesign design) {
        return switch (step) {
            case PART -> List.of(own(step, design), design.accepted());
            case PARTING -> List.of(own(DesignStep.PART, design), own(step, design));
            case SLIDES -> List.of(read(DesignStep.PARTING, design), own(step, design));
            case GATES, MACHINE ->
                List.of(
                        read(DesignStep.SLIDES, design),
                        design.keptClear(),
                        own(DesignStep.GATES, design),
                        own(DesignStep.MACHINE, design));
            case EJECTION -> List.of(read(DesignStep.GATES, design), own(step, design));
            case COOLING, FILL -> List.of(read(DesignStep.EJECTION, design), own(DesignStep.COOLING, design));
            case REPORT -> List.of(read(DesignStep.COOLING, design), own(step, design));
        };
    }
}
