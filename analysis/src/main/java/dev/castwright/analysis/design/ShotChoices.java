package dev.castwright.analysis.design;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * What the designer has taken over of the feed system, the ejectors, the machine and the cooling. All else of them is proposed.
 *
 * @param designed whether the whole die has been designed, so that a report has its sheet
 * @param places points in the part's frame, for each element that has been placed. They stand for all of its kind
 * @param machines to choose from, or none for the generic ones
 * @param machine the name of the one to use, or empty
 */
public record ShotChoices(
        boolean designed,
        Map<Element, List<Vector3D>> places,
        List<DieCastingMachine> machines,
        String machine,
        CoolingChoices cooling) {
    public static final ShotChoices NONE = new ShotChoices(false, Map.of(), List.of(), "", CoolingChoices.NONE);

    /** What can be placed. */
    public enum Element {
        GATE,
        RUNNER,
        BISCUIT,
        OVERFLOW,
        EJECTOR
    }

    /** So many elements of one kind may be placed. */
    private static final int MOST_PLACES = 200;

    /** Throws {@link InputException} for more than one biscuit, or too many of anything. */
    public ShotChoices {
        Map<Element, List<Vector3D>> placed = new TreeMap<>(places);
        placed.values().removeIf(List::isEmpty);
        placed.forEach((element, points) -> {
            int most = element == Element.BISCUIT ? 1 : MOST_PLACES;
            if (points.size() > most) {
                throw new InputException("A die has at most " + Wording.count(most, Choices.name(element)) + ", and "
                        + points.size() + " were given");
            }
        });
        places = Collections.unmodifiableMap(placed);
        machines = List.copyOf(machines);
    }

    public ShotChoices withCooling(CoolingChoices other) {
        return new ShotChoices(designed, places, machines, machine, other);
    }

    public ShotChoices withPlace(Element element, Vector3D point) {
        Map<Element, List<Vector3D>> more = new HashMap<>(places);
        more.put(element, List.of(point));
        return new ShotChoices(designed, more, machines, machine, cooling);
    }

    public List<Vector3D> of(Element element) {
        return places.getOrDefault(element, List.of());
    }

    /** The machines that come into question. Throws {@link InputException} if one is named that is not in the list. */
    public List<DieCastingMachine> candidates() {
        List<DieCastingMachine> all = machines.isEmpty() ? MachineList.GENERIC : machines;
        List<DieCastingMachine> named = all.stream()
                .filter(each -> machine.isEmpty() || each.name().equalsIgnoreCase(machine))
                .toList();
        if (named.isEmpty()) {
            throw new InputException("There is no machine '" + machine + "'. The machines are "
                    + Wording.some(all.stream().map(DieCastingMachine::name).toList(), 12));
        }
        return named;
    }
}
