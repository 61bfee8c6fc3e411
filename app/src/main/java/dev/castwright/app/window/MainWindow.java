package dev.castwright.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import dev.castwright.app.console.ScriptEditor;
import dev.castwright.app.panel.AssignmentBar;
import dev.castwright.app.panel.Notices;
import dev.castwright.app.panel.PeelBar;
import dev.castwright.app.panel.ReportPanel;
import dev.castwright.app.panel.ResultPanel;
import dev.castwright.app.panel.RulesPanel;
import dev.castwright.app.panel.SceneBar;
import dev.castwright.app.viewport.Viewport;
import dev.castwright.app.workbench.DiskWatch;
import dev.castwright.app.workbench.Jobs;
import dev.castwright.app.workbench.MouseHabit;
import dev.castwright.app.workbench.RememberedSettings;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Lengths;
import dev.castwright.rendering.colour.Theme;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** Builds the window: the menus and the tools in one row, the workspace, and the status bar. */
final class MainWindow {
    private static final double WIDTH = 1480;
    private static final double HEIGHT = 920;
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 560;

    private final Workbench workbench;
    private final RememberedSettings memory;
    private @Nullable Theme theme;
    private @Nullable Lengths lengths;

    private MainWindow(Workbench workbench, RememberedSettings memory) {
        this.workbench = workbench;
        this.memory = memory;
    }

    /** Returns what takes requests to open something in it. */
    static Consumer<Request> show(Stage stage, Workbench workbench, RememberedSettings memory) {
        return new MainWindow(workbench, memory).build(stage);
    }

