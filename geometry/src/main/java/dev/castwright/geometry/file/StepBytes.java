package dev.castwright.geometry.file;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.io.FileNames;
import dev.castwright.geometry.text.Wording;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The plain bytes of a STEP file that may be gzipped, zipped, or in a wide encoding. */
final class StepBytes {
    static final int MAX_BYTES = 1_000_000_000;

    /** The text is held twice while it is unpacked, beside its index and its triangles. */
    private static final int HEAP_PER_BYTE = 5;

    private static final Pattern START = Pattern.compile("(?is)\\s*+(?:/\\*.*?\\*/\\s*+)?ISO-10303-21");
    private static final Pattern NAME = Pattern.compile("(?i).*\\.(step|stp|p21)");

    private StepBytes() {}

    /** Whether a file that starts with these bytes is STEP, or is packed and may be. */
    static boolean mayBe(Path file, byte[] head) {
        boolean zipped = isZip(head) && FileNames.hasEnding(file.toString(), "stpz");
        return zipped
                || isGzip(head)
                || START.matcher(TextEncoding.keywords(head)).lookingAt();
    }

    static byte[] of(Path file) {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            stream.mark(4);
            byte[] magic = stream.readNBytes(4);
            stream.reset();
            if (!isGzip(magic) && !isZip(magic)) {
                requireRoom(file, Files.size(file));
                return plain(file, Files.readAllBytes(file));
            }
            long size = unpackedSize(file, isGzip(magic), stream);
            try (InputStream unpacked = unpack(file, isGzip(magic), Files.newInputStream(file))) {
                return plain(file, unpacked.readNBytes((int) size));
            }
        } catch (ZipException | EOFException damaged) {
            throw InputException.in(file, "the compressed file is cut short or damaged");
        } catch (IOException failure) {
            throw InputException.in(file, failure);
        }
    }

    /** Counted by unpacking, as nothing that a packed file declares can be trusted. Throws once it is past the limit. */
    private static long unpackedSize(Path file, boolean gzipped, InputStream packed) throws IOException {
        long size = 0;
        try (InputStream unpacked = unpack(file, gzipped, packed)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = 0; count >= 0; count = unpacked.read(buffer)) {
                size += count;
                requireRoom(file, size);
            }
        }
        return size;
    }

    private static InputStream unpack(Path file, boolean gzipped, InputStream packed) throws IOException {
        if (gzipped) {
            return new GZIPInputStream(packed, 1 << 16);
        }
        ZipInputStream zip = new ZipInputStream(packed, StandardCharsets.ISO_8859_1);
        ZipEntry entry = zip.getNextEntry();
        if (entry == null || !NAME.matcher(entry.getName()).matches()) {
            throw InputException.in(
                    file, "the archive does not start with a STEP file. Unpack it, and open the part itself");
        }
        return zip;
    }

    private static byte[] plain(Path file, byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, PartFile.HEAD_BYTES));
        if (!START.matcher(TextEncoding.keywords(head)).lookingAt()) {
            throw InputException.in(file, "its content is not STEP. If it is an archive, unpack it first");
        }
        boolean wide = TextEncoding.of(head).bytesPerCharacter() > 1;
        return wide ? TextEncoding.decode(bytes).getBytes(StandardCharsets.UTF_8) : bytes;
    }

    private static void requireRoom(Path file, long size) {
        long limit = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
        if (size > limit) {
            throw InputException.in(file, "its text is larger than the limit of " + Wording.count(limit, "byte"));
        }
    }

    private static boolean isGzip(byte[] head) {
        return head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    }

    private static boolean isZip(byte[] head) {
        return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3;
    }
}
