package dev.castwright.geometry.file;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.text.GuessedEncoding;
import dev.castwright.geometry.text.Wording;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The ZIP container of a 3MF file, which hands out its entries as XML and counts what it unpacks. */
final class ThreeMfArchive implements AutoCloseable {
    static final long MAX_UNZIPPED_BYTES = 2_000_000_000L;
    private static final int MAX_XML_DEPTH = 100;

    /** The parser holds a whole tag or comment in memory. */
    private static final int MAX_TOKEN_BYTES = 10_000_000;

    private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    /** Hears of each element as it opens. */
    @FunctionalInterface
    interface ElementReader {
        void read(XMLStreamReader element);
    }

    private final Path file;
    private final ZipFile zip;
    private final Progress progress;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private long declaredBytes;
    private long unzippedBytes;
    private long tokenStart;

    ThreeMfArchive(Path file, Progress progress) throws IOException {
        this.file = file;
        this.progress = progress;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException damaged) {
            throw InputException.in(file, "the 3MF archive is cut short or damaged (" + damaged.getMessage() + ")");
        }
        zip.stream().forEach(entry -> entries.put(key(inUtf8(entry.getName())), entry));
    }

    /** An entry's name in the one spelling by which it is looked up. */
    static String key(String name) {
        String plain = PERCENT_ESCAPES
                .matcher(name)
                .replaceAll(escapes -> Matcher.quoteReplacement(
                        new String(HexFormat.of().parseHex(escapes.group().replace("%", "")), StandardCharsets.UTF_8)));
        return Normalizer.normalize(plain, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^/+", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Some writers put UTF-8 in a name without setting the flag that says so. */
    private static String inUtf8(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        boolean isBytes = name.chars().allMatch(letter -> letter < 256);
        return isBytes && GuessedEncoding.isUtf8(bytes) ? new String(bytes, StandardCharsets.UTF_8) : name;
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The entry that the package names as its model, or else the usual one. */
    String rootModel() throws IOException {
        List<String> candidates = new ArrayList<>();
        if (entries.containsKey("_rels/.rels")) {
            read("_rels/.rels", element -> {
                String type = element.getAttributeValue(null, "Type");
                String target = element.getAttributeValue(null, "Target");
                if (type != null && target != null && type.endsWith("/3dmodel")) {
                    candidates.add(key(target));
                }
            });
        }
        candidates.add("3d/3dmodel.model");
        return candidates.stream()
                .filter(entries::containsKey)
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        file, "this is a ZIP archive with no 3MF model in it. Unpack it, and open the part itself"));
    }

    /** Hands each of an entry's elements to the reader. */
    void read(String key, ElementReader reader) throws IOException {
        ZipEntry entry = entries.get(key);
        if (entry == null) {
            throw InputException.in(file, "it refers to '" + key + "', which is not in the archive");
        }
        declaredBytes += Math.min(entry.getSize(), MAX_UNZIPPED_BYTES + 1);
        if (declaredBytes > MAX_UNZIPPED_BYTES) {
            throw fault(key, "it unzips to more than the limit of " + Wording.count(MAX_UNZIPPED_BYTES, "byte"));
        }
        try (InputStream bytes = new BufferedInputStream(counted(key, zip.getInputStream(entry)))) {
            XMLStreamReader xml = parser(bytes);
            while (xml.hasNext()) {
                tokenStart = unzippedBytes;
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.read(xml);
                }
            }
        } catch (XMLStreamException malformed) {
            String line = malformed.getLocation() == null
                    ? ""
                    : ", line " + malformed.getLocation().getLineNumber();
            throw fault(
                    key + line,
                    "the XML is damaged: "
                            + String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    /** A document type is not honoured, so no entity can expand or reach outside the file. The stream must support marks. */
    private static XMLStreamReader parser(InputStream bytes) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MAX_XML_DEPTH);
        bytes.mark(4);
        TextEncoding encoding = TextEncoding.of(bytes.readNBytes(4));
        bytes.reset();
        bytes.skipNBytes(encoding.markLength());
        Charset charset =
                encoding.charset().equals(StandardCharsets.ISO_8859_1) ? StandardCharsets.UTF_8 : encoding.charset();
        return factory.createXMLStreamReader(new InputStreamReader(bytes, charset));
    }

    InputException fault(String place, String cause) {
        return InputException.in(file, place + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** An archive can lie about an entry's size, so the bytes are counted as they come. */
    private InputStream counted(String key, InputStream source) {
        return new FilterInputStream(source) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unzippedBytes += Math.max(0, count);
                if (unzippedBytes > declaredBytes) {
                    throw fault(key, "it unzips to more than the archive says; the file is damaged");
                }
                if (unzippedBytes - tokenStart > MAX_TOKEN_BYTES) {
                    throw fault(
                            key,
                            "a tag or a comment is longer than the limit of " + Wording.count(MAX_TOKEN_BYTES, "byte"));
                }
                progress.report(unzippedBytes / (double) Math.max(1, declaredBytes));
                return count;
            }
        };
    }
}
