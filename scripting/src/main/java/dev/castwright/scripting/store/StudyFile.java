package dev.castwright.scripting.store;

import dev.castwright.geometry.FileNames;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Wording;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.rendering.picture.OutputFile;
import dev.castwright.scripting.study.Study;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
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
    static void write(Path file, Study.State state, Progress progress) {
        Map<Path, String> folders = new LinkedHashMap<>();
        String index = StudyWriter.json(
                state,
                part -> folders.computeIfAbsent(part, any -> "parts/" + (folders.size() + 1) + "/")
                        + part.getFileName());
        OutputFile.write(file, ENDING, bytes -> {
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                zip.putNextEntry(new ZipEntry(INDEX));
                zip.write(index.getBytes(StandardCharsets.UTF_8));
                long size = 0;
                for (Map.Entry<Path, String> folder : folders.entrySet()) {
                    for (Path part : PartFile.filesOf(folder.getKey())) {
                        progress.stopIfCancelled();
                        size += Files.size(part);
                        requireRoom(file, size);
                        zip.putNextEntry(new ZipEntry(folder.getValue() + part.getFileName()));
                        Files.copy(part, zip);
                    }
                }
            }
        });
    }

    /** Its parts are unpacked into a folder that lasts until the program ends. */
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
            Map<String, Path> parts = new HashMap<>();
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            copy(zip, index, json, progress);
            StudyReader reader = new StudyReader(file, json.toByteArray(), parts);
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> PART_ENTRY.matcher(entry.getName()).matches())
                    .toList();
            requireRoom(file, (long) entries.stream()
                    .mapToDouble(entry -> Math.max(0, entry.getSize()))
                    .sum());
            Path folder = temporary(Files.createTempDirectory("castwright"));
            for (ZipEntry entry : entries) {
                parts.put(entry.getName(), unpack(zip, entry, folder, progress));
            }
            return reader;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw InputException.in(
                    file, "it is not a study, or it is damaged or cut short (" + damaged.getMessage() + ")");
        } catch (IOException failure) {
            throw InputException.in(file, failure);
        }
    }

    private static Path unpack(ZipFile zip, ZipEntry entry, Path folder, Progress progress) throws IOException {
        List<String> steps = List.of(entry.getName().split("/", -1));
        Path own = temporary(Files.createDirectories(folder.resolve(steps.get(1))));
        // A name from another system may hold what Windows does not allow.
        Path part = temporary(own.resolve(
                File.separatorChar == '\\' ? steps.get(2).replaceAll("[<>:\"|?*\\p{Cntrl}]", "_") : steps.get(2)));
        try (OutputStream bytes = Files.newOutputStream(part)) {
            copy(zip, entry, bytes, progress);
        }
        return part;
    }

    /** No more than the entry says it holds, and checked against its sum. */
    private static void copy(ZipFile zip, ZipEntry entry, OutputStream to, Progress progress) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.getSize();
            for (int count = bytes.read(buffer); count >= 0 && left >= 0; count = bytes.read(buffer)) {
                progress.stopIfCancelled();
                to.write(buffer, 0, count);
                left -= count;
            }
            if (left != 0 || bytes.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " does not match its checksum");
            }
        }
    }

    private static void requireRoom(Path file, long size) {
        if (size > MAX_PART_BYTES) {
            throw InputException.in(
                    file, "its parts are larger than the limit of " + Wording.count(MAX_PART_BYTES, "byte"));
        }
    }

    private static Path temporary(Path path) {
        path.toFile().deleteOnExit();
        return path;
    }
}
