package dev.castwright.geometry.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises files that people often mistake for a mesh, so that the refusal can say what to do. */
final class ForeignFormats {
    private static final String EXPORT = ". Export the part as STEP, or else as STL, OBJ or 3MF";
    private static final Pattern NATIVE = Pattern.compile(
            ".*\\.(sldprt|sldasm|ipt|iam|catpart|catproduct|prt|asm|par|psm|f3d|f3z|fcstd|x_t|x_b|sat|sab|jt|3dm|dwg|dxf|skp|igs|iges)(\\.\\d+)?");

    private record Signature(Pattern start, String explanation) {
        Signature(String start, String explanation) {
            this(Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL), explanation);
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("\\s*<(!doctype html|html|head|body)", "a web page, not a part. Download the file again"),
            new Signature(
                    "version https://git-lfs", "a Git LFS pointer, not the part itself. Fetch it with 'git lfs pull'"),
            new Signature("[^\\r\\n]{72}S[ 0]{6}1[\\r\\n]", "an IGES file" + EXPORT),
            new Signature("ply[\\r\\n]", "a PLY file" + EXPORT),
            new Signature("glTF", "a glTF file" + EXPORT),
            new Signature("\\s*<[?a-z]", "an XML file" + EXPORT),
            new Signature("%PDF", "a PDF document" + EXPORT),
            new Signature(".PNG\\r|\\xFF\\xD8\\xFF|GIF8", "a picture" + EXPORT),
            new Signature("\\xD0\\xCF\\x11\\xE0|V5_CFV2|#UGC:", "a CAD or office program's own file" + EXPORT),
            new Signature("Rar!|7z\\xBC", "a compressed archive. Unpack it first"));

    private ForeignFormats() {}

    /** What to do about a file of a CAD system's own, which is known only by its name in lower case. */
    static Optional<String> explainByName(String name) {
        if (name.endsWith(".castwright")) {
            return Optional.of("this is a study, not a part. Open it in the window, or with 'check' or 'run'");
        }
        return NATIVE.matcher(name).matches()
                ? Optional.of("this is a CAD system's own format" + EXPORT)
                : Optional.empty();
    }

    /** What a file that starts with this text is, and what to do about it. */
    static Optional<String> explain(String head) {
        return SIGNATURES.stream()
                .filter(signature -> signature.start.matcher(head).lookingAt())
                .findFirst()
                .map(signature -> "this is " + signature.explanation);
    }
}
