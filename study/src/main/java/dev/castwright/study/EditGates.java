package dev.castwright.study;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.gate.GateFile;
import dev.castwright.analysis.option.GateOptions;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A change to the study's gates. Gates are numbered from 1. One that cannot be laid on the casting changes nothing. */
public final class EditGates implements Command {
    private final ScriptLine line;
    private final Consumer<List<Gate>> edit;

    private EditGates(ScriptLine line, Consumer<List<Gate>> edit) {
        this.line = line;
        this.edit = edit;
    }

    public static EditGates add(Gate gate) {
        return new EditGates(new ScriptLine("gate", List.of(), GateOptions.of(gate)), gates -> gates.add(gate));
    }

    public static EditGates replace(int number, Gate gate) {
        return new EditGates(
                new ScriptLine("gate", List.of(number), GateOptions.of(gate)),
                gates -> gates.set(index(number, gates), gate));
    }

    /** Adds the gates of a file of outlines. */
    public static EditGates load(Path file) {
        return new EditGates(ScriptLine.of("gate", file), gates -> gates.addAll(GateFile.read(file)));
    }

    public static EditGates remove(int number) {
        return new EditGates(ScriptLine.of("removeGate", number), gates -> gates.remove(index(number, gates)));
    }

    @Override
    public ScriptLine line() {
        return line;
    }

    @Override
    public void run(Study study, Progress progress) {
        List<Gate> gates = new ArrayList<>(study.decisions().gates());
        edit.accept(gates);
        study.lay(line, gates, progress);
    }

    private static int index(int number, List<Gate> gates) {
        if (number < 1 || number > gates.size()) {
            throw new InputException("There is no gate " + number + "; the study has " + gates.size());
        }
        return number - 1;
    }
}
