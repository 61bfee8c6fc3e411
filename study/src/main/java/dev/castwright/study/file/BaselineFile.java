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
import java.util.List;
import java.util.Optional;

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
        return checks.stream()
                .filter(check -> (onlyPart && checks.size() == 1)
                        || check.get("file")
                                .text()
                                .replaceFirst(".*[/\\\\]", "")
                                .equals(String.valueOf(part.getFileName())))
                .filter(check -> check.optional("error").isEmpty())
                .findFirst()
                .map(BaselineFile::baseline);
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
