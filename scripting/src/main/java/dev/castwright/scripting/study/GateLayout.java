package dev.castwright.scripting.study;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.geometry.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The gates, with the layouts that came before and that were undone.
 *
 * @param versions every layout in turn, of which the current one is in force
 */
public record GateLayout(List<List<Gate>> versions, int current) {
    static final GateLayout EMPTY = new GateLayout(List.of(List.of()), 0);

    public List<Gate> gates() {
        return versions.get(current);
    }

    public boolean canUndo() {
        return current > 0;
    }

    public boolean canRedo() {
        return current < versions.size() - 1;
    }

    /** The layout after an edit, which ends any redoing. */
    GateLayout edited(Consumer<List<Gate>> edit) {
        List<Gate> gates = new ArrayList<>(gates());
        edit.accept(gates);
        return new GateLayout(
                Stream.concat(versions.stream().limit(current + 1L), Stream.of(List.copyOf(gates)))
                        .toList(),
                current + 1);
    }

    GateLayout stepped(int steps) {
        if (steps < 0 ? !canUndo() : !canRedo()) {
            throw new InputException("There is no change of the gates to " + (steps < 0 ? "undo" : "redo"));
        }
        return new GateLayout(versions, current + steps);
    }
}
