package dev.castwright.web;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.text.Wording;
import dev.castwright.study.file.Openable;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A link of the form {@code castwright://open?url=ADDRESS}. It names one part or study, and can say nothing else.
 *
 * @param address HTTPS, or HTTP on this computer
 */
public record Link(URI address) {
    private static final String SCHEME = "castwright:";

    /** Browsers on Windows put a slash before the query. */
    private static final Pattern FORM = Pattern.compile("(?i:castwright://open)/?\\?url=([^\\s\"&#]+)");

    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern AFTER_HOST = Pattern.compile("(?s)((?:\\w+:)?//[^/]*)?(.*)");

    /** What browsers leave unescaped in an address, and {@link URI} refuses. */
    private static final Pattern LEFT_BY_BROWSERS = Pattern.compile("[ \\[\\]^`{|}]");

    /** A name that is empty, would be hidden or read as a flag, or is that of a device on Windows. */
    private static final Pattern UNSAFE_STEM = Pattern.compile("(?i)([-. ].*)?|(con|prn|aux|nul|com.|lpt.) *(\\..*)?");

    private static final int LONGEST_LINK = 4000;

    /** In characters. In any script, that stays under the 255 bytes that file systems allow. */
    private static final int LONGEST_NAME = 60;

    /** Throws {@link InputException} unless the address is one that may be fetched, and names a part or a study. */
    public Link {
        requireFetchable(address);
        if (!Openable.isNamed(address.getPath())) {
            throw new InputException("The link to " + address.getHost()
                    + " was refused: it names no STEP, STL, OBJ or 3MF file, and no study");
        }
    }

    /** Whether some text claims to be a link, so that it must be read as nothing else. */
    public static boolean isMeant(String text) {
        return text.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    /** Throws {@link InputException} unless it is a link and nothing more. */
    public static Link parse(String text) {
        Matcher form = FORM.matcher(text);
        if (text.length() > LONGEST_LINK || !form.matches()) {
            throw new InputException(
                    "The link was refused: it must be castwright://open?url= and one encoded address, in up to "
                            + Wording.count(LONGEST_LINK, "character"));
        }
        try {
            return new Link(address(URLDecoder.decode(form.group(1).replace("+", "%2B"), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException malformed) {
            throw new InputException("The link was refused: its address is malformed");
        }
    }

    /** The address's last word, made safe as the name of a file on any system. */
    public String fileName() {
        String name = address.getPath().replaceFirst("(?s).*/", "").replaceAll("[\\\\:*?\"<>|\\p{C}]", "_");
        int dot = name.lastIndexOf('.');
        String stem = name.substring(0, dot)
                .codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        return (UNSAFE_STEM.matcher(stem).matches() ? "_" : "") + stem + name.substring(dot);
    }

    /** An address as browsers and servers write them. Throws {@link IllegalArgumentException} if it is none. */
    static URI address(String text) {
        return URI.create(AFTER_HOST
                .matcher(text)
                .replaceFirst(parts -> Matcher.quoteReplacement(
                        Objects.requireNonNullElse(parts.group(1), "") + escaped(parts.group(2)))));
    }

    private static String escaped(String pathAndQuery) {
        return LEFT_BY_BROWSERS
                .matcher(pathAndQuery)
                .replaceAll(mark -> "%" + Integer.toHexString(mark.group().charAt(0)));
    }

    static void requireFetchable(URI address) {
        boolean secure = "https".equalsIgnoreCase(address.getScheme());
        if (address.getHost() == null
                || !(secure || ("http".equalsIgnoreCase(address.getScheme()) && isLoopback(address)))) {
            throw new InputException("The link" + (address.getHost() == null ? "" : " to " + address.getHost())
                    + " was refused: an address must start with https://, unless it is http:// on this computer");
        }
        if (address.getRawUserInfo() != null || address.getPort() > Character.MAX_VALUE) {
            throw new InputException("The link to " + address.getHost()
                    + " was refused: its address holds a user name or an impossible port");
        }
    }

    /** Judged by the text alone, since a name's server can answer differently each time. */
    static boolean isLoopback(URI address) {
        return LOOPBACK.matcher(address.getHost()).matches();
    }

    /** The host, with the port if one is given. */
    static String host(URI address) {
        return address.getRawAuthority().toLowerCase(Locale.ROOT);
    }
}
