package dev.castwright.scripting.groovy;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.scripting.study.Study;
import dev.castwright.scripting.study.Subject;
import java.util.List;
import java.util.Optional;

/** The commands of a script and their named arguments, for checking and for completion. */
final class Vocabulary {
    static final Option UNIT = Option.choice("unit", LengthUnit.class, "Unit", "The unit of a file that states none.");
    static final Option SOLID =
            Option.of("solid", Option.Type.TEXT, "Solid", "The number or name of the solid to analyse.");
    static final Option CHORD =
            Option.of("chord", Option.Type.LENGTH, "Chord", "How far triangles may be from a STEP face.");
    static final Option ANGLE =
            Option.of("angle", Option.Type.NUMBER, "Angle", "How far a STEP face may turn along a triangle.");
    static final Option AZIMUTH =
            Option.of("azimuth", Option.Type.NUMBER, "Azimuth", "Degrees round z from the x axis.");
    static final Option ELEVATION =
            Option.of("elevation", Option.Type.NUMBER, "Elevation", "Degrees above the xy plane.");
    static final Option AT = Option.of("at", Option.Type.POINT, "Point", "A point in the part's frame.");
    static final Option SPAN = Option.of("span", Option.Type.LENGTH, "Span", "The height of the view.");
    static final Option FIELD = Option.of("field", Option.Type.TEXT, "Field", "The name of a voxel field.");
    static final Option WIDTH = Option.of("width", Option.Type.COUNT, "Width", "In pixels.");
    static final Option HEIGHT = Option.of("height", Option.Type.COUNT, "Height", "In pixels.");

    static final List<String> COMMANDS = List.of(
            "open",
            "show",
            "mode",
            "look",
            "fit",
            "peel",
            "slice",
            "section",
            "scene",
            "opening",
            "hide",
            "unhide",
            "gate",
            "removeGate",
            "undo",
            "redo",
            "compare",
            "animation",
            "export",
            "focus",
            "isolate",
            "pick",
            "highlight",
            "theme",
            "picture");

    private Vocabulary() {}

    /** The named arguments of a command or an analysis. Those of {@code peel} are the shown result's kinds. */
    static List<Option> options(String method, Study study) {
        return switch (method) {
            case "open" -> List.of(UNIT, SOLID, CHORD, ANGLE);
            case "highlight" -> List.of(AT);
            case "look" -> List.of(AZIMUTH, ELEVATION, AT, SPAN);
            case "slice" -> List.of(AT, FIELD);
            case "gate" -> GateOptions.ALL;
            case "picture", "animation" -> List.of(WIDTH, HEIGHT);
            case "peel" ->
                kinds(study).stream()
                        .map(kind -> Option.of(kind.name(), Option.Type.NUMBER, kind.title(), "The core's threshold."))
                        .toList();
            default -> Analyses.named(method).map(Analysis::options).orElse(List.of());
        };
    }

    private static List<FindingKind> kinds(Study study) {
        return Optional.ofNullable(study.state().subject())
                .flatMap(Subject::result)
                .map(Result::coreKinds)
                .orElse(List.of());
    }
}
