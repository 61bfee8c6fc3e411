package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.RemovedSide;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.study.Command;
import dev.castwright.study.HighlightAt;
import dev.castwright.study.Study;
import dev.castwright.study.ViewCommand;
import groovy.lang.Script;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The commands of a script that change the view, and what all commands share. */
public abstract class ViewScript extends Script {
    /** A point typed in a script is kept to a nanometre. */
    private static final double TYPED_GRAIN = 1e-6;

    private @Nullable ScriptSession session;

    final void attach(ScriptSession newSession) {
        session = newSession;
    }

    public void mode(String name) {
        issue(ViewCommand.mode(Choices.parse(Mode.class, "The mode", name)));
    }

    public void theme(String name) {
        issue(ViewCommand.theme(Choices.parse(Theme.class, "The theme", name)));
    }

    public void look(String viewpoint) {
        issue(ViewCommand.look(Choices.parse(Viewpoint.class, "The viewpoint", viewpoint)));
    }

    public void look(Map<?, ?> named) {
        Options options = options("look", named);
        Camera now = study().view().camera();
        issue(ViewCommand.look(new Camera(
                options.point(Vocabulary.AT).orElse(now.target()),
                options.number(Vocabulary.AZIMUTH).orElse(now.azimuth()),
                options.number(Vocabulary.ELEVATION).orElse(now.elevation()),
                options.number(Vocabulary.SPAN).orElse(now.span()))));
    }

    public void fit() {
        issue(ViewCommand.fit());
    }

    public void peel(Map<?, ?> named) {
        study().shownResult();
        Map<String, Double> thresholds = new LinkedHashMap<>();
        options("peel", named).asMap().forEach((kind, value) -> thresholds.put(kind, (Double) value));
        issue(ViewCommand.peel(thresholds));
    }

    public void slice(Map<?, ?> named) {
        Options options = options("slice", named);
        options.text(Vocabulary.FIELD).ifPresent(name -> {
            List<String> fields =
                    study().studiedPart().displayModel(ScriptThread.progress()).layers(VoxelField.class).stream()
                            .map(field -> field.scale().name())
                            .toList();
            if (!fields.contains(name)) {
                throw new InputException("There is no field '" + name + "'. The fields are " + fields);
            }
            issue(ViewCommand.sliceField(name));
        });
        options.point(Vocabulary.AT).ifPresent(point -> issue(ViewCommand.slice(point, TYPED_GRAIN)));
    }

    public void scene(String name) {
        issue(ViewCommand.scene(name));
    }

    public void opening(Number share) {
        issue(ViewCommand.opening(share.doubleValue()));
    }

    public void section(String axis) {
        RemovedSide side = RemovedSide.of(axis);
        issue(ViewCommand.section(
                axis.equalsIgnoreCase("off")
                        ? null
                        : Choices.parse(
                                Axis.class,
                                "The section, unless it is 'off',",
                                axis.substring(side.sign().length())),
                side));
    }

    public void hide(String name) {
        issue(ViewCommand.visible(name, false));
    }

    public void unhide(String name) {
        issue(ViewCommand.visible(name, true));
    }

    public void hide(Integer... solids) {
        issue(ViewCommand.visible(List.of(solids), false));
    }

    public void unhide(Integer... solids) {
        issue(ViewCommand.visible(List.of(solids), true));
    }

    public void isolate(Integer... solids) {
        issue(ViewCommand.isolate(List.of(solids)));
    }

    /** Takes faces, features, faces' numbers, or lists of those. */
    public void highlight(Object... faces) {
        study().studiedPart().part().faces(ScriptThread.progress());
        issue(ViewCommand.highlight(faceNumbers(Arrays.asList(faces)).toList()));
    }

    public void highlight(Map<?, ?> named) {
        options("highlight", named).point(Vocabulary.AT).ifPresent(point -> issue(HighlightAt.of(point, TYPED_GRAIN)));
    }

    public void focus(String kind, int rank, int... within) {
        issue(ViewCommand.focus(kind, rank, within));
    }

    public void lengths(String unit) {
        issue(ViewCommand.lengths(Choices.parse(Lengths.class, "The unit of the lengths", unit)));
    }

    /** Groovy's own sleep ignores interruption, so Stop could not end it. */
    public void sleep(long milliseconds) throws InterruptedException {
        Thread.sleep(milliseconds);
    }

    final void issue(Command command) {
        command.run(study(), ScriptThread.progress());
    }

    final Options options(String command, Map<?, ?> named) {
        return Options.parse(Vocabulary.options(command, study()), named);
    }

    final Study study() {
        return session().study();
    }

    final ScriptSession session() {
        return Objects.requireNonNull(session, "Commands cannot be used while a script's fields are set up");
    }

    private static Stream<Integer> faceNumbers(@Nullable Object faces) {
        if (faces instanceof Iterable<?> several) {
            return StreamSupport.stream(several.spliterator(), false).flatMap(ViewScript::faceNumbers);
        }
        if (faces instanceof Fields thing && thing.liesOnFaces()) {
            return thing.queries().surfaceOf(thing).stream();
        }
        if (faces instanceof Number number) {
            return Stream.of(number.intValue());
        }
        throw new InputException("'" + faces + "' is not a face, a feature or a face's number");
    }

    static Path path(Object file) {
        return file instanceof Path path ? path : FileNames.path(file.toString());
    }
}
