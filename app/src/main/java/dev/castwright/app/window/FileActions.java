package dev.castwright.app.window;

import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Frames;
import dev.castwright.analysis.result.PartingCurves;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.FileDialogs;
import dev.castwright.app.workbench.RememberedSettings;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.report.Csv;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Command;
import dev.castwright.study.ExportBodies;
import dev.castwright.study.ExportFields;
import dev.castwright.study.ExportFrames;
import dev.castwright.study.ExportParting;
import dev.castwright.study.Open;
import dev.castwright.study.SaveChart;
import dev.castwright.study.SavePicture;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.course.Assignment;
import dev.castwright.study.file.StudyFile;
import dev.castwright.web.Publish;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.TransferMode;
import javafx.stage.DirectoryChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The ways in and out for files: the File menu, dropping, and the recent files. */
final class FileActions {
    private final Stage stage;
    private final Workbench workbench;
    private final RememberedSettings memory;
    private final StudyActions study;
    private Optional<Open> remembered = Optional.empty();

    FileActions(Stage stage, Workbench workbench, RememberedSettings memory, StudyActions study) {
        this.study = study;
        this.stage = stage;
        this.workbench = workbench;
        this.memory = memory;

        workbench.watch(this::remember);
    }

    List<Open> recent() {
        return memory.recent();
    }

    /** A study's parts are within it, so it is the study that is remembered. */
    private void remember() {
        Optional<Open> now = workbench
                .study()
                .file()
                .map(Open::of)
                .or(() -> workbench.studiedPart().map(StudiedPart::source));
        if (!now.equals(remembered)) {
            remembered = now;
            now.ifPresent(memory::opened);
        }
    }

    Menu menu() {
        Menu recent = new Menu("Open recent");
        Menu units = new Menu("Reopen in");
        for (LengthUnit unit : LengthUnit.values()) {
            units.getItems()
                    .add(Controls.item(
                            unit.plural(),
                            () -> workbench
                                    .studiedPart()
                                    .ifPresent(studiedPart ->
                                            replace(studiedPart.source().withUnit(unit)))));
        }
        MenuItem picture = Controls.item(
                "Save picture\u2026",
                () -> save("png", "PNG picture", file -> SavePicture.of(file, workbench::report)));
        MenuItem animation = Controls.item(
                "Save animation\u2026",
                () -> save("gif", "GIF animation", file -> SavePicture.animated(file, workbench::report)));
        MenuItem chart = Controls.item(
                "Save the chart\u2026",
                () -> save("png", "PNG picture", file -> new SaveChart(file, workbench::report)));
        MenuItem fields =
                Controls.item("Export voxel fields\u2026", () -> save("vtk", "VTK for ParaView", ExportFields::new));
        MenuItem solids = Controls.item(
                "Export solids\u2026", () -> save("stl", "STL, a file for each piece", ExportBodies::new));
        MenuItem assembly = Controls.item(
                "Export solids as 3MF\u2026", () -> save("3mf", "3MF, all pieces in colour", ExportBodies::new));
        assembly.disableProperty().bind(solids.disableProperty());
        MenuItem parting =
                Controls.item("Export the parting line\u2026", () -> save("step", "STEP curves", ExportParting::new));
        MenuItem frames = Controls.item(
                "Export the frames\u2026",
                () -> save("vtk." + ExportFrames.ENDING, "VTK series for ParaView", ExportFrames::new));
        MenuItem table =
                Controls.item("Export the table\u2026", () -> save("csv", "CSV for a spreadsheet", Csv::export));
        MenuItem opening = Controls.item("Open\u2026", "Shortcut+O", this::chooseFile);
        workbench.watchDisplayModel(() -> {
            units.setDisable(workbench
                    .studiedPart()
                    .map(studiedPart -> studiedPart.part().hasExactFaces())
                    .orElse(true));
            parting.setDisable(workbench.displayModel().stream()
                    .allMatch(displayModel ->
                            displayModel.layers(PartingCurves.class).isEmpty()));
            frames.setDisable(workbench.displayModel().stream()
                    .allMatch(displayModel -> displayModel.layers(Frames.class).isEmpty()));
            picture.setDisable(workbench.studiedPart().isEmpty());
            fields.setDisable(workbench.displayModel().stream()
                    .allMatch(displayModel ->
                            displayModel.layers(VoxelField.class).isEmpty()));
            List<Scene> scenes =
                    workbench.displayModel().map(DisplayModel::scenes).orElse(List.of());
            solids.setDisable(scenes.stream()
                    .flatMap(scene -> scene.bodies().stream())
                    .allMatch(body -> body.file().isEmpty()));
            table.setDisable(workbench
                    .studiedPart()
                    .flatMap(StudiedPart::result)
                    .flatMap(result -> result.table(Progress.silent()))
                    .isEmpty());
            chart.setDisable(workbench.displayModel().stream()
                    .allMatch(displayModel -> displayModel.layers(Chart.class).isEmpty()));
            animation.setDisable(fields.isDisable() && scenes.stream().noneMatch(Scene::moves));
        });
        Menu menu = new Menu("_File", null, opening, recent, units, new SeparatorMenuItem());
        menu.getItems().addAll(study.items());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        picture,
                        animation,
                        chart,
                        fields,
                        frames,
                        solids,
                        assembly,
                        parting,
                        table,
                        Controls.item("Publish a folder\u2026", this::publish),
                        new SeparatorMenuItem(),
                        Controls.item("Exit", this::exit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(recent().stream()
                            .map(file -> Controls.item(file.file().toString(), () -> replace(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    void acceptDrops(Node target) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(event -> {
            List<File> dropped = event.getDragboard().getFiles();
            openAll(dropped);
            event.setDropCompleted(!dropped.isEmpty());
        });
    }

    void take(Request request) {
        if (request instanceof Request.OfFile file) {
            replace(file.open());
        } else if (request instanceof Request.OfLink link) {
            new Links(stage, workbench, this::replace).follow(link.text());
        } else {
            exit();
        }
    }

    private void exit() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    private void publish() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("A folder of parts and studies, to write a web page into");
        Optional.ofNullable(chooser.showDialog(stage))
                .ifPresent(folder ->
                        workbench.start(new Publish(folder.toPath(), null, null, Check::builtIn, workbench::report)));
    }

    void chooseFile() {
        openAll(Objects.requireNonNullElse(
                FileDialogs.forParts(
                                "Open a part, a study or an assignment", latest(), StudyFile.ENDING, Assignment.ENDING)
                        .showOpenMultipleDialog(stage),
                List.of()));
    }

    /** Several files are opened together, as one mould set. */
    private void openAll(List<File> files) {
        if (!files.isEmpty()) {
            Platform.runLater(() -> replace(Open.of(files.get(0).toPath())
                    .withFiles(files.stream().map(File::toPath).toList())));
        }
    }

    void replace(Open part) {
        study.leave(() -> workbench.open(part));
    }

    private void save(String ending, String kind, Function<Path, Command> command) {
        FileDialogs.save(stage, workbench.study().studiedPart().part().name(), ending, kind, latest())
                .map(command)
                .ifPresent(workbench::start);
    }

    private Optional<Path> latest() {
        return recent().stream().findFirst().map(Open::file);
    }
}
