package dev.castwright.scripting.study;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.analysis.option.Options;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user has decided about a part, apart from how to look at it.
 *
 * @param options those with which each analysis, by its name, was last shown
 */
public record Decisions(List<Gate> gates, Alloy alloy, Map<String, Options> options) {
    public static final Decisions NONE = new Decisions(List.of(), Alloy.DEFAULT, Map.of());

    public Decisions {
        gates = List.copyOf(gates);
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public Options options(String analysis) {
        return options.getOrDefault(analysis, Options.NONE);
    }

    Decisions withGates(List<Gate> newGates) {
        return new Decisions(newGates, alloy, options);
    }

    Decisions withAlloy(Alloy newAlloy) {
        return new Decisions(gates, newAlloy, options);
    }

    Decisions withoutOptions() {
        return new Decisions(gates, alloy, Map.of());
    }

    /** With the options of an inquiry in place of those that it had. */
    Decisions after(Inquiry inquiry) {
        Map<String, Options> changed = new HashMap<>(options);
        changed.compute(
                inquiry.name(),
                (name, old) -> inquiry.options().data().asMap().isEmpty()
                        ? null
                        : inquiry.options().data());
        return new Decisions(gates, alloy, changed);
    }
}
