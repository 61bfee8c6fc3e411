package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.Choices;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.scripting.report.Csv;
import dev.castwright.scripting.study.Adjust;
import dev.castwright.scripting.study.Command;
import dev.castwright.scripting.study.Compare;
import dev.castwright.scripting.study.EditGates;
import dev.castwright.scripting.study.ExportBodies;
import dev.castwright.scripting.study.ExportFields;
import dev.castwright.scripting.study.HighlightAt;
import dev.castwright.scripting.study.Open;
import dev.castwright.scripting.study.PickSolid;
import dev.castwright.scripting.study.SavePicture;
import dev.castwright.scripting.study.Study;
import groovy.lang.Script;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The base class of every script. Its methods are the commands, as docs/scripting.md describes them. */
public abstract class StudyScript extends Script {
    /** A point typed in a script is kept to a nanometre. */
    private static final double TYPED_GRAIN = 1e-6;

    private @Nullable ScriptSession session;

    final void attach(ScriptSession newSession) {
        session = newSession;
    }

    /** The part that is open. */
    public ScriptPart getPart() {
        return new ScriptPart(study().subject(), session());
    }

    /** The result that is shown. */
    public ScriptResult getResult() {
        return new ScriptResult(study().subject(), study().shownResult());
    }

    public ScriptPart open(Object file, Object... more) {
        return open(Map.of(), file, more);
    }

    public ScriptPart open(Map<?, ?> named, Object file, Object... more) {
        Options options = options("open", named);
        issue(new Open(
                session().locate(path(file)),
                Arrays.stream(more).map(other -> session().locate(path(other))).toList(),
                options.choice(Vocabulary.UNIT, LengthUnit.class).orElse(null),
                options.text(Vocabulary.SOLID).orElse(null),
                Tolerance.ofEither(
                        options.number(Vocabulary.CHORD).orElse(null),
                        options.number(Vocabulary.ANGLE).orElse(null))));
        study().subject().part().warnings().forEach(session()::warn);
        return getPart();
    }

    public void show(ScriptPart part) {
        study().show(part.subject, ScriptThread.progress());
    }

    public void show(ScriptResult result) {
        study().show(result.subject, ScriptThread.progress());
    }

    public void mode(String name) {
        issue(Adjust.mode(Choices.parse(Mode.class, "The mode", name)));
    }

    public void theme(String name) {
        issue(Adjust.theme(Choices.parse(Theme.class, "The theme", name)));
    }

    public void look(String viewpoint) {
        issue(Adjust.look(Choices.parse(Viewpoint.class, "The viewpoint", viewpoint)));
    }

    public void look(Map<?, ?> named) {
        Options options = options("look", named);
        Camera now = study().view().camera();
        issue(Adjust.look(new Camera(
                options.point(Vocabulary.AT).orElse(now.target()),
                options.number(Vocabulary.AZIMUTH).orElse(now.azimuth()),
                options.number(Vocabulary.ELEVATION).orElse(now.elevation()),
                options.number(Vocabulary.SPAN).orElse(now.span()))));
    }

    public void fit() {
        issue(Adjust.fit());
    }

    public void peel(Map<?, ?> named) {
        study().shownResult();
        Map<String, Double> thresholds = new LinkedHashMap<>();
        options("peel", named).asMap().forEach((kind, value) -> thresholds.put(kind, (Double) value));
        issue(Adjust.peel(thresholds));
    }

    public void slice(Map<?, ?> named) {
        Options options = options("slice", named);
        options.text(Vocabulary.FIELD).ifPresent(name -> {
            List<String> fields = study().subject().exhibit(ScriptThread.progress()).layers(VoxelField.class).stream()
                    .map(field -> field.scale().name())
                    .toList();
            if (!fields.contains(name)) {
                throw new InputException("There is no field '" + name + "'. The fields are " + fields);
            }
            issue(Adjust.sliceField(name));
        });
        options.point(Vocabulary.AT).ifPresent(point -> issue(Adjust.slice(point, TYPED_GRAIN)));
    }

    public void scene(String name) {
        issue(Adjust.scene(name));
    }

    public void opening(Number share) {
        issue(Adjust.opening(share.doubleValue()));
    }

