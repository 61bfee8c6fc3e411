package dev.castwright.study.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.design.DieCastingMachine;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.rendering.view.View;
import dev.castwright.study.Analyse;
import dev.castwright.study.Decisions;
import dev.castwright.study.Open;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.ResultRequest;
import dev.castwright.study.StudyState;
import dev.castwright.study.check.CheckResult;
import dev.castwright.study.source.FileCopy;
import dev.castwright.study.source.PackedBytes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads what {@link StudyWriter} wrote. Nothing in it can have a file outside the study opened, or name anything to run. */
final class StudyReader {
    private final JsonField root;
    private final Path file;
    private final Map<String, PackedBytes> parts;
    private final Map<Path, FileCopy> furtherParts = new HashMap<>();
    private final int version;

    /** The parts' files go by their names in the study. They are not needed until {@link #studyState}. */
    StudyReader(Path file, byte[] json, Map<String, PackedBytes> parts) throws IOException {
        this.file = file;
        this.parts = parts;
        try {
            root = new JsonField(file, "", new ObjectMapper().readTree(json));
        } catch (JsonProcessingException damaged) {
            throw InputException.in(
                    file,
                    "its settings are damaged"
                            + (damaged.getLocation() == null
                                    ? ""
                                    : " at line " + damaged.getLocation().getLineNr()) + ": "
                            + damaged.getOriginalMessage());
        }
        version = root.get("version").whole();
        if (version < 1 || version > StudyWriter.VERSION) {
            throw InputException.in(
                    file,
                    "it is a study of version " + version + ", and this Castwright reads up to version "
                            + StudyWriter.VERSION + ". Open it with a newer one");
        }
    }

    /** The function makes a check that runs none of the user's rules. */
    StudyState studyState(Function<Options, ResultCommand> check) {
        ResultRequest shown = request(root.get("shown"), check);
        return new StudyState(
                shown,
                view(root.get("view")),
                decisions(root.get("decisions"), shown.source()),
                root.optional("kept").map(kept -> request(kept, check)).orElse(null));
    }

    /** The names of the rules of the user's own with which it was checked. */
    List<String> ownRules() {
        return root.get("shown").optional("ownRules").stream()
                .flatMap(names -> names.list().stream())
                .map(JsonField::text)
                .toList();
    }

    /** The finding that was marked, if the result still has it. */
    Optional<Finding> focus(Result result) {
        JsonField view = root.get("view");
        return view.optional("focusKind")
                .flatMap(kind -> result.findings().stream()
                        .filter(finding -> finding.kind().name().equals(kind.text()))
                        .skip(Math.max(0, view.get("focusRank").whole() - 1))
                        .findFirst());
    }

    private ResultRequest request(JsonField json, Function<Options, ResultCommand> check) {
        List<FileCopy> files = json.get("files").list().stream()
                .map(name -> part(name, file.resolveSibling("")))
                .toList();
        if (files.isEmpty()) {
            throw json.get("files").fault("it names no part");
        }
        Open source = new Open(
                        files.get(0).file(),
                        json.optional("unit")
                                .map(unit -> unit.choice(LengthUnit.class))
                                .or(() -> version == 1 ? Version1Migration.unit(files) : Optional.empty())
                                .orElse(null),
                        json.optional("solid").map(JsonField::text).orElse(null),
                        json.optional("tolerance").map(StudyReader::tolerance).orElse(null))
                .withCopies(files);
        return json.optional("analysis")
                .map(name -> {
                    Options options = options(name.text(), json.get("options"));
                    return new ResultRequest(
                            source,
                            Analyses.named(name.text())
                                    .<ResultCommand>map(analysis -> new Analyse(analysis, options))
                                    .orElseGet(() -> check.apply(options)),
                            decisions(json.get("decisions"), source));
                })
                .orElse(new ResultRequest(source, null, Decisions.NONE));
    }

    private static Tolerance tolerance(JsonField json) {
        double[] values = json.list().stream().mapToDouble(JsonField::number).toArray();
        if (values.length != 2) {
            throw json.fault("it must be a chord and an angle");
        }
        return json.within(() -> new Tolerance(values[0], values[1]));
    }

