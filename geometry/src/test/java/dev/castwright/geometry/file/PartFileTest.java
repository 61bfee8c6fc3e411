package dev.castwright.geometry.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.LengthUnit;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartFileTest {
    private static final TriangleMesh PLATE = Shapes.box(-0.5, 0, 0, 149.5, 100, 2.5);
    private static final double VOLUME = 150 * 100 * 2.5;
    private static final String TEXT = Saved.textStl("plate", PLATE);
    private static final String OBJ = Saved.obj(PLATE);
    private static final byte[] BINARY = Saved.binaryStl(PLATE);

    @TempDir
    Path folder;

    static Stream<Arguments> ordinaryFiles() {
        return Stream.of(
                Arguments.of("binary.stl", BINARY),
                Arguments.of("solid-header.stl", patched(0, "solid plate\nfacet normal".getBytes(UTF_8))),
                Arguments.of(
                        "xml-header.stl",
                        Arrays.copyOf(patched(0, "<stl by some tool>".getBytes(UTF_8)), BINARY.length + 3)),
                Arguments.of("padded.stl", Arrays.copyOf(patched(0, "solid plate".getBytes(UTF_8)), BINARY.length + 3)),
                Arguments.of("no-count.stl", patched(80, new byte[4])),
                Arguments.of("misnamed.obj", BINARY),
                text("text.stl", TEXT),
                text("mark-crlf.stl", "\uFEFF" + TEXT.replace("\n", "\r\n")),
                text("old-mac.stl", TEXT.replace('\n', '\r')),
                text("UPPER.STL", TEXT.toUpperCase(Locale.ROOT)),
                text("commas.stl", TEXT.replace('.', ',')),
                text("fortran.stl", TEXT.replace("100.0", "1.0D+02")),
                text("one-line.stl", TEXT.replace('\n', ' ')),
                text("dos-end.stl", TEXT + "\u001A"),
                text("nan-normals.stl", TEXT.replace("normal 0 0 0", "normal -1.#IND nan 0")),
                text("keyword-in-name.stl", TEXT.replace("plate", "my solid facet test")),
                text("no-endsolid.stl", TEXT.replace("endsolid plate\n", "")),
                text("no-break-spaces.stl", TEXT.replace(' ', '\u00A0')),
                Arguments.of("utf16.stl", TEXT.getBytes(UTF_16)),
                Arguments.of("utf16-unmarked.stl", TEXT.getBytes(UTF_16LE)),
                text("plain.obj", OBJ),
                text(
                        "dressed.obj",
                        "# by hand\nmtllib none.mtl\no plate\n"
                                + OBJ.replaceAll(
                                        "(?m)^f (\\d+) (\\d+) (\\d+)", "vn 0 0 1\nf $1/1/1 $2//1 \\\\\n $3/2 # side")),
                text("commas.obj", OBJ.replace('.', ',').toUpperCase(Locale.ROOT)),
                Arguments.of("utf16.obj", OBJ.replace("\n", "\r\n").getBytes(UTF_16)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryFiles")
    void aFileAsPeopleSaveItGivesTheCleanAnswer(String name, byte[] bytes) {
        Part part = PartFile.read(Saved.write(folder, name, bytes));
        assertThat(part.volume()).isCloseTo(VOLUME, within(1e-6));
        assertThat(part.mesh().triangleCount()).isEqualTo(12);
        assertThat(part.isWatertight()).isTrue();
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                bad("empty.stl", "", "is empty"),
                Arguments.of("short.stl", Arrays.copyOf(BINARY, 400), "cut short"),
                Arguments.of("tiny.stl", Arrays.copyOf(patched(0, new byte[] {1, 2, 3}), 20), "cut short"),
                Arguments.of("nan.stl", patched(146, new byte[] {0, 0, (byte) 0xC0, 0x7F}), "triangle 2:"),
                bad("mid-facet.stl", TEXT.substring(0, TEXT.indexOf("endloop", 400)), "cut short"),
                bad("between-facets.stl", TEXT.substring(0, TEXT.lastIndexOf("facet normal")), "cut short"),
                bad("word.stl", TEXT.replaceFirst("vertex ", "vertex x"), "line 4: expected a coordinate but found 'x"),
                bad("infinite.stl", TEXT.replaceFirst("100.0", "1e999"), "expected a coordinate"),
                bad("grouped.stl", TEXT.replace("100.0", "1,000.0"), "found '1,000.0'"),
                bad("no-facets.stl", "solid a\nendsolid a\n", "no triangles"),
                bad("page.stl", "<!DOCTYPE html><html>Sign in</html>", "web page"),
                bad("pointer.stl", "version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
                bad("model.igs", " ".repeat(72) + "S      1\n", "IGES"),
                bad("bracket.SLDPRT", "any content", "Export the part as STEP"),
                bad("letter.stl", "Dear Sir, please find the part attached.", "not STEP, STL"),
                Arguments.of("photo.stl", "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR".getBytes(ISO_8859_1), "a picture"),
                Arguments.of("flat.stl", Saved.binaryStl(Shapes.without(PLATE, triangle -> triangle > 0)), "no volume"),
                bad("far.obj", OBJ + "f 1 2 99\n", "line 21: the face uses vertex 99"),
                bad("star.obj", star(2002), "a concave face has 2,002 corners"),
                bad("short.obj", OBJ + "f 1 2", "cut short"),
                bad("flat-vertex.obj", "v 1 2\nv 1 2 3\n", "line 1: a vertex needs three"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badFiles")
    void aBadFileIsRefusedByNameAndCause(String name, byte[] bytes, String cause) {
        Path file = Saved.write(folder, name, bytes);
        assertThatThrownBy(() -> PartFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name)
                .hasMessageContaining(cause);
    }

    @Test
    void aMissingFileAndAFolderAreRefused() {
        assertThatThrownBy(() -> PartFile.read(folder.resolve("gone.stl")))
                .hasMessageContaining("gone.stl: no such file");
        assertThatThrownBy(() -> PartFile.read(folder)).hasMessageContaining("folder");
    }

    @Test
    void tooManyTrianglesAreRefusedFromTheHeader() throws IOException {
        int count = FileTriangles.MAX_TRIANGLES + 1;
        Path file = Saved.write(
                folder,
                "huge.stl",
                patched(
                        80,
                        ByteBuffer.allocate(4)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(count)
                                .array()));
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(84 + 50L * count);
        }
        assertThatThrownBy(() -> PartFile.read(file)).hasMessageContaining("limit of 20,000,000 triangles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
    void solidsKeepTheirNamesInAnyEncoding(String encoding) {
        String text = Saved.textStl("Geh\u00E4use 2", PLATE) + Saved.textStl("lid", Shapes.box(0, 0, 10, 20, 20, 12));
        Part part = PartFile.read(Saved.write(folder, "two.stl", text.getBytes(Charset.forName(encoding))));
        assertThat(part.solids()).extracting(Solid::name).containsExactly("Geh\u00E4use 2", "lid");
        assertThat(part.solid("LID").volume()).isCloseTo(800, within(1e-9));
        assertThat(part.solid("1").volume()).isCloseTo(VOLUME, within(1e-6));
        assertThatThrownBy(() -> part.solid("3")).hasMessageContaining("2 'lid'");
    }

    @Test
    void theCastingIsTheLargestShellWithThoseThatCrossOrTouchIt() {
        TriangleMesh shells = Shapes.together(
                Shapes.box(200, 0, 0, 210, 10, 10),
                PLATE,
                Shapes.box(20, -5, -20, 22, 110, 30),
                Shapes.box(20, 0, 30, 25, 5, 35));
        Part part = PartFile.read(Saved.write(folder, "shells.stl", Saved.binaryStl(shells)));
        Part casting = part.casting(Progress.silent());
        assertThat(casting.solids()).extracting(Solid::number).containsExactly(2, 3, 4);
        assertThat(casting.warnings()).singleElement().asString().contains("only the largest, 2");
        assertThat(part.solid("all").solids()).hasSize(4);
    }

    @Test
    void aConcaveObjFaceCoversOnlyItsOwnArea() {
        String outline = "v 20 0 Z\nv 20 10 Z\nv 10 10 Z\nv 10 20 Z\nv 0 20 Z\nv 0 0 Z\n";
        String sides = IntStream.rangeClosed(1, 6)
                .mapToObj(at -> "f " + at + " " + (at % 6 + 1) + " " + (at % 6 + 7) + " " + (at + 6) + "\n")
                .collect(Collectors.joining());
        String text = outline.replace("Z", "0") + "f -1 -2 -3 -4 -5 -6\n" + outline.replace("Z", "5")
                + "f 7 8 9 10 11 12\n" + sides;
        Part part = PartFile.read(Saved.write(folder, "angle.obj", text));
        assertThat(part.area()).isCloseTo(2 * 300 + 80 * 5, within(1e-9));
        assertThat(part.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"INCH", "M"})
    void aSizeThatSuggestsAnotherUnitOffersIt(LengthUnit unit) {
        Path file = Saved.write(
                folder,
                "small.stl",
                Saved.binaryStl(PLATE.transform(AffineTransformMatrix3D.createScale(1 / unit.millimetres()))));
        Part doubted = PartFile.read(file);
        assertThat(doubted.likelyUnit()).contains(unit);
        assertThat(doubted.warnings()).singleElement().asString().contains(unit.plural(), "150 x 100 x 2.5");
        Part told = PartFile.read(file, unit, Progress.silent());
        assertThat(told.volume()).isCloseTo(VOLUME, withinPercentage(1e-3));
        assertThat(told.warnings()).isEmpty();
        assertThat(PartFile.read(file, LengthUnit.MM, Progress.silent()).warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary.stl", "text.stl", "plain.obj", "model.3mf"})
    @Timeout(120)
    void aMutatedFileOpensOrIsRefusedButNeverCrashes(String name) {
        byte[] original = switch (name) {
            case "binary.stl" -> BINARY;
            case "text.stl" -> TEXT.getBytes(UTF_8);
            case "plain.obj" -> OBJ.getBytes(UTF_8);
            default ->
                Saved.zip(Map.of(
                        "3D/3dmodel.model",
                        "<model><object id='1'>" + Saved.meshXml(PLATE) + "</object><item objectid='1'/></model>"));
        };
        SplittableRandom random = new SplittableRandom(7);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes =
                    Arrays.copyOf(original, trial % 5 == 0 ? random.nextInt(original.length) + 1 : original.length);
            random.ints(3, 0, bytes.length)
                    .forEach(at -> bytes[at] =
                            random.nextBoolean() ? (byte) random.nextInt() : original[random.nextInt(original.length)]);
            try {
                assertThat(PartFile.read(Saved.write(folder, name, bytes)).volume())
                        .isFinite();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining(name);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] patched(int offset, byte[] patch) {
        return ByteBuffer.wrap(BINARY.clone()).put(offset, patch).array();
    }

    private static Arguments text(String name, String text) {
        return Arguments.of(name, text.getBytes(UTF_8));
    }

    private static Arguments bad(String name, String text, String cause) {
        return Arguments.of(name, text.getBytes(UTF_8), cause);
    }

    private static String star(int corners) {
        StringBuilder points = new StringBuilder();
        StringBuilder face = new StringBuilder("f");
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            double radius = corner % 2 == 0 ? 50 : 20;
            points.append("v " + radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " 0\n");
            face.append(" " + (corner + 1));
        }
        return points + face.toString() + "\n";
    }
}
