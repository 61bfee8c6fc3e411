package dev.castwright.scripting.study;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.GateFile;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** A change to the study's gates. Gates are numbered from 1. One that cannot be laid on the casting changes nothing. */
public final class EditGates implements Command {
    private final ScriptLine line;
    private final UnaryOperator<GateLayout> edit;

    private EditGates(ScriptLine line, UnaryOperator<GateLayout> edit) {
        this.line = line;
        this.edit = edit;
    }

    public static EditGates add(Gate gate) {
        return new EditGates(
                new ScriptLine("gate", List.of(), GateOptions.of(gate)),
                layout -> layout.edited(gates -> gates.add(gate)));
    }

    public static EditGates replace(int number, Gate gate) {
        return new EditGates(
                new ScriptLine("gate", List.of(number), GateOptions.of(gate)),
                layout -> layout.edited(gates -> gates.set(place(number, gates), gate)));
    }

    /** Adds the gates of a file of outlines. */
    public static EditGates load(Path file) {
        return new EditGates(
                ScriptLine.of("gate", file), layout -> layout.edited(gates -> gates.addAll(GateFile.read(file))));
    }

    public static EditGates remove(int number) {
        return new EditGates(
                ScriptLine.of("removeGate", number),
                layout -> layout.edited(gates -> gates.remove(place(number, gates))));
    }

    public static EditGates undo() {
        return new EditGates(ScriptLine.of("undo"), layout -> layout.stepped(-1));
    }

    public static EditGates redo() {
        return new EditGates(ScriptLine.of("redo"), layout -> layout.stepped(1));
    }

    @Override
    public ScriptLine line() {
        return line;
    }

    @Override
    public void run(Study study, Progress progress) {
        study.lay(edit.apply(study.state().gates()), progress);
    }

    private static int place(int number, List<Gate> gates) {
        if (number < 1 || number > gates.size()) {
            throw new InputException("There is no gate " + number + "; the study has " + gates.size());
        }
        return number - 1;
    }
}
