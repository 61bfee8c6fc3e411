package dev.castwright.geometry.step;

import static dev.castwright.geometry.StepWriter.MILLIMETRE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.castwright.geometry.FaceCensus;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.StepWriter;
import dev.castwright.geometry.StepWriter.Made;
import dev.castwright.geometry.file.PartFile;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepFileTest {
    private static final String STACK = StepWriter.stack();

    @TempDir
    Path folder;

    static Stream<Arguments> ordinaryFiles() throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(gzipped)) {
            gzip.write(STACK.getBytes(UTF_8));
        }
        return Stream.of(
                Arguments.of("plain.step", STACK.getBytes(UTF_8)),
                Arguments.of("MARK-CRLF.STP", ("\uFEFF" + STACK.replace("\n", "\r\n")).getBytes(UTF_8)),
                Arguments.of("wide.stp", STACK.getBytes(StandardCharsets.UTF_16)),
                Arguments.of(
                        "wrapped.stp",
                        STACK.replace("\n", "").replaceAll("(.{37})", "$1\n").getBytes(UTF_8)),
                Arguments.of(
                        "comments.stp", ("/* saved */\n" + STACK.replace(" = ", " /* it's; #1 */ = ")).getBytes(UTF_8)),
                Arguments.of(
                        "apostrophe.stp",
                        STACK.replace("'a; b'", "'Bob's part'").getBytes(UTF_8)),
                Arguments.of(
                        "exponents.stp",
                        STACK.replace("60.0", "6.E+1")
                                .replace("20.0", "200000.E-4")
                                .getBytes(UTF_8)),
                Arguments.of("gzipped.stpz", gzipped.toByteArray()),
                Arguments.of("zipped.stpZ", Saved.zip(Map.of("stack.stp", STACK))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryFiles")
    void anAssemblyKeepsItsPlacesNamesAndColoursHoweverItIsSaved(String name, byte[] bytes) {
        Part part = PartFile.read(Saved.write(folder, name, bytes));
        assertThat(part.volume()).isCloseTo(12000 + 2 * Math.PI * 16 * 20, withinPercentage(0.1));
        assertThat(part.solids()).extracting(Solid::name).containsExactly("base", "pin", "pin");
        assertThat(part.solids()).extracting(Solid::colour).containsExactly(null, 0xFF0000, 0xFF0000);
        assertThat(part.solids().get(2).assembly()).containsExactly("stack", "pins");
        assertThat(part.solids().get(2).mesh().bounds().getCentroid().distance(Vector3D.of(50, 30, 15)))
                .isLessThan(0.02);
        assertThat(part.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInchPartIsPlacedInAMillimetreAssemblyWhicheverIsNamedFirst(boolean assemblyFirst) {
        StepWriter step = new StepWriter();
        String inch = "(CONVERSION_BASED_UNIT('INCH',"
                + step.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),%s)", step.add(MILLIMETRE))
                + ") LENGTH_UNIT() NAMED_UNIT(*))";
        // The reference direction leans along the axis, and must be squared up.
        String turned = step.frame(step.point(100, 0, 0), step.direction(0, 0, 1), step.direction(0, 1, 0.5));
        step.place(
                step.product("top", MILLIMETRE),
                step.product("brick", inch, step.solid(step.box(1, 2, 3))),
                turned,
                assemblyFirst);
        Bounds3D bounds = read(step.text()).bounds();
        assertThat(bounds.getMin().distance(Vector3D.of(100 - 50.8, 0, 0))).isLessThan(1e-9);
        assertThat(bounds.getMax().distance(Vector3D.of(100, 25.4, 76.2))).isLessThan(1e-9);
    }

    @Test
    void copiesOfASubAssemblyAreToldApart() {
        StepWriter step = new StepWriter();
        Made top = step.product("top", MILLIMETRE);
        Made pair = step.product("pair", MILLIMETRE, step.solid(step.box(1, 1, 1)), step.solid(step.cylinder(2, 9)));
        step.place(top, pair, step.at(0, 0, 0), false);
        step.place(top, pair, step.at(50, 0, 0), false);
        assertThat(read(step.text()).solids())
                .extracting(solid -> solid.assembly().get(1))
                .containsExactly("pair", "pair", "pair (2)", "pair (2)");
    }

    @Test
    void aMappedItemMayMirrorAndScale() {
        StepWriter step = new StepWriter();
        String map = step.add(
                "REPRESENTATION_MAP(%s,%s)",
                step.at(0, 0, 0), step.representation(MILLIMETRE, step.solid(step.cylinder(4, 20))));
        String mirror = step.add(
                "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,%s,%s,2.,$)",
                step.direction(0, -1, 0), step.point(100, 0, 0));
        Part part = read(step.part(step.add("MAPPED_ITEM('',%s,%s)", map, mirror)));
        assertThat(part.volume()).isCloseTo(8 * Math.PI * 16 * 20, withinPercentage(0.5));
        assertThat(FaceCensus.of(part).get(0)).isEqualTo("CYLINDER r8 [outer[CONVEX], outer[CONVEX]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Geh\\X\\E4use|UTF-8|Geh\u00E4use",
                "\\X2\\58F34F53\\X0\\ 2|UTF-8|\u58F3\u4F53 2",
                "Geh\\S\\duse|UTF-8|Geh\u00E4use",
                "Bob''s|UTF-8|Bob's",
                "\\PB\\Cz\\S\\j\\S\\6\\S\\f|UTF-8|Część",
                "\\PE\\\\S\\2\\S\\P\\S\\[ \\PA\\\\S\\d|UTF-8|Вал ä",
                "ケース表示|windows-31j|ケース表示",
                "Корпус|windows-1251|Корпус",
                "Gr\u00F6\u00DFe|UTF-8|Gr\u00F6\u00DFe",
                "Gr\u00F6\u00DFe|ISO-8859-1|Gr\u00F6\u00DFe",
                "\u58F3\u4F53|GB18030|\u58F3\u4F53"
            })
    void namesAreDecoded(String written, String encoding, String name) {
        byte[] bytes = STACK.replace("'base'", "'" + written + "'").getBytes(Charset.forName(encoding));
        assertThat(PartFile.read(Saved.write(folder, "a.stp", bytes))
                        .solids()
                        .get(0)
                        .name())
                .isEqualTo(name);
    }

    @Test
    void externalPartsComeOnlyFromBesideTheFileAndAMissingOneIsNamed() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Saved.write(inner, "Stack.stp", STACK);
        Saved.write(folder, "outside.stp", STACK);
        Part part =
                PartFile.read(Saved.write(inner, "top.stp", referring("C:\\\\work\\\\stack.STP", "../outside.stp")));
        assertThat(part.solids()).hasSize(3);
        assertThat(part.bounds().getMin().getX()).isEqualTo(1000);
        assertThat(PartFile.filesOf(inner.resolve("top.stp")))
                .containsExactly(inner.resolve("top.stp"), inner.resolve("Stack.stp"));
        assertThat(part.warnings()).singleElement().asString().contains("'outside.stp' is missing");
        assertThatThrownBy(() -> read(referring("gone.stp"))).hasMessageContaining("'gone.stp' is missing");
        assertThatThrownBy(() -> read(referring("a.step"))).hasMessageContaining("contains itself");
    }

    static Stream<Arguments> damagedFiles() {
        StepWriter circle = new StepWriter();
        Made self = circle.product("self", MILLIMETRE);
        circle.place(self, self, circle.at(0, 0, 0), false);
        StepWriter doubling = new StepWriter();
        Made inner = doubling.product("brick", MILLIMETRE, doubling.solid(doubling.box(1, 1, 1)));
        for (int level = 0; level < 40; level++) {
            Made outer = doubling.product("pair", MILLIMETRE);
            doubling.place(outer, inner, doubling.at(0, 0, 0), false);
            doubling.place(outer, inner, doubling.at(1, 0, 0), false);
            inner = outer;
        }
        String spline =
                "B_SPLINE_CURVE_WITH_KNOTS('',%s,(#1,#1,#1),.UNSPECIFIED.,.F.,.F.,(%s,3),(0.,1.),.UNSPECIFIED.)";
        return Stream.of(
                Arguments.of(
                        STACK.substring(0, STACK.indexOf("#31 =") + 9), "line 35, after #30: the file is cut short"),
                Arguments.of(
                        with(2, "AXIS2_PLACEMENT_3D('',#9999,$,$)"),
                        "line 6, #2 AXIS2_PLACEMENT_3D: it refers to #9999, which is not in the file"),
                Arguments.of(
                        with(3, "OFFSET_SURFACE('',#3,1.,.F.)"),
                        "line 7, #3 OFFSET_SURFACE: its references run in a circle"),
                Arguments.of(
                        with(1, "CARTESIAN_POINT(''," + "(".repeat(100_000) + ")"), "line 5, #1: its lists are nested"),
                Arguments.of(with(1, "CARTESIAN_POINT('',(0.,0.))"), "#1 CARTESIAN_POINT: expected three coordinates"),
                Arguments.of(with(1, "CARTESIAN_POINT('',(0.,0.,1.E400))"), "absurdly large"),
                Arguments.of(with(1, "CARTESIAN_POINT('',(0.,0.,@))"), "line 5, #1: expected a value"),
                Arguments.of(with(3, "CYLINDRICAL_SURFACE('',#2,0.)"), "not above zero"),
                Arguments.of(
                        with(6, spline.formatted(2, 2_000_000_000)),
                        "#6 B_SPLINE_CURVE_WITH_KNOTS: its knots do not add up"),
                Arguments.of(with(6, spline.formatted(2_000_000_000, 3)), "a degree of"),
                Arguments.of(STACK.replace("#2 = ", "#1 = "), "line 5, #1: it is defined again on line 6"),
                Arguments.of(circle.text(), "NEXT_ASSEMBLY_USAGE_OCCURRENCE: the assembly contains itself"),
                Arguments.of(doubling.text(), "limit of 100,000 placed parts"),
                Arguments.of(new StepWriter().text(), "holds no solid"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damagedFiles")
    @Timeout(60)
    void damageIsRefusedWithItsLineAndEntity(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.step")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    @Timeout(240)
    @Tag("slow")
    void aMutatedFileOpensOrIsRefusedButNeverCrashesOrHangs(int seed) {
        List<String> originals =
                Stream.concat(Stream.of(STACK, STACK), KnownSolid.files()).toList();
        SplittableRandom random = new SplittableRandom(seed);
        int[] outcomes = new int[2];
        for (int trial = 0; trial < 300; trial++) {
            String text = originals.get(random.nextInt(originals.size()));
            for (int count = random.nextInt(1, 4); count > 0; count--) {
                text = mutate(text, random);
            }
            try {
                Part part = read(text);
                assertThat(part.volume()).isFinite();
                assertThat(FaceCensus.of(part)).isNotEmpty();
                outcomes[0]++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("a.step");
                outcomes[1]++;
            }
        }
        assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 20);
    }

    /** Most changes keep the syntax, so that they reach the geometry. */
    private static String mutate(String text, SplittableRandom random) {
        String[][] changes = {
            {"(?<=[(,])#\\d+", "#" + random.nextInt(1, 80)},
            {"-?\\d+\\.\\d*", List.of("0.", "-3.", "1.E-9", "250.", "1.E7").get(random.nextInt(5))},
            {"-?\\d+\\.\\d*", Double.toString(random.nextDouble(-20, 20))},
            {"\\.[TF]\\.", random.nextBoolean() ? ".T." : ".F."},
            {"(?<=[(,])#\\d+,", ""},
            {"\\([^()]*\\)", random.nextBoolean() ? "()" : "$"},
            {".", Character.toString(random.nextInt(128))}
        };
        String[] change = changes[random.nextInt(changes.length)];
        List<MatchResult> places =
                Pattern.compile(change[0]).matcher(text).results().toList();
        if (places.isEmpty()) {
            return text;
        }
        MatchResult place = places.get(random.nextInt(places.size()));
        return text.substring(0, place.start()) + change[1] + text.substring(place.end());
    }

    private static String with(int id, String entity) {
        return STACK.replaceFirst("(?m)^#" + id + " = .*;$", Matcher.quoteReplacement("#" + id + " = " + entity + ";"));
    }

    private static String referring(String... names) {
        StepWriter step = new StepWriter();
        Made top = step.product("top", MILLIMETRE);
        for (String name : names) {
            Made component = step.product("component", MILLIMETRE);
            step.add(
                    "APPLIED_DOCUMENT_REFERENCE(%s,'',(%s))",
                    step.add("DOCUMENT_FILE('%s','',$,$,'',$)", name), component.definition());
            step.place(top, component, step.at(1000, 0, 0), false);
        }
        return step.text();
    }

    private Part read(String text) {
        return PartFile.read(Saved.write(folder, "a.step", text));
    }

    @Test
    void aPartThatOneAssemblyMapsIsStillPlacedInAnotherThatOnlyUsesIt() {
        StepWriter step = new StepWriter();
        StepWriter.Made block = step.product("block", MILLIMETRE, step.solid(step.box(10, 10, 10)));
        String map = step.add("REPRESENTATION_MAP(%s,%s)", step.at(0, 0, 0), block.shape());
        StepWriter.Made mapping =
                step.product("mapping", MILLIMETRE, step.add("MAPPED_ITEM('',%s,%s)", map, step.at(50, 0, 0)));
        for (StepWriter.Made assembly : List.of(mapping, step.product("using", MILLIMETRE))) {
            step.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)", assembly.definition(), block.definition());
        }
        assertThat(read(step.text()).solids())
                .map(solid -> solid.mesh().bounds().getMin().getX())
                .containsExactlyInAnyOrder(0.0, 50.0);
    }

    @Test
    void aLargeCircleInACompositeCurveIsFollowedAsCloselyAsASmallOne() {
        StepWriter step = new StepWriter();
        Vector3D start = Vector3D.of(400, 0, 0);
        String circle = step.add("CIRCLE('',%s,400.)", step.at(0, 0, 0));
        StepWriter.Run low = step.edge(
                start,
                start,
                step.add(
                        "COMPOSITE_CURVE('',(%s),.F.)",
                        step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)", circle)));
        StepWriter.Run high = step.circle(400, 5);
        Part disc = read(step.part(step.solid(List.of(
                step.face(
                        step.add("CYLINDRICAL_SURFACE('',%s,400.)", step.at(0, 0, 0)),
                        true,
                        step.loop(low),
                        step.loop(high.reversed())),
                step.face(step.level(0), false, step.loop(low.reversed())),
                step.face(step.level(5), true, step.loop(high))))));
        assertThat(IntStream.range(0, disc.mesh().vertexCount())
                        .mapToObj(disc.mesh()::position)
                        .filter(point -> point.getZ() == 0 && point.norm() > 399))
                .hasSizeGreaterThan(96)
                .allMatch(point -> point.norm() > 400 - 0.006);
    }
}
