package dev.castwright.study.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.rendering.view.View;
import dev.castwright.study.Decisions;
import dev.castwright.study.Focus;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.check.Outcome;
import dev.castwright.study.source.FileCopy;
import dev.castwright.study.source.FileStamp;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** A study's state as JSON, in the format that docs/studies.md describes. */
final class StudyWriter {
    static final int VERSION = 2;

    private final Function<FileCopy, String> entryOf;

    private StudyWriter(Function<FileCopy, String> entryOf) {
        this.entryOf = entryOf;
    }

    /** The function gives the name under which a part's file is stored. */
    static String json(Study.Snapshot state, Function<FileCopy, String> entryOf) {
        StudyWriter writer = new StudyWriter(entryOf);
        StudiedPart studiedPart = Objects.requireNonNull(state.studiedPart());
        Map<String, Object> study = new LinkedHashMap<>();
        study.put("version", VERSION);

        study.put("shown", writer.studiedPart(studiedPart));
        if (state.kept() != null) {
            study.put("kept", writer.studiedPart(state.kept()));
        }
        study.put("decisions", writer.decisions(state.decisions()));
        study.put("view", view(state.view(), studiedPart));
        try {
            return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(study);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Map<String, Object> studiedPart(StudiedPart studiedPart) {
        Open source = studiedPart.source();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("files", source.copies().stream().map(entryOf).toList());
        Optional.ofNullable(source.unit()).ifPresent(unit -> json.put("unit", Choices.name(unit)));
        Optional.ofNullable(source.solid()).ifPresent(solid -> json.put("solid", solid));
        Optional.ofNullable(source.tolerance())
                .ifPresent(tolerance -> json.put("tolerance", List.of(tolerance.chord(), tolerance.angle())));
        studiedPart.resultCommand().filter(ResultCommand::isSaved).ifPresent(resultCommand -> {
            Decisions decisions = studiedPart.request().decisions();
            json.put("analysis", resultCommand.name());
            json.put("options", options(resultCommand.options(), decisions));
            json.put("decisions", decisions(decisions));
        });
        ownCode(studiedPart).ifPresent(names -> json.put("ownRules", names));
        return json;
    }

    /** What the user's own code added to a result. A study holds no code, so it names that for whoever opens it. */
    private static Optional<List<String>> ownCode(StudiedPart studiedPart) {
        return CheckResult.of(studiedPart)
                .map(checked -> checked.outcomes().stream()
                        .filter(Outcome::own)
                        .map(Outcome::rule)
                        .toList())
                .or(() -> studiedPart.resultCommand().flatMap(StudyWriter::ownCodeIn));
    }

    private static Optional<List<String>> ownCodeIn(ResultCommand command) {
        if (!command.isSaved()) {
            return Optional.of(List.of("a " + command.name()));
        }
        boolean hasObjective = !command.options().equals(command.options().data());
        return hasObjective ? Optional.of(List.of("an objective")) : Optional.empty();
    }

    private Map<String, Object> decisions(Decisions decisions) {
        Map<String, Object> options = new LinkedHashMap<>();
        decisions.options().forEach((name, chosen) -> options.put(name, options(chosen, decisions)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("design", DesignJson.write(decisions.design()));
        json.put("options", options);
        if (!decisions.assignment().isEmpty()) {
            json.put("assignment", decisions.assignment());
        }
        return json;
    }

    /** An alloy that an option names is stored as its values, since its file may not be there later. */
    private Map<String, Object> options(Options options, Decisions decisions) {
        Map<String, Object> json = new LinkedHashMap<>(options.data()
                .mapFiles(file -> entryOf.apply(copyOf(file, decisions)))
                .asMap());
        json.computeIfPresent(
                Option.ALLOY.name(), (name, any) -> options.alloy().byKey());
        return json;
    }

    /** A file that could not be read when it was named is taken as it is now. */
    private static FileCopy copyOf(Path file, Decisions decisions) {
        FileCopy kept = decisions.copies().get(file);
        return kept == null ? FileCopy.of(file, FileStamp.of(file), Progress.silent()) : kept;
    }

    private static Map<String, Object> view(View view, StudiedPart studiedPart) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("mode", Choices.name(view.mode()));
        json.put("lengths", Choices.name(view.lengths()));
        json.put("target", view.camera().target().toArray());
        json.put("azimuth", view.camera().azimuth());
        json.put("elevation", view.camera().elevation());
        json.put("span", view.camera().span());
        json.put("cursor", view.cursor().toArray());
        view.section().ifPresent(axis -> json.put("section", Choices.name(axis)));
        json.put("removedSide", Choices.name(view.removedSide()));
        view.step().ifPresent(step -> json.put("step", Choices.name(step)));
        json.put("marks", view.marks().stream().map(MarkJson::write).toList());
        json.put("sliceField", view.sliceField());
        json.put("scene", view.scene());
        json.put("opening", view.opening());
        json.put("thresholds", new TreeMap<>(view.thresholds()));
        json.put("hidden", new TreeSet<>(view.hidden()));
        json.put("hiddenSolids", new TreeSet<>(view.hiddenSolids()));
        json.put("highlighted", new TreeSet<>(view.highlighted()));
        view.focus()
                .filter(any -> studiedPart
                        .resultCommand()
                        .filter(ResultCommand::isSaved)
                        .isPresent())
                .ifPresent(finding -> {
                    json.put("focusKind", finding.kind().name());
                    json.put(
                            "focusRank",
                            Focus.ranks(finding, studiedPart.result().orElseThrow()).stream()
                                    .findFirst()
                                    .orElse(0));
                });
        return json;
    }
}
