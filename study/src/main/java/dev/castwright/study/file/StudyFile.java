package dev.castwright.study.file;

import dev.castwright.analysis.option.Options;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.ResultCommand;
import dev.castwright.study.Study;
import dev.castwright.study.StudyState;
import dev.castwright.study.source.FileCopy;
import dev.castwright.study.source.PackedBytes;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A study's file: a zip of {@code study.json} and the parts' own files, each set of them in a numbered folder under
 * {@code parts}. It holds data, and never code.
 */
public final class StudyFile {
    public static final String ENDING = "castwright";

    private static final String INDEX = "study.json";
    private static final Pattern PART_ENTRY = Pattern.compile("parts/\\d{1,4}/(?!\\.\\.?$)[^/\\\\\\x00]+");
    private static final int MAX_INDEX_BYTES = 20_000_000;
    private static final long MAX_PART_BYTES = 4_000_000_000L;
    private static final int MAX_ENTRIES = 10_000;

    private StudyFile() {}

    /** By its name alone. */
    public static boolean is(Path file) {
        return FileNames.hasEnding(file.toString(), ENDING);
    }

    /** Writes it whole or not at all. */
    static void write(Path file, Study.Snapshot state, Progress progress) {
        Map<FileCopy, String> folders = new LinkedHashMap<>();
        String index = StudyWriter.json(
                state,
                part -> folders.computeIfAbsent(part, any -> "parts/" + (folders.size() + 1) + "/")
                        + part.file().getFileName());
        byte[] settings = index.getBytes(StandardCharsets.UTF_8);
        if (settings.length > MAX_INDEX_BYTES) {
            throw InputException.in(
                    file,
                    "the study is past the limit of " + Wording.count(MAX_INDEX_BYTES, "byte")
                            + " of settings, and could not be opened again. Accept fewer places");
        }
        requireRoom(
                file,
                folders.keySet().stream()
                        .flatMap(part -> part.contents().values().stream())
                        .mapToLong(PackedBytes::size)
                        .sum());
        OutputFile.write(file, ENDING, bytes -> {
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.putNextEntry(new ZipEntry(INDEX));
                zip.write(settings);
                for (Map.Entry<FileCopy, String> folder : folders.entrySet()) {
                    for (Map.Entry<String, PackedBytes> part :
                            folder.getKey().contents().entrySet()) {
                        progress.stopIfCancelled();
                        zip.putNextEntry(new ZipEntry(folder.getValue() + part.getKey()));
                        part.getValue().writeTo(zip);
                    }
                }
            }
        });
    }

    /**
     * What a study holds, with nothing worked out. Throws {@link InputException} if it cannot be read.
     *
     * @param check as for {@link Openable#command}
     */
    public static StudyState state(Path file, Function<Options, ResultCommand> check, Progress progress) {
        return read(file, progress).studyState(check);
    }

    /** Its parts are taken into memory, so that nothing depends on the file afterwards. */
    static StudyReader read(Path file, Progress progress) {
        if (Files.isDirectory(file)) {
            throw InputException.in(file, "this is a folder, not a study");
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8)) {
            ZipEntry index = zip.getEntry(INDEX);
            if (index == null) {
                throw InputException.in(file, "it is not a study, since it has no " + INDEX);
            }
            if (zip.size() > MAX_ENTRIES || index.getSize() > MAX_INDEX_BYTES) {
                throw InputException.in(
                        file,
                        "it is past the limits of " + Wording.count(MAX_ENTRIES, "file") + " and "
                                + Wording.count(MAX_INDEX_BYTES, "byte") + " of settings");
            }
            Map<String, PackedBytes> parts = new HashMap<>();
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            content(zip, index, progress).writeTo(json);
            StudyReader reader = new StudyReader(file, json.toByteArray(), parts);
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> PART_ENTRY.matcher(entry.getName()).matches())
                    .toList();
            requireRoom(file, (long) entries.stream()
                    .mapToDouble(entry -> Math.max(0, entry.getSize()))
                    .sum());

            for (ZipEntry entry : entries) {
                parts.put(entry.getName(), content(zip, entry, progress));
            }
            return reader;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw InputException.in(
                    file, "it is not a study, or it is damaged or cut short (" + damaged.getMessage() + ")");
        } catch (IOException failure) {
            throw InputException.in(file, failure);
        }
    }

    /** No more than the entry says it holds, and checked against its sum. */
    private static PackedBytes content(ZipFile zip, ZipEntry entry, Progress progress) throws IOException {
        try (InputStream bytes = zip.getInputStream(entry)) {
            PackedBytes content = PackedBytes.of(bytes, entry.getSize(), progress);
            if (content.size() != entry.getSize() || content.checksum() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " does not match its checksum");
            }
            return content;
        }
    }

    private static void requireRoom(Path file, long size) {
        if (size > MAX_PART_BYTES) {
            throw InputException.in(
                    file, "its parts are larger than the limit of " + Wording.count(MAX_PART_BYTES, "byte"));
        }
    }
}