    private Decisions decisions(JsonField json, Open source) {
        Map<String, Options> options = new HashMap<>();
        json.get("options").members().forEach((name, chosen) -> options.put(name, options(name, chosen)));
        return version == 1
                ? Version1Migration.decisions(
                        json,
                        options,
                        furtherParts,
                        () -> source.read(Progress.silent()).casting(Progress.silent()))
                : new Decisions(
                        DesignJson.read(json.get("design")),
                        options,
                        furtherParts,
                        json.optional("assignment").map(JsonField::text).orElse(""));
    }

    private Alloy alloy(String name, JsonField values) {
        Alloy alloy = DesignJson.alloy(name, values);
        return version == 1 ? Version1Migration.corrected(alloy) : alloy;
    }

    private Options options(String name, JsonField json) {
        List<Option> known = name.equals(CheckResult.NAME)
                ? CheckResult.OPTIONS
                : Analyses.named(name)
                        .orElseThrow(() -> json.fault("there is no analysis '" + name + "'"))
                        .options();
        Map<String, Object> given = json.plainMembers();
        for (Option option : known) {
            json.optional(option.name())
                    .ifPresent(value -> given.put(
                            option.name(),
                            switch (option.type()) {
                                case PART, FILE -> furtherPart(value);
                                case GATES -> DesignJson.gates(value);
                                case MACHINES ->
                                    DesignJson.machines(value).stream()
                                            .map(DieCastingMachine::byKey)
                                            .toList();
                                case ALLOY -> alloy(option.label(), value);
                                default -> value.plain();
                            }));
        }
        return json.within(() -> Options.parse(known, given));
    }

    /** Its path is within the study, where no file on disk can take its place. */
    private Path furtherPart(JsonField name) {
        FileCopy copy = part(name, file.resolve(name.text().replaceAll("^parts/(\\d+)/.*|.+", "$1")));
        furtherParts.put(copy.file(), copy);
        return copy.file();
    }

    /** A part with the files that are stored beside it. The folder is where a later revision of it would be. */
    private FileCopy part(JsonField name, Path folder) {
        if (!parts.containsKey(name.text())) {
            throw name.fault("the study does not hold '" + name.text() + "'");
        }
        String entries = name.text().substring(0, name.text().lastIndexOf('/') + 1);
        Map<String, PackedBytes> contents = new HashMap<>();
        parts.forEach((entry, bytes) -> {
            if (entry.startsWith(entries)) {
                contents.put(fileName(entry), bytes);
            }
        });
        return FileCopy.of(folder.resolve(fileName(name.text())), contents);
    }

    /** A name from another system may hold what Windows does not allow. */
    private static String fileName(String entry) {
        String name = entry.substring(entry.lastIndexOf('/') + 1);
        return File.separatorChar == '\\' ? name.replaceAll("[<>:\"|?*\\p{Cntrl}]|[ .]$", "_") : name;
    }

    private static View view(JsonField json) {
        if (!(json.get("span").number() > 0)) {
            throw json.get("span").fault("it must be above zero");
        }
        View view = new View()
                .withMode(json.get("mode").choice(Mode.class))
                .withLengths(json.get("lengths").choice(Lengths.class))
                .withCamera(new Camera(
                        json.get("target").point(),
                        json.get("azimuth").number(),
                        json.get("elevation").number(),
                        json.get("span").number()))
                .withCursor(json.get("cursor").point())
                .withSection(
                        json.optional("section")
                                .map(axis -> axis.choice(Axis.class))
                                .orElse(null),
                        json.optional("removedSide")
                                .map(side -> side.choice(RemovedSide.class))
                                .orElse(RemovedSide.NEAR))
                .withStep(json.optional("step")
                        .map(step -> step.choice(DesignStep.class))
                        .orElse(null))
                .withMarks(json.optional("marks").map(JsonField::list).orElse(List.of()).stream()
                        .map(MarkJson::read)
                        .toList())
                .withSliceField(json.get("sliceField").text())
                .withScene(json.get("scene").text())
                .withOpening(json.get("opening").number())
                .withHiddenSolids(numbers(json.get("hiddenSolids")))
                .withHighlighted(numbers(json.get("highlighted")));
        for (Map.Entry<String, JsonField> threshold :
                json.get("thresholds").members().entrySet()) {
            view = view.withThreshold(threshold.getKey(), threshold.getValue().number());
        }
        for (JsonField name : json.get("hidden").list()) {
            view = view.withShown(name.text(), false);
        }
        return view;
    }

    private static Set<Integer> numbers(JsonField json) {
        return json.list().stream().map(JsonField::whole).collect(Collectors.toSet());
    }
}
