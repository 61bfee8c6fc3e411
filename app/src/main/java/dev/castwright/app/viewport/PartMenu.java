package dev.castwright.app.viewport;

import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachinedPlace;
import dev.castwright.analysis.design.ShotChoices;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.Sketch;
import dev.castwright.app.panel.Controls;
import dev.castwright.app.panel.NewGate;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.geometry.search.Hit;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.View;
import dev.castwright.study.EditGates;
import dev.castwright.study.EditMarks;
import dev.castwright.study.GoToStep;
import dev.castwright.study.HighlightAt;
import dev.castwright.study.MarkMachined;
import dev.castwright.study.Protect;
import dev.castwright.study.TakeOver;
import dev.castwright.study.ViewCommand;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The menu for a place in the 3D view. */
final class PartMenu extends ContextMenu {
    /** Zooming to a place shows this share of what was in view. */
    private static final double CLOSER = 0.35;

    private final Workbench workbench;
    private final Viewport viewport;

    PartMenu(Workbench workbench, Viewport viewport, double x, double y) {
        this.workbench = workbench;
        this.viewport = viewport;
        setId("part-menu");
        viewport.surfaceAt(x, y).ifPresent(exact -> {
            Vector3D point = ViewCommand.round(exact, Viewport.grain(viewport.projection()));
            Part part = workbench.studiedPart().orElseThrow().part();
            Optional<Hit> onPart = Viewport.onPart(part, point, Progress.silent());
            onPart.ifPresent(hit -> offerDecisions(ViewCommand.round(hit.point(), 0.001), part));
            offerViews(point, onPart.map(hit -> solidOf(part, hit.triangle())));
        });
        add("Fit", () -> workbench.adjust(ViewCommand.fit()));
        if (!workbench.view().marks().isEmpty()) {
            add("Clear probes and measures", () -> workbench.start(EditMarks.unpin(null)));
        }
    }

    private void offerDecisions(Vector3D point, Part part) {
        DieDesign design = workbench.decisions().design();
        Predicate<Vector3D> isOnFace = other -> part.facesIfKnown()
                .filter(graph -> faceNumber(part, graph, other) == faceNumber(part, graph, point))
                .isPresent();
        boolean machined = design.machined().stream().map(MachinedPlace::point).anyMatch(isOnFace);
        boolean guarded = design.keptClear().stream().anyMatch(isOnFace);
        add(
                "What is this?",
                () -> workbench.start(
                        List.of(new HighlightAt(point)),
                        () -> workbench
                                .placing()
                                .sketches()
                                .set(List.of(Sketch.point(workbench.places().of(point), point, Theme.ACCENT)))));
        add(
                machined ? "Leave as cast" : "Mark as machined",
                () -> workbench.start(
                        machined ? MarkMachined.undone(List.of(point)) : MarkMachined.at(List.of(point), true)));
        add(
                guarded ? "Stop protecting" : "Protect from gates and pins",
                () -> workbench.start(new Protect(point, !guarded)));
        add("Gate here", () -> gate(point));
        if (workbench.steps().isDesignShown()) {
            add("Overflow here", () -> place(ShotChoices.Element.OVERFLOW, point));
            add("Ejector pin here", () -> place(ShotChoices.Element.EJECTOR, point));
        }
        getItems().add(new SeparatorMenuItem());
    }

    private void place(ShotChoices.Element element, Vector3D point) {
        workbench.attempt(() -> workbench.start(
                TakeOver.adding(workbench.study().shownResult(), workbench.decisions(), element, point)));
    }

    /** A design with no gates of the study's sizes its own. */
    private void gate(Vector3D point) {
        if (workbench.steps().isDesignShown() && workbench.decisions().gates().isEmpty()) {
            workbench.start(GoToStep.design(
                    workbench.decisions(),
                    Options.NONE.with(ShotOptions.of(ShotChoices.Element.GATE), List.of(point)),
                    false));
        } else {
            workbench.steps().afterEditing(EditGates.add(NewGate.round(workbench, point)), true);
        }
    }

    private void offerViews(Vector3D point, Optional<Integer> solid) {
        add("Pin a probe", () -> workbench.start(EditMarks.pin(point)));
        add("Measure from this point", () -> {
            workbench.placing().clickTool().set(Optional.of(viewport.measuring(false)));
            viewport.measuring(false).accept(point);
        });
        MenuItem hide = add("Hide", () -> hiding(point, solid).ifPresent(workbench::adjust));
        hide.setDisable(hiding(point, solid).isEmpty());
        add(
                "Zoom to",
                () -> workbench.adjust(ViewCommand.look(viewport.camera()
                        .aimedAt(point, CLOSER * viewport.camera().span()))));
    }

    /** The body of a scene that comes apart, or one of several solids; or the skin of the volume view. */
    private Optional<ViewCommand> hiding(Vector3D point, Optional<Integer> solid) {
        DisplayModel model = workbench.displayModel().orElseThrow();
        View view = workbench.view();
        if (model.sceneModel(view).isPresent()) {
            return model.sceneModel(view)
                    .filter(sceneModel -> sceneModel.scene().hasTicks())
                    .flatMap(sceneModel ->
                            sceneModel.groupSeenAt(point, viewport.projection().forward(), view))
                    .map(group -> ViewCommand.visible(group, false));
        }
        return model.mode(view) == Mode.VOLUME
                ? Optional.of(ViewCommand.visible(View.SKIN, false))
                : solid.filter(any -> model.part().solids().size() > 1)
                        .map(number -> ViewCommand.visible(List.of(number), false));
    }

    private static int faceNumber(Part part, FaceGraph graph, Vector3D point) {
        return graph.faceOf(part.tree(Progress.silent()).nearest(point).triangle())
                .number();
    }

    private static int solidOf(Part part, int triangle) {
        int left = triangle;
        Iterator<Solid> solids = part.solids().iterator();
        Solid solid = solids.next();
        while (left >= solid.mesh().triangleCount()) {
            left -= solid.mesh().triangleCount();
            solid = solids.next();
        }
        return solid.number();
    }

    private MenuItem add(String text, Runnable action) {
        MenuItem item = Controls.item(text, action);
        getItems().add(item);
        return item;
    }
}
