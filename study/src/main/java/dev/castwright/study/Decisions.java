package dev.castwright.study;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import dev.castwright.study.source.FileCopy;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What the user has decided about a part, apart from how to look at it.
 *
 * @param options the other options with which each analysis, by its name, was last shown
 * @param copies of the files of further parts that options name, as they were last read
 * @param assignment the text of the assignment that the study answers, or empty
 */
public record Decisions(DieDesign design, Map<String, Options> options, Map<Path, FileCopy> copies, String assignment) {
    public static final Decisions NONE = new Decisions(DieDesign.UNDECIDED, Map.of(), Map.of(), "");

    public Decisions {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        copies = Map.copyOf(copies);
    }

    public List<Gate> gates() {
        return design.gates();
    }

    public Alloy alloy() {
        return design.alloy();
    }

    /** The options that are remembered under an analysis's name. Those that are decisions are in the design instead. */
    public Options options(String name) {
        return options.getOrDefault(name, Options.NONE);
    }

    /** The options that show an analysis again as it was last shown, with the decisions that it states. */
    public Options restating(Analysis analysis) {
        return DesignOptions.stating(design, analysis).and(options(analysis.name()));
    }

    /** The files that the options name. */
    public List<Path> files() {
        return options.values().stream()
                .flatMap(chosen -> chosen.files().stream())
                .toList();
    }

    /** The same opening of a further part, from its copy if there is one. */
    Open kept(Open part) {
        FileCopy copy = copies.get(part.file());
        return copy == null ? part : part.withCopies(List.of(copy));
    }

    public Decisions withDesign(DieDesign newDesign) {
        return new Decisions(newDesign, options, copies, assignment);
    }

    Decisions withGates(List<Gate> gates) {
        return withDesign(design.withGates(gates));
    }

    Decisions withAlloy(Alloy alloy) {
        return withDesign(design.withAlloy(alloy));
    }

    /** What is left when another solid is picked: the alloy, the gates and the assignment. */
    Decisions forAnotherSolid() {
        return new Decisions(
                DieDesign.UNDECIDED.withAlloy(alloy()).withGates(gates()).withSwitchedOff(design.switchedOff()),
                Map.of(),
                Map.of(),
                assignment);
    }

    Decisions withCopies(Map<Path, FileCopy> newer) {
        Map<Path, FileCopy> all = new HashMap<>(copies);
        all.putAll(newer);
        return new Decisions(design, options, all, assignment);
    }

    /** Without the copies of those among some files that have changed on disk. */
    Decisions withoutOutOfDate(List<Path> files) {
        Map<Path, FileCopy> current = new HashMap<>(copies);
        current.values().removeIf(copy -> files.contains(copy.file()) && copy.isOutOfDate());
        return new Decisions(design, options, current, assignment);
    }

    /** Once an analysis has been shown with some options: those that it decides are in the design, and the rest are remembered. */
    public Decisions afterShowing(Analysis analysis, Options given, Supplier<Part> casting) {
        List<Option> decided = DesignOptions.decidedIn(analysis);
        return withDesign(DesignOptions.given(DesignOptions.reopened(design, analysis), decided, given, casting))
                .remembering(analysis.name(), given.without(decided));
    }

    /** The same for whatever a part shows, with the files that were read for it. */
    Decisions after(StudiedPart shown) {
        ResultCommand command = shown.request().resultCommand();
        if (command == null) {
            return this;
        }
        Decisions changed = command instanceof Analyse analyse
                ? afterShowing(analyse.analysis(), analyse.options(), () -> shown.casting(Progress.silent()))
                : remembering(command.name(), command.options());
        Map<Path, FileCopy> named =
                new HashMap<>(withCopies(shown.request().decisions().copies()).copies);
        named.keySet().retainAll(changed.files());
        return new Decisions(changed.design, changed.options, named, assignment);
    }

    private Decisions remembering(String name, Options given) {
        Map<String, Options> changed = new HashMap<>(options);
        changed.compute(name, (any, old) -> given.data().asMap().isEmpty() ? null : given.data());
        return new Decisions(design, changed, copies, assignment);
    }
}
