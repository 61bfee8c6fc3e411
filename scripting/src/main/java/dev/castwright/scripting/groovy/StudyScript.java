package dev.castwright.scripting.groovy;

import dev.castwright.analysis.option.GateOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.tessellation.Tolerance;
import dev.castwright.report.Csv;
import dev.castwright.report.grade.Grade;
import dev.castwright.study.Adopt;
import dev.castwright.study.Compare;
import dev.castwright.study.CompareRevision;
import dev.castwright.study.EditGates;
import dev.castwright.study.ExportBodies;
import dev.castwright.study.ExportFields;
import dev.castwright.study.ExportFrames;
import dev.castwright.study.ExportParting;
import dev.castwright.study.Open;
import dev.castwright.study.PickSolid;
import dev.castwright.study.Reload;
import dev.castwright.study.SaveChart;
import dev.castwright.study.SavePicture;
import dev.castwright.study.UndoRedo;
import dev.castwright.study.exhibit.Sweep;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.SaveStudy;
import dev.castwright.web.Publish;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The base class of every script. Its methods are the commands, as docs/api.md describes them. */
public abstract class StudyScript extends OverridableCommands {
    /** The part that is open, or in a rule the casting that is checked. */
    public ScriptPart getPart() {
        return ScriptThread.checkRun()
                .map(check -> check.part(session()))
                .orElseGet(() -> new ScriptPart(study().studiedPart(), session()));
    }

    /** The result that is shown. */
    public ScriptResult getResult() {
        study().shownResult();
        return new ScriptResult(study().studiedPart(), session());
    }

    public ScriptPart open(Object file, Object... more) {
        return open(Map.of(), file, more);
    }

    public ScriptPart open(Map<?, ?> named, Object file, Object... more) {
        Options options = options("open", named);
        issue(Openable.command(
                new Open(
                        session().locate(path(file)),
                        Arrays.stream(more)
                                .map(other -> session().locate(path(other)))
                                .toList(),
                        options.choice(Vocabulary.UNIT, LengthUnit.class).orElse(null),
                        options.text(Vocabulary.SOLID).orElse(null),
                        Tolerance.ofEither(
                                options.number(Vocabulary.CHORD).orElse(null),
                                options.number(Vocabulary.ANGLE).orElse(null)),
                        List.of()),
                Check::builtIn,
                session()::warn));
        Reload.offer(study(), "reload()").ifPresent(session()::warn);
        study().studiedPart().part().warnings().forEach(session()::warn);
        return getPart();
    }

    public ScriptPart reload(Object... files) {
        issue(new Reload(
                Arrays.stream(files).map(file -> session().locate(path(file))).toList(), session()::warn));
        study().studiedPart().part().warnings().forEach(session()::warn);
        return getPart();
    }

    public void save(Object file) {
        issue(new SaveStudy(path(file)));
    }

    public void show(ScriptPart part) {
        study().show(part.studiedPart, ScriptThread.progress());
    }

    public void show(ScriptResult result) {
        study().show(result.studiedPart, ScriptThread.progress());
    }

    public void pick(Object solid) {
        issue(new PickSolid(solid.toString()));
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

    public void chart(Object file) {
        issue(new SaveChart(path(file), session()::warn));
    }

    public void publish(Object folder) {
        publish(Map.of(), folder);
    }

    public void publish(Map<?, ?> named, Object folder) {
        Options options = options("publish", named);
        issue(new Publish(
                path(folder),
                options.text(Vocabulary.TITLE).orElse(null),
                options.text(Vocabulary.INSTALLER).orElse(null),
                Check::builtIn,
                session()::warn));
    }

    public void grade(Object folder) {
        issue(new Grade(path(folder), null, Check::builtIn, session()::warn));
    }

    public void grade(Object folder, Object assignment) {
        issue(new Grade(path(folder), session().locate(path(assignment)), Check::builtIn, session()::warn));
    }

    public void export(Object file) {
        Path target = path(file);
        issue(
                switch (file.toString().toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "")) {
                    case "stl", "3mf" -> new ExportBodies(target);
                    case "step", "stp" -> new ExportParting(target);
                    case ExportFrames.ENDING -> new ExportFrames(target);
                    case "csv" -> Csv.export(target);
                    default -> new ExportFields(target);
                });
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

    public void adopt(int rank) {
        issue(Sweep.of(study().studiedPart()).map(sweep -> sweep.adopting(rank)).orElseGet(() -> new Adopt(rank)));
    }

    public void removeGate(int number) {
        issue(EditGates.remove(number));
    }

    public void undo() {
        issue(UndoRedo.UNDO);
    }

    public void redo() {
        issue(UndoRedo.REDO);
    }

    public void compare() {
        issue(new Compare(true));
    }

    public void compare(Object file) {
        issue(
                file.toString().equalsIgnoreCase("off")
                        ? new Compare(false)
                        : new CompareRevision(session().locate(path(file))));
    }

    private static SavePicture sized(SavePicture save, Options options) {
        return save.sized(
                options.number(Vocabulary.WIDTH).map(Double::intValue).orElse(save.width()),
                options.number(Vocabulary.HEIGHT).map(Double::intValue).orElse(save.height()));
    }
}
