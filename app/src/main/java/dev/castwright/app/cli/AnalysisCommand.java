package dev.castwright.app.cli;

import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.Option;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.report.Csv;
import dev.castwright.report.Facts;
import dev.castwright.report.Summary;
import dev.castwright.report.html.WriteReport;
import dev.castwright.study.Analyse;
import dev.castwright.study.Command;
import dev.castwright.study.Decisions;
import dev.castwright.study.ExportBodies;
import dev.castwright.study.ExportFields;
import dev.castwright.study.ExportFrames;
import dev.castwright.study.ExportParting;
import dev.castwright.study.SaveChart;
import dev.castwright.study.SavePicture;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.ViewCommand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The subcommand of an analysis, with a flag for each of its options. */
final class AnalysisCommand implements Callable<Integer> {
    /** For each kind of output, the flags that an analysis without it lacks. */
    private static final Map<Analysis.Output, List<String>> FLAGS = Map.of(
            Analysis.Output.VOXELS,
            List.of("--vtk", "--mode"),
            Analysis.Output.SCENES,
            List.of("--stl", "--3mf", "--scene"),
            Analysis.Output.FRAMES,
            List.of("--frames"),
            Analysis.Output.PARTING,
            List.of("--parting"),
            Analysis.Output.SHEET,
            List.of("--report"),
            Analysis.Output.TABLE,
            List.of("--csv"),
            Analysis.Output.CHART,
            List.of("--chart"));

    private final Analysis analysis;
    private final Terminal terminal;
    private final OptionFlags flags = new OptionFlags();

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A part.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(names = "--png", paramLabel = "FILE", description = "Write a picture of the result.")
    private @Nullable Path picture;

    @CommandLine.Option(names = "--gif", paramLabel = "FILE", description = "Write the result's animation.")
    private @Nullable Path animation;

    @CommandLine.Option(names = "--vtk", paramLabel = "FILE", description = "Write the voxel fields, for ParaView.")
    private @Nullable Path fields;

    @CommandLine.Option(
            names = "--stl",
            paramLabel = "FILE",
            description = "Write each solid of the result, with its own name added to the file's.")
    private @Nullable Path bodies;

    @CommandLine.Option(
            names = "--3mf",
            paramLabel = "FILE",
            description = "Write all the solids in one coloured file.")
    private @Nullable Path assembly;

    @CommandLine.Option(
            names = "--parting",
            paramLabel = "FILE",
            description = "Write the parting lines as STEP curves.")
    private @Nullable Path parting;

    @CommandLine.Option(
            names = "--frames",
            paramLabel = "FILE",
            description = "Write the frames as a VTK series, such as flow.vtk.series.")
    private @Nullable Path frames;

    @CommandLine.Option(
            names = "--scene",
            paramLabel = "NAME",
            description = "The result's scene that the picture shows. An unknown name lists them.")
    private @Nullable String scene;

    @CommandLine.Option(names = "--csv", paramLabel = "FILE", description = "Write the table, for a spreadsheet.")
    private @Nullable Path table;

    @CommandLine.Option(names = "--report", paramLabel = "FILE", description = "Write the die sheet, as an HTML page.")
    private @Nullable Path sheet;

    @CommandLine.Option(names = "--chart", paramLabel = "FILE", description = "Write the chart, as a PNG picture.")
    private @Nullable Path chart;

    @CommandLine.Option(
            names = "--mode",
            paramLabel = "volume|map|shaded",
            description = "What the picture shows, unless a scene is named (default volume).")
    private String mode = "volume";

    @CommandLine.Option(
            names = "--look",
            paramLabel = "VIEW",
            description = "Where it is seen from: iso, front, back, left, right, top or bottom.")
    private String viewpoint = "iso";

    @Mixin
    private LengthsFlag lengths = new LengthsFlag();

    @Mixin
    private PartFlags part = new PartFlags();

    @Mixin
    private Batch batch = new Batch();

    private AnalysisCommand(Analysis analysis, Terminal terminal) {
        this.analysis = analysis;
        this.terminal = terminal;
    }

    static CommandLine of(Analysis analysis, Terminal terminal) {
        AnalysisCommand command = new AnalysisCommand(analysis, terminal);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(analysis.name());
        spec.usageMessage().description(analysis.description());
        FLAGS.forEach((output, names) -> names.stream()
                .filter(any -> !analysis.outputs().contains(output))
                .forEach(name -> spec.remove(spec.findOption(name))));
        analysis.secondPart()
                .ifPresent(second -> spec.usageMessage()
                        .customSynopsis("castwright " + analysis.name() + " [OPTIONS] CASTING "
                                + second.name().toUpperCase(Locale.ROOT)));
        command.flags.add(
                spec,
                analysis.options().stream()
                        .filter(option -> option.type() != Option.Type.PART && option.type() != Option.Type.OBJECTIVE)
                        .toList());
        return new CommandLine(spec);
    }

