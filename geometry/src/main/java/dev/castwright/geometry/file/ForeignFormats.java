package dev.castwright.geometry.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises files that people often mistake for a mesh, so that the refusal can say what to do. */
final class ForeignFormats {
    private static final String EXPORT = ". Export the part as STL, OBJ or 3MF";

    private record Signature(Pattern start, String explanation) {
        Signature(String start, String explanation) {
            this(Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), explanation);
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("\\s*<(!doctype html|html|head|body)", "a web page, not a part. Download the file again"),
            new Signature(
                    "version https://git-lfs", "a Git LFS pointer, not the part itself. Fetch it with 'git lfs pull'"),
            new Signature("\\s*ISO-10303-21", "a STEP file, which this version cannot read" + EXPORT),
            new Signature("[^\\r\\n]{72}S[ 0]{6}1[\\r\\n]", "an IGES file" + EXPORT),
            new Signature("ply[\\r\\n]", "a PLY file" + EXPORT),
            new Signature("glTF", "a glTF file" + EXPORT),
            new Signature("\\s*<[?a-z]", "an XML file" + EXPORT),
            new Signature("%PDF", "a PDF document" + EXPORT),
            new Signature(".PNG\\r|\\xFF\\xD8\\xFF|GIF8", "a picture" + EXPORT),
            new Signature("\\xD0\\xCF\\x11\\xE0|V5_CFV2|#UGC:", "a CAD or office program's own file" + EXPORT),
            new Signature("\\x1F[\\x8B\u2039]|Rar!|7z\\xBC", "a compressed archive. Unpack it first"));

    private ForeignFormats() {}

    /** What a file that starts with this text is, and what to do about it. */
    static Optional<String> explain(String head) {
        return SIGNATURES.stream()
                .filter(signature -> signature.start.matcher(head).lookingAt())
                .findFirst()
                .map(signature -> "this is " + signature.explanation);
    }
}