    public void section(String axis) {
        issue(Adjust.section(
                axis.equalsIgnoreCase("off")
                        ? null
                        : Choices.parse(Axis.class, "The section, unless it is 'off',", axis)));
    }

    public void hide(String name) {
        issue(Adjust.visible(name, false));
    }

    public void unhide(String name) {
        issue(Adjust.visible(name, true));
    }

    public void hide(Integer... solids) {
        issue(Adjust.visible(List.of(solids), false));
    }

    public void unhide(Integer... solids) {
        issue(Adjust.visible(List.of(solids), true));
    }

    public void isolate(Integer... solids) {
        issue(Adjust.isolate(List.of(solids)));
    }

    public void pick(Object solid) {
        issue(new PickSolid(solid.toString()));
    }

    /** Takes faces, their numbers, or lists of either. */
    public void highlight(Object... faces) {
        study().subject().part().faces(ScriptThread.progress());
        issue(Adjust.highlight(faceNumbers(Arrays.asList(faces)).toList()));
    }

    public void highlight(Map<?, ?> named) {
        options("highlight", named).point(Vocabulary.AT).ifPresent(point -> issue(HighlightAt.of(point, TYPED_GRAIN)));
    }

    public void focus(String kind, int rank) {
        issue(Adjust.focus(kind, rank));
    }

    public void picture(Object file) {
        picture(Map.of(), file);
    }

    public void picture(Map<?, ?> named, Object file) {
        issue(sized(SavePicture.of(path(file), session()::warn), options("picture", named)));
    }

    public void animation(Object file) {
        animation(Map.of(), file);
    }

    public void animation(Map<?, ?> named, Object file) {
        issue(sized(SavePicture.animated(path(file), session()::warn), options("animation", named)));
    }

    public void export(Object file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        issue(
                name.endsWith(".stl")
                        ? new ExportBodies(path(file))
                        : name.endsWith(".csv") ? Csv.export(path(file)) : new ExportFields(path(file)));
    }

    public void gate(Map<?, ?> named) {
        issue(EditGates.add(GateOptions.gate(named)));
    }

    public void gate(Map<?, ?> named, int number) {
        issue(EditGates.replace(number, GateOptions.gate(named)));
    }

    public void gate(String file) {
        issue(EditGates.load(session().locate(path(file))));
    }

    public void removeGate(int number) {
        issue(EditGates.remove(number));
    }

    public void undo() {
        issue(EditGates.undo());
    }

    public void redo() {
        issue(EditGates.redo());
    }

    public void compare() {
        issue(new Compare(true));
    }

    public void compare(String off) {
        if (!off.equalsIgnoreCase("off")) {
            throw new InputException("Write compare() to keep this result, or compare 'off'");
        }
        issue(new Compare(false));
    }

    private static SavePicture sized(SavePicture save, Options options) {
        return save.sized(
                options.number(Vocabulary.WIDTH).map(Double::intValue).orElse(save.width()),
                options.number(Vocabulary.HEIGHT).map(Double::intValue).orElse(save.height()));
    }

    /** Groovy's own sleep ignores interruption, so Stop could not end it. */
    public void sleep(long milliseconds) throws InterruptedException {
        Thread.sleep(milliseconds);
    }

    private void issue(Command command) {
        command.run(study(), ScriptThread.progress());
    }

    private Options options(String command, Map<?, ?> named) {
        return Options.parse(Vocabulary.options(command, study()), named);
    }

    private Study study() {
        return session().study();
    }

    private ScriptSession session() {
        return Objects.requireNonNull(session, "Commands cannot be used while a script's fields are set up");
    }

    private static Stream<Integer> faceNumbers(@Nullable Object faces) {
        if (faces instanceof Collection<?> several) {
            return several.stream().flatMap(StudyScript::faceNumbers);
        }
        if ((faces instanceof Fields face ? face.getProperty("number") : faces) instanceof Number number) {
            return Stream.of(number.intValue());
        }
        throw new InputException("'" + faces + "' is not a face or a face's number");
    }

    private static Path path(Object file) {
        return Path.of(file.toString());
    }
}