    @Override
    public Integer call() {
        Map<String, @Nullable Object> given = flags.given();
        analysis.secondPart().ifPresent(second -> {
            if (files.size() != 2) {
                throw new InputException("Name two files: the casting, and then the "
                        + second.label().toLowerCase(Locale.ROOT));
            }
            given.put(second.name(), files.get(1));
        });
        Options options = Options.parse(analysis.options(), given);
        Mode drawn = Choices.parse(Mode.class, "--mode", mode);
        List<ViewCommand> view = List.of(
                ViewCommand.lengths(lengths.chosen().orElse(Lengths.MM)),
                scene == null ? ViewCommand.mode(drawn) : ViewCommand.scene(scene),
                ViewCommand.look(Choices.parse(Viewpoint.class, "--look", viewpoint)));
        List<Path> jobs = analysis.coversAllSolids() || analysis.secondPart().isPresent() ? files.subList(0, 1) : files;
        if (jobs.size() > 1 && writesFiles()) {
            throw new InputException("Flags that write files take one part at a time");
        }
        refuseBadOutputFiles();
        return batch.run(jobs, terminal, (file, line) -> analyse(file, options, view, line.progress()));
    }

    /** A mistake in a file's name should show before the analysis, which may be long. */
    private void refuseBadOutputFiles() {
        Stream.of(picture, chart).flatMap(Stream::ofNullable).forEach(file -> OutputFile.check(file, "png"));
        Optional.ofNullable(animation).ifPresent(file -> OutputFile.check(file, "gif"));
        Optional.ofNullable(fields).ifPresent(file -> OutputFile.check(file, "vtk"));
        Optional.ofNullable(bodies).ifPresent(file -> OutputFile.check(file, "stl"));
        Optional.ofNullable(assembly).ifPresent(file -> OutputFile.check(file, "3mf"));
        Optional.ofNullable(parting).ifPresent(file -> OutputFile.check(file, ExportParting.ending(file)));
        Optional.ofNullable(frames).ifPresent(file -> OutputFile.check(file, ExportFrames.ENDING));
        Optional.ofNullable(sheet).ifPresent(file -> OutputFile.check(file, "html"));
        Optional.ofNullable(table).ifPresent(file -> OutputFile.check(file, "csv"));
    }

    private boolean writesFiles() {
        return !exports(warning -> {}).isEmpty();
    }

    private Batch.JobOutput analyse(Path file, Options options, List<ViewCommand> view, Progress progress) {
        double analysisEnd = writesFiles() ? 0.5 : 1;
        StudiedPart opened = part.open(file)
                .withFiles(analysis.coversAllSolids() ? files : List.of(file))
                .read(progress.between(0, 0.1));
        StudiedPart studiedPart =
                opened.asked(new Analyse(analysis, options), Decisions.NONE, progress.between(0.1, analysisEnd));
        List<String> warnings = new ArrayList<>(studiedPart.warnings());
        for (Command export : exports(warnings::add)) {
            Study study = Study.unwatched();
            study.show(studiedPart, progress);
            view.forEach(adjust -> adjust.run(study, progress));
            export.run(study, progress.between(analysisEnd, 1));
        }
        return new Batch.JobOutput(
                bodies == null ? Facts.ofResult(studiedPart) : Facts.ofExport(studiedPart, new ExportBodies(bodies)),
                Summary.ofResult(
                        studiedPart.part(),
                        studiedPart.result().orElseThrow(),
                        lengths.chosen().orElse(Lengths.MM)),
                warnings,
                Batch.DONE);
    }

    private List<Command> exports(Consumer<String> warnings) {
        return Stream.<Stream<Command>>of(
                        Stream.ofNullable(picture).map(file -> SavePicture.of(file, warnings)),
                        Stream.ofNullable(animation).map(file -> SavePicture.animated(file, warnings)),
                        Stream.ofNullable(chart).map(file -> new SaveChart(file, warnings)),
                        Stream.ofNullable(fields).map(ExportFields::new),
                        Stream.of(bodies, assembly).flatMap(Stream::ofNullable).map(ExportBodies::new),
                        Stream.ofNullable(parting).map(ExportParting::new),
                        Stream.ofNullable(frames).map(ExportFrames::new),
                        Stream.ofNullable(sheet).map(file -> new WriteReport(file, warnings)),
                        Stream.ofNullable(table).map(Csv::export))
                .flatMap(Function.identity())
                .toList();
    }
}
