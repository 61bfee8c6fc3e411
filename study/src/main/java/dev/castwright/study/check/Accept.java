package dev.castwright.study.check;

import dev.castwright.analysis.design.Acceptance;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.study.Command;
import dev.castwright.study.ScriptLine;
import dev.castwright.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A change to the findings that the designer lives with. The check is then shown again. */
public final class Accept implements Command {
    private final ScriptLine line;
    private final BiConsumer<List<Acceptance>, Study> edit;

    private Accept(ScriptLine line, BiConsumer<List<Acceptance>, Study> edit) {
        this.line = line;
        this.edit = edit;
    }

    /** Accepts a finding of the shown check by its rank from 1, or just one place of it. */
    public static Accept finding(int rank, @Nullable Integer place, String reason) {
        return new Accept(ScriptLine.of("accept", rank, reason).with("place", place), (accepted, study) -> {
            FlagGroup group = Choices.ranked(CheckResult.shownIn(study).flagGroups(), rank, "finding", "check");
            accepted.add(acceptance(
                    group.outcome().rule(),
                    place == null
                            ? group.flags()
                            : Choices.ranked(group.places(), place, "place", "finding")
                                    .flags(),
                    reason));
        });
    }

    /** Accepts all that a rule has found. What it finds later is not accepted by this. */
    public static Accept rule(String name, String reason) {
        return new Accept(ScriptLine.of("accept", name, reason), (accepted, study) -> {
            List<FlagGroup> groups = CheckResult.shownIn(study).flagGroups();
            String rule = groups.stream()
                    .map(group -> group.outcome().rule())
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException("There is no finding of '" + name
                            + "' to accept. The check has "
                            + (groups.isEmpty()
                                    ? "none"
                                    : groups.stream()
                                            .map(group -> group.outcome().rule())
                                            .distinct()
                                            .collect(Collectors.joining(", ")))));
            accepted.add(acceptance(
                    rule,
                    groups.stream()
                            .filter(group -> group.outcome().rule().equals(rule))
                            .flatMap(group -> group.flags().stream())
                            .toList(),
                    reason));
        });
    }

    /** Takes back an acceptance, by its number from 1 in the order in which they were made. */
    public static Accept undone(int number) {
        return new Accept(
                ScriptLine.of("unaccept", number),
                (accepted, study) -> accepted.remove(Choices.ranked(accepted, number, "acceptance", "study")));
    }

    @Override
    public ScriptLine line() {
        return line;
    }

    @Override
    public void run(Study study, Progress progress) {
        DieDesign design = study.decisions().design();
        List<Acceptance> accepted = new ArrayList<>(design.accepted());
        edit.accept(accepted, study);
        study.redesign(line, design.withAccepted(accepted), progress);
    }

    private static Acceptance acceptance(String rule, List<Flag> flags, String reason) {
        return new Acceptance(
                rule, reason.strip(), flags.stream().map(Flag::spot).toList());
    }
}
