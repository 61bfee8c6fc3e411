package dev.castwright.app.window;

import dev.castwright.analysis.result.Chart;
import dev.castwright.analysis.result.Frames;
import dev.castwright.analysis.result.Layer;
import dev.castwright.analysis.result.PartingCurves;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.FileDialogs;
import dev.castwright.app.workbench.RememberedSettings;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.LengthUnit;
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
import java.util.function.BooleanSupplier;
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
        MenuItem opening = Controls.item("Open\u2026", "Shortcut+O", this::chooseFile);
        Menu menu = new Menu("_File", null, opening, recent, unitsMenu(), new SeparatorMenuItem());
        menu.getItems().addAll(study.items());
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(exportItems());
        menu.getItems()
                .addAll(
                        Controls.item("Publish a folder\u2026", this::publish),
                        new SeparatorMenuItem(),
                        Controls.item("Exit", "Shortcut+Q", this::exit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(recent().stream()
                            .map(file -> Controls.item(file.file().toString(), () -> replace(file)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    /** A STEP file states its unit, so only a mesh can be reopened in another. */
    private Menu unitsMenu() {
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
        workbench.watchDisplayModel(() -> units.setDisable(workbench
                .studiedPart()
                .map(studiedPart -> studiedPart.part().hasExactFaces())
                .orElse(true)));
        return units;
    }

    private List<MenuItem> exportItems() {
        return List.of(
                export(
                        "Save picture\u2026",
                        () -> workbench.studiedPart().isPresent(),
                        () -> save("png", "PNG picture", file -> SavePicture.of(file, workbench::report))),
                export(
                        "Save animation\u2026",
                        () -> has(VoxelField.class)
                                || workbench.layers(Scene.class).stream().anyMatch(Scene::moves),
                        () -> save("gif", "GIF animation", file -> SavePicture.animated(file, workbench::report))),
                export(
                        "Save the chart\u2026",
                        () -> has(Chart.class),
                        () -> save("png", "PNG picture", file -> new SaveChart(file, workbench::report))),
                export(
                        "Export voxel fields\u2026",
                        () -> has(VoxelField.class),
                        () -> save("vtk", "VTK for ParaView", ExportFields::new)),
                export(
                        "Export the frames\u2026",
                        () -> has(Frames.class),
                        () -> save("vtk." + ExportFrames.ENDING, "VTK series for ParaView", ExportFrames::new)),
                export(
                        "Export solids\u2026",
                        this::hasSolids,
                        () -> save("stl", "STL, a file for each piece", ExportBodies::new)),
                export(
                        "Export solids as 3MF\u2026",
                        this::hasSolids,
                        () -> save("3mf", "3MF, all pieces in colour", ExportBodies::new)),
                export(
                        "Export the parting line\u2026",
                        () -> has(PartingCurves.class),
                        () -> save("step", "STEP curves", ExportParting::new)),
                export(
                        "Export the table\u2026",
                        () -> workbench
                                .result()
                                .flatMap(result -> result.table(Progress.silent()))
                                .isPresent(),
                        () -> save("csv", "CSV for a spreadsheet", Csv::export)));
    }

    /** An item that is enabled only while there is something for it to write. */
    private MenuItem export(String text, BooleanSupplier isPossible, Runnable action) {
        MenuItem item = Controls.item(text, action);
        workbench.watchDisplayModel(() -> item.setDisable(!isPossible.getAsBoolean()));
        return item;
    }

    private boolean has(Class<? extends Layer> type) {
        return !workbench.layers(type).isEmpty();
    }

    private boolean hasSolids() {
        return workbench.layers(Scene.class).stream()
                .flatMap(scene -> scene.bodies().stream())
                .anyMatch(body -> !body.file().isEmpty());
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
