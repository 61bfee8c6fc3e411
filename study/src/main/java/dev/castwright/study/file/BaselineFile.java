package dev.castwright.study.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.castwright.analysis.design.KnownSpot;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.file.TextFile;
import dev.castwright.study.check.Baseline;
import dev.castwright.study.check.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a baseline from what {@code check --json} printed, which has a line for each part. */
public final class BaselineFile {
    public static final String ENDING = "json";

    private BaselineFile() {}

    /** The baseline of the part with a file's name, or of the only part. Throws {@link InputException} if the file is no such output. */
    public static Optional<Baseline> read(Path file, Path part, boolean onlyPart) {
        List<JsonField> checks = new ArrayList<>();
        try (MappingIterator<JsonNode> values =
                new ObjectMapper().readerFor(JsonNode.class).readValues(TextFile.read(file))) {
            while (values.hasNextValue()) {
                checks.add(new JsonField(file, "", values.nextValue()));
            }
        } catch (IOException unreadable) {
            throw InputException.in(
                    file,
                    (unreadable instanceof JsonProcessingException fault && fault.getLocation() != null
                                    ? "line " + fault.getLocation().getLineNr() + ": "
                                    : "")
                            + "it is not JSON. Write it with: castwright check --json");
        }
        if (checks.isEmpty()) {
            throw InputException.in(file, "it is empty. Write it with: castwright check --json");
        }
        return (onlyPart && checks.size() == 1
                        ? Optional.of(checks.get(0))
                        : revisionOf(part, checks, check -> check.get("file").text()))
                .filter(check -> check.optional("error").isEmpty())
                .map(BaselineFile::baseline);
    }

    /**
     * Of the things with a part's file name, the one whose folders are most like the part's. Throws {@link InputException} if that
     * leaves a choice.
     */
    public static <T> Optional<T> revisionOf(Path part, List<T> earlier, Function<T, String> pathOf) {
        List<String> wanted = namesUpwards(part.toAbsolutePath().normalize().toString());
        TreeMap<Integer, List<T>> byLikeness = earlier.stream()
                .collect(Collectors.groupingBy(
                        each -> sharedNames(wanted, namesUpwards(pathOf.apply(each))),
                        TreeMap::new,
                        Collectors.toList()));
        if (byLikeness.isEmpty() || byLikeness.lastKey() == 0) {
            return Optional.empty();
        }
        List<T> likest = byLikeness.lastEntry().getValue();
        List<String> paths = likest.stream().map(pathOf).distinct().toList();
        if (paths.size() > 1) {
            throw InputException.in(
                    part,
                    "its baseline could be any of " + String.join(", ", paths)
                            + ". Keep it in a folder that is named as one of theirs is");
        }
        return Optional.of(likest.get(0));
    }

    /** The file's own name comes first. The path may have been written on another system. */
    private static List<String> namesUpwards(String path) {
        List<String> names = new ArrayList<>(List.of(path.split("[/\\\\]", -1)));
        Collections.reverse(names);
        return names;
    }

    private static int sharedNames(List<String> one, List<String> other) {
        return (int) IntStream.range(0, Math.min(one.size(), other.size()))
                .takeWhile(at -> one.get(at).equals(other.get(at)))
                .count();
    }

    private static Baseline baseline(JsonField check) {
        List<Baseline.KnownPlace> places = new ArrayList<>();
        check.get("findings").list().forEach(finding -> addPlaces(finding, true, places));
        check.get("accepted").list().forEach(finding -> addPlaces(finding, false, places));
        return new Baseline(places);
    }

    private static void addPlaces(JsonField finding, boolean listed, List<Baseline.KnownPlace> places) {
        Severity severity = finding.get("severity").choice(Severity.class);
        for (JsonField place : finding.get("places").list()) {
            List<KnownSpot> spots =
                    place.get("spots").list().stream().map(DesignJson::spot).toList();
            if (spots.isEmpty()) {
                throw place.fault("it has no spots");
            }
            places.add(new Baseline.KnownPlace(
                    finding.get("rule").text(), severity, place.get("name").text(), spots, listed));
            for (JsonField symptom : place.get("symptoms").list()) {
                places.add(new Baseline.KnownPlace(
                        symptom.get("rule").text(), severity, "", List.of(DesignJson.spot(symptom)), false));
            }
        }
    }
}
