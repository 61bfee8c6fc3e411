package dev.castwright.geometry.step;

import dev.castwright.geometry.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The surface colours that a file gives its solids and faces. They are a nicety, so a damaged style is passed over. */
final class Colours {
    private static final int MOST_STYLE_DEPTH = 9;
    private static final int MOST_VISITS = 200;
    private static final Map<String, Integer> NAMED = Map.of(
            "red", 0xFF0000, "green", 0x00FF00, "blue", 0x0000FF, "yellow", 0xFFFF00, "magenta", 0xFF00FF, "cyan",
            0x00FFFF, "black", 0, "white", 0xFFFFFF);

    private final Map<Long, Entity> styleOfItem = new HashMap<>();

    Colours(StepFile file) {
        for (Entity styled : file.all("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM")) {
            if (styled.has(2) && styled.value(2) instanceof EntityParser.Reference item) {
                styleOfItem.merge(
                        item.id(), styled, (earlier, later) -> later.is("OVER_RIDING_STYLED_ITEM") ? later : earlier);
            }
        }
    }

    /** The item's colour as 0xRRGGBB, or null. */
    @Nullable
    Integer of(Entity item) {
        Entity styled = styleOfItem.get(item.id());
        try {
            return styled == null ? null : search(styled.entities(1));
        } catch (InputException damaged) {
            return null;
        }
    }

    private static @Nullable Integer search(List<Entity> styles) {
        Deque<Entity> waiting = new ArrayDeque<>(styles);
        for (int visit = 0; visit < MOST_VISITS && !waiting.isEmpty(); visit++) {
            Entity style = waiting.poll();
            if (style.is("COLOUR_RGB")) {
                return IntStream.rangeClosed(1, 3)
                        .map(place -> (int) Math.round(255 * Math.max(0, Math.min(1, style.number(place)))))
                        .reduce(0, (colour, channel) -> (colour << 8) | channel);
            }
            if (style.is("DRAUGHTING_PRE_DEFINED_COLOUR")) {
                return NAMED.get(style.text(0));
            }
            if (style.depth() < MOST_STYLE_DEPTH && !style.is("CURVE_STYLE") && !style.is("POINT_STYLE")) {
                waiting.addAll(style.references());
            }
        }
        return null;
    }
}
