package dev.castwright.geometry.io;

import dev.castwright.geometry.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The names by which users pick a constant of an enum: {@code CITY_BLOCK} is "city-block". */
public final class Choices {
    private Choices() {}

    public static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> names(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Choices::name).toList();
    }

    /** The constant with this name in any letter case; otherwise an error that says what may be chosen. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String name) {
        int index = names(type).indexOf(name.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new InputException(
                    what + " must be one of " + String.join(", ", names(type)) + ", not '" + name + "'");
        }
        return type.getEnumConstants()[index];
    }

    /** One of a list by its rank from 1. Throws {@link InputException}, in the words given, if there is none. */
    public static <T> T ranked(List<T> all, int rank, String what, String owner) {
        return all.get(indexOfRank(rank, all.size(), what, owner));
    }

    /** The same for its index among so many. */
    public static int indexOfRank(int rank, int count, String what, String owner) {
        if (rank < 1 || rank > count) {
            throw new InputException("There is no " + what + " " + rank + "; the " + owner + " has " + count);
        }
        return rank - 1;
    }
}
