package dev.castwright.study.file;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.CommentedUnit;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.study.Decisions;
import dev.castwright.study.source.FileCopy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what a study of version 1 meant into the terms of the present version. */
final class Version1Migration {
    private Version1Migration() {}

    /**
     * It had the alloy and the gates beside the options, and every other decision among the options of its analysis.
     *
     * @param casting is read only if faces are named by their numbers. If it has no such face, they stay an option
     */
    static Decisions decisions(
            JsonField json, Map<String, Options> options, Map<Path, FileCopy> copies, Supplier<Part> casting) {
        Decisions decisions = new Decisions(
                DieDesign.UNDECIDED
                        .withAlloy(corrected(DesignJson.alloy(json.get("alloy").text(), json.get("alloyValues"))))
                        .withGates(DesignJson.gates(json.get("gates"))),
                options,
                copies,
                "");
        for (Analysis analysis : Analyses.ALL) {
            try {
                decisions = decisions.afterShowing(analysis, decisions.options(analysis.name()), casting);
            } catch (InputException misfit) {
                // Nothing is lost, and showing that analysis says what is wrong.
            }
        }
        return decisions;
    }

    /** It read OBJ in millimetres whatever the header said, and its gates and loops were placed accordingly. */
    static Optional<LengthUnit> unit(List<FileCopy> files) {
        return files.stream()
                        .anyMatch(copy ->
                                FileNames.hasEnding(copy.file().toString(), "obj") && copy.read(CommentedUnit::isIn))
                ? Optional.of(LengthUnit.MM)
                : Optional.empty();
    }

    /**
     * Its built-in profiles asked of each side of a hole the draft that is meant for both, so their constant was half the right one.
     * A built-in profile that still has that value takes the right one. A value or a profile of the user's own stays.
     */
    static Alloy corrected(Alloy alloy) {
        Alloy doubled = alloy.with(Map.of(AlloyValue.DRAFT_HOLE.key(), 2 * alloy.get(AlloyValue.DRAFT_HOLE)));
        boolean isBuiltIn = Alloy.NAMES.contains(alloy.name())
                ? doubled.get(AlloyValue.DRAFT_HOLE) == alloy.base().get(AlloyValue.DRAFT_HOLE)
                : alloy.name().equals(Option.ALLOY.label())
                        && Alloy.NAMES.stream()
                                .anyMatch(name -> Alloy.of(name).values().equals(doubled.values()));
        return isBuiltIn ? doubled : alloy;
    }
}
