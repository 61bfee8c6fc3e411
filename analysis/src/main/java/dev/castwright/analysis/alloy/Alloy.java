package dev.castwright.analysis.alloy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.Resources;
import dev.castwright.geometry.text.Decimals;
import dev.castwright.geometry.text.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An alloy's profile. The built-in ones hold typical values from suppliers' guides, and conform to no standard.
 *
 * <pre>{@code
 * Alloy zinc = Alloy.of("Zamak 3").with(Map.of("minWall", 0.5));
 * }</pre>
 *
 * @param values every one of them, each above zero
 */
@PublicApi
public record Alloy(String name, Map<AlloyValue, Double> values) {
    /** The built-in profiles, the default first. */
    public static final List<String> NAMES = List.of("A380", "ADC12", "A360", "Zamak 3", "AZ91D");

    public static final String ENDING = "alloy";

    private static final Map<String, String> FAMILIES =
            Map.of("aluminium", "A380", "aluminum", "A380", "zinc", "Zamak 3", "magnesium", "AZ91D");
    private static final Pattern SETTING = Pattern.compile("([^=:]+?)\\s*[=:]\\s*(.*)");

    /** Each is read on first use, since one may name another as its base. */
    private static final Map<String, Lazy<Alloy>> BUILT_IN = NAMES.stream()
            .collect(Collectors.toMap(
                    Alloy::lookupKey,
                    name -> new Lazy<>(progress ->
                            parse(name, Resources.text(Alloy.class, name.replace(' ', '-') + "." + ENDING)))));

    public static final Alloy DEFAULT = of(NAMES.get(0));

    public Alloy {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** A built-in profile by its name or its metal's, or else the one in a file. Throws {@link InputException} if it is neither. */
    public static Alloy of(String nameOrFile) {
        return builtIn(nameOrFile).orElseGet(() -> {
            if (!new File(nameOrFile).exists() && !FileNames.hasEnding(nameOrFile, ENDING)) {
                throw unknown(nameOrFile, ", and a profile's file ends in ." + ENDING);
            }
            Path file = Path.of(nameOrFile);
            String text = TextFile.read(file);
            try {
                return parse(FileNames.stem(file), text);
            } catch (InputException mistake) {
                throw InputException.in(file, String.valueOf(mistake.getMessage()));
            }
        });
    }

    public double get(AlloyValue value) {
        return Objects.requireNonNull(
                (value.isOptional() && !values.containsKey(value) ? DEFAULT : this).values.get(value));
    }

    /** The profile with other numbers for some keys. Throws {@link InputException} for a key or a number that does not fit. */
    public Alloy with(Map<?, ?> changes) {
        Map<AlloyValue, Double> changed = new HashMap<>(values);
        changes.forEach((key, raw) -> {
            AlloyValue value = AlloyValue.ofKey(String.valueOf(key));
            double number = Decimals.parse(String.valueOf(raw).strip());
            if (!(number > 0 && Double.isFinite(number))) {
                throw new InputException("'" + value.key() + "' must be a number above zero, not '" + raw + "'");
            }
            changed.put(value, number);
        });
        return new Alloy(name, changed);
    }

    /** The values by their keys, in their order. */
    public Map<String, Object> byKey() {
        Map<String, Object> named = new LinkedHashMap<>();
        values.forEach((value, number) -> named.put(value.key(), number));
        return named;
    }

    /** The built-in profile of its name, or else the default. */
    public Alloy base() {
        return builtIn(name).orElse(DEFAULT);
    }

    /** The values in which it differs from its base, by their keys. */
    public Map<String, Object> changes() {
        Map<String, Object> changes = byKey();
        changes.entrySet().removeAll(base().byKey().entrySet());
        return changes;
    }

    /** Its name, and whether a built-in one has been changed. */
    public String title() {
        return NAMES.contains(name) && !changes().isEmpty() ? name + ", changed" : name;
    }

    /** The text of a file that holds it. */
    public String text() {
        return values.entrySet().stream()
                .map(entry -> "# " + entry.getKey().help() + "\n"
                        + entry.getKey().key() + " = " + Wording.number(entry.getValue(), 15) + "\n")
                .collect(Collectors.joining("\n"));
    }

    private static Optional<Alloy> builtIn(String name) {
        return Optional.ofNullable(BUILT_IN.get(lookupKey(FAMILIES.getOrDefault(lookupKey(name), name))))
                .map(alloy -> alloy.get(Progress.silent()));
    }

    private static Alloy parse(String name, String text) {
        Map<AlloyValue, Double> base = Map.of();
        Alloy own = new Alloy(name, Map.of());
        List<String> lines = text.lines()
                .map(line -> line.replaceFirst("#.*", "").replace('\u00A0', ' ').strip())
                .toList();
        for (int at = 0; at < lines.size(); at++) {
            Matcher setting = SETTING.matcher(lines.get(at));
            try {
                if (setting.matches() && setting.group(1).equalsIgnoreCase("base")) {
                    base = builtIn(setting.group(2)).orElseThrow(() -> unknown(setting.group(2), "")).values;
                } else if (setting.matches() && !own.values.containsKey(AlloyValue.ofKey(setting.group(1)))) {
                    own = own.with(Map.of(setting.group(1), setting.group(2)));
                } else if (!lines.get(at).isEmpty()) {
                    throw new InputException(
                            setting.matches()
                                    ? "'" + setting.group(1) + "' is given twice"
                                    : "write a name, '=' and a number");
                }
            } catch (InputException mistake) {
                throw new InputException("line " + (at + 1) + ": " + mistake.getMessage());
            }
        }
        Map<AlloyValue, Double> whole = new HashMap<>(new Alloy(name, base).with(own.byKey()).values);
        for (AlloyValue value : AlloyValue.values()) {
            if (!whole.containsKey(value) && value.isOptional()) {
                whole.put(value, DEFAULT.get(value));
            } else if (!whole.containsKey(value)) {
                throw new InputException(
                        "it has no '" + value.key() + "'. Give that, or start with 'base = " + NAMES.get(0) + "'");
            }
        }
        return new Alloy(name, whole);
    }

    private static InputException unknown(String name, String more) {
        return new InputException(
                "There is no alloy '" + name + "'. The alloys are " + String.join(", ", NAMES) + more);
    }

    /** The same for all spellings of a name, such as "Zamak 3" and "zamak-3". */
    private static String lookupKey(String name) {
        return name.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
    }
}