    private Consumer<Request> build(Stage stage) {
        // Before any control is made, or JavaFX loads its own stylesheet first.
        workbench.watch(this::followThemeAndUnit);
        StudyActions study = new StudyActions(stage, workbench);
        FileActions files = new FileActions(stage, workbench, memory, study);
        ViewActions views = new ViewActions(workbench);
        Lessons lessons = new Lessons(workbench, study);
        DiskWatch disk = new DiskWatch(workbench.study());
        workbench.firstPicture().after(disk::start);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> disk.cancel());
        ScriptEditor editor = new ScriptEditor(workbench);
        ResultPanel results = new ResultPanel(
                workbench,
                new RulesPanel(workbench, () -> ScriptMenu.newRule(workbench, editor), study::report),
                new ReportPanel(workbench, study::report));
        Viewport viewport = new Viewport(workbench, false, memory::mouseHabit);
        Inspection inspection = new Inspection(workbench, viewport);
        Workspace workspace = new Workspace(
                workbench,
                results,
                view(
                        viewport,
                        new VBox(
                                lessons.bar(),
                                new AssignmentBar(workbench, study::saveAs),
                                new Notices(workbench, disk, files::replace)),
                        new Welcome(workbench, files, lessons)),
                editor);
        MenuBar menus = new MenuBar();
        CommandSearch search = new CommandSearch(menus);
        Menu view = views.menu(workspace, inspection.items());
        view.getItems().addAll(workspace.items());
        view.getItems().add(mouseMenu());
        menus.getMenus()
                .addAll(
                        files.menu(),
                        study.editMenu(),
                        view,
                        DesignMenu.of(workbench, menus),
                        ScriptMenu.of(stage, workbench, editor),
                        lessons.menu(stage),
                        HelpMenu.of(stage, workbench, search));
        BorderPane root = new BorderPane(
                workspace,
                top(menus, views.toolBar(inspection.buttons()), search.box),
                null,
                statusBar(workspace.folds()),
                null);
        root.getChildren().add(search.found);
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                workbench.placing().clickTool().set(Optional.empty());
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (editor.closeAll()) {
                study.leave(stage::close);
            }
        });

        files.acceptDrops(root);
        workbench.watch(() -> stage.setTitle(title()));
        showCentred(stage, root);
        return files::take;
    }

    private String title() {
        return workbench
                .studiedPart()
                .map(studiedPart -> workbench
                        .study()
                        .file()
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElse(studiedPart.part().name()))
                .map(name -> name + (workbench.study().hasUnsavedWork() ? " *" : "") + " \u2013 Castwright")
                .orElse("Castwright");
    }

    private void showCentred(Stage stage, Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(WIDTH, screen.getWidth());
        double height = Math.min(HEIGHT, screen.getHeight());
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().add(resource("castwright.css"));
        stage.setScene(scene);
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 2);
        stage.getIcons().add(new Image(resource("castwright.png")));
        // A part that has been read meanwhile is in the very first frame.
        workbench.refresh();
        showAtSize(stage, width, height);
    }

    private static String resource(String name) {
        return Objects.requireNonNull(MainWindow.class.getResource(name)).toExternalForm();
    }

    /** Under some X window managers JavaFX 21 loses a new window's size, but keeps to its least size. */
    private static void showAtSize(Stage stage, double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        stage.show();
        PauseTransition placed = new PauseTransition(Duration.seconds(1));
        placed.setOnFinished(event -> {
            stage.setMinWidth(Math.min(width, LEAST_WIDTH));
            stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        });
        placed.play();
    }

    private static HBox top(MenuBar menus, ToolBar tools, Node search) {
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(tools, Priority.ALWAYS);
        HBox top = new HBox(menus, tools, search);
        top.getStyleClass().add("top-row");
        return top;
    }

    private Menu mouseMenu() {
        Menu menu = new Menu("Mouse habits");
        for (MouseHabit habit : MouseHabit.values()) {
            CheckMenuItem item = new CheckMenuItem(habit.title());
            item.setOnAction(event -> memory.chose(habit));
            menu.addEventHandler(Menu.ON_SHOWING, event -> item.setSelected(memory.mouseHabit() == habit));
            menu.getItems().add(item);
        }
        return menu;
    }

    private VBox view(Viewport viewport, VBox bars, Welcome welcome) {
        VBox kept = new Viewport(workbench, true, memory::mouseHabit).withLegend();
        kept.managedProperty().bind(kept.visibleProperty());
        workbench.watch(() -> kept.setVisible(workbench.kept().isPresent()));
        HBox viewports = new HBox(2, kept, viewport.withLegend());
        viewports.setId("view");
        viewports.getChildren().forEach(each -> HBox.setHgrow(each, Priority.ALWAYS));
        StackPane stack = new StackPane(viewports, welcome);
        VBox view = new VBox(bars, stack, new PeelBar(workbench), new SceneBar(workbench));
        VBox.setVgrow(stack, Priority.ALWAYS);
        return view;
    }

    /** While nothing is pointed at, it has the script line of the last action. */
    private StatusBar statusBar(List<ToggleButton> folds) {
        Jobs jobs = workbench.jobs();
        StatusBar bar = new StatusBar();
        bar.setId("status");
        StringProperty lastLine = new SimpleStringProperty("");
        workbench.onCommand((command, replaced) -> lastLine.set(command.line().toString()));
        bar.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> workbench.readout().get().isEmpty()
                                ? lastLine.get()
                                : workbench
                                        .view()
                                        .lengths()
                                        .prose(workbench.readout().get()),
                        workbench.readout(),
                        lastLine));
        bar.progressProperty().bind(jobs.fraction());
        Label stage = new Label();
        stage.textProperty().bind(jobs.stage());
        Button cancel = new Button("Cancel");
        cancel.setId("cancel");
        cancel.setCancelButton(true);
        cancel.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
        cancel.visibleProperty().bind(jobs.busy());
        cancel.setOnAction(event -> jobs.cancel());
        HBox job = new HBox(8, stage, cancel);
        job.getChildren().addAll(folds);
        job.setMinWidth(Region.USE_PREF_SIZE);
        job.setAlignment(Pos.CENTER_RIGHT);
        bar.getRightItems().add(job);
        return bar;
    }

    private void followThemeAndUnit() {
        if (theme != workbench.view().theme() || lengths != workbench.view().lengths()) {
            theme = workbench.view().theme();
            lengths = workbench.view().lengths();
            memory.chose(workbench.view());
            Application.setUserAgentStylesheet(
                    (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        }
    }
}
