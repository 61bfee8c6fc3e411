package dev.castwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

@Tag("slow")
class CheckCommandTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)><script>&amp;\"'.stl";

    @TempDir
    Path folder;

    private Path box(String name, double thickness) {
        return Saved.write(folder, name, Saved.binaryStl(Shapes.box(60, 40, thickness)));
    }

    private Path rules(String code) {
        return Saved.write(folder, "rules.groovy", code);
    }

    @Test
    void aFolderIsCheckedPastABadFile() throws IOException {
        Saved.write(folder, "a-empty.stl", "");
        Saved.write(folder, "notes.txt", "no part");
        Files.createDirectory(folder.resolve("more"));
        box("more/THICK.STL", 20);
        Run run = Run.of("check", folder, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json()).hasSize(2);
        assertThat(run.json().get(0).get("error").asText()).endsWith("the file is empty");
        assertThat(run.json().get(1).get("findings").findValuesAsText("rule")).contains("Heavy sections");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rule('R') { flag part, value: 3, atMost: 3 }|error|0",
                "rule('R') { println 'noise'; flag part }|error|1",
                "rule('R') { flag part, severity: 'warning' }|error|0",
                "rule('R') { flag part, severity: 'warning' }|warning|1",
                "rule('R') { 1 / 0 }|never|2",
                "rule('R') {|error|2"
            })
    void theExitStatusTellsPassFromFailFromBroken(String code, String failOn, int status) throws IOException {
        Run run = Run.of(
                "check", box("box.stl", 3), "--rules", rules(code), "--no-built-in", "--fail-on", failOn, "--json");
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.json().get(0).get("passed").asBoolean()).isEqualTo(status == 0);
        assertThat(run.err().contains("rules.groovy, line 1: ")).isEqualTo(status == 2);
    }

    @Test
    void theUsersOwnRulesRunOnlyWhenAskedForAndEachResultNamesItsFiles() throws IOException {
        Path mine = Saved.write(
                Files.createDirectories(folder.resolve(".castwright/rules")),
                "shop.groovy",
                "rule('Shop') { flag part }");
        String home = System.setProperty("user.home", folder.toString());
        try {
            Run without = Run.of("check", box("box.stl", 3), "--pull", "z", "--json");
            Run with = Run.of("check", box("box.stl", 3), "--pull", "z", "--my-rules", "--json");

            assertThat(without.json().get(0).get("ruleFiles"))
                    .map(JsonNode::asText)
                    .containsExactly("built-in.groovy");
            assertThat(without.err()).contains("Add --my-rules");
            assertThat(with.json().get(0).get("ruleFiles"))
                    .map(JsonNode::asText)
                    .containsExactly("built-in.groovy", mine.toString());
            assertThat(with.json().get(0).get("findings").findValuesAsText("rule"))
                    .contains("Shop");
            assertThat(with.err()).isEmpty();
        } finally {
            System.setProperty("user.home", home);
        }
    }

    @Test
    void aStudyTakesUpTheRevisionBesideItOnlyWhenAskedTo() {
        Path study = folder.resolve("s.castwright");
        Run.of("check", box("box.stl", 0.5), "--alloy", "magnesium", "--save", study);
        box("box.stl", 1);

        Run kept = Run.of("check", study);
        assertThat(kept.out()).containsPattern("Thin wall +0.5 mm");
        assertThat(kept.err()).contains("box.stl differs from the part in the study", "--reload");
        assertThat(Run.of("check", study, "--reload").out()).containsPattern("Thin wall +1 mm +under 1.27 mm");
    }

    @Test
    void aScriptsRulesRunAtItsEnd() throws IOException {
        Run run = Run.of("run", rules("rule('R') { flag part.faces()[0], 'here' }"), box("box.stl", 3), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get(0).at("/findings/0/message").asText()).isEqualTo("here");
    }

    @Test
    void aSavedStudyIsCheckedWithItsOwnAlloyAndShownInInches() {
        Path study = folder.resolve("s.castwright");
        Run.of("check", box("box.stl", 1.016), "--alloy", "magnesium", "--save", study);
        assertThat(Run.of("check", study, "--lengths", "inch").out())
                .containsPattern("Thin wall +0.04 in +under 0.05 in");
    }

    @Test
    void inChromiumAReportShowsMarkupAsTextAndPrintsItsPictures() throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> Path.of(each, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(chromium.isPresent(), "Chromium is not installed");
        Path report = folder.resolve("report.html");
        Run run = Run.of(
                "check",
                box(MARKUP, 20),
                "--against",
                box("<h1>old.stl", 30),
                "--report",
                report,
                "--rules",
                rules("rule('</h3><script>', advice: '<b>bold') { flag part, '<iframe>', value: 1, unit: '<i>' }"));
        assertThat(run.status()).as(run.err()).isEqualTo(1);

        String page = browse(chromium.get(), "--dump-dom", report);
        assertThat(page)
                .contains(
                        "<h1>&lt;img src=x onerror=alert(1)&gt;&lt;script&gt;&amp;amp;\"'.stl</h1>",
                        "beside &lt;h1&gt;old.stl",
                        "Advice: &lt;b&gt;bold");
        String tags = page.replaceAll("=\"[^\"]*\"", "");
        assertThat(tags).containsOnlyOnce("<script").doesNotContain("<iframe", "<b>", "<i>", "<link");
        assertThat(page)
                .containsPattern("Heavy sections</td>\\s*<td>Error 30 mm, 1 place</td>\\s*<td>Error 20 mm, 1 place");
        long pictures = Pattern.compile("<img alt src>").matcher(tags).results().count();
        assertThat(pictures)
                .isGreaterThan(8)
                .isEqualTo(Pattern.compile("src=\"data:image/png")
                        .matcher(page)
                        .results()
                        .count());

        browse(chromium.get(), "--print-to-pdf=" + folder.resolve("report.pdf"), report);
        String pdf = Files.readString(folder.resolve("report.pdf"), StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Subtype /Image\\s+/Width (720|1440)")
                        .matcher(pdf)
                        .results()
                        .count())
                .isBetween(pictures - 2, pictures);
    }

    private String browse(Path chromium, String action, Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(chromium.toString(), "--disable-gpu"));
        command.addAll(Chromium.flags(Files.createTempDirectory(folder, "profile")));
        command.addAll(List.of(action, page.toUri().toString()));
        Path output = folder.resolve("output.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(output);
    }

    private Path lugged(String name, double... lugsAt) {
        TriangleMesh mesh = Shapes.box(120, 40, 3);
        for (double x : lugsAt) {
            mesh = Shapes.joined(mesh, Shapes.box(x, 9, 1, x + 16, 25, 18));
        }
        return Saved.write(folder, name, Saved.binaryStl(mesh));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBaselineExcusesOnlyWhatItHad(boolean asJson) throws IOException {
        Path heavy = rules("rule('Heavy', merge: true) { flag part.thickness(heavy: 10).thickRegions }");
        Path old = lugged("old.stl", 10);
        Path baseline = asJson ? savedCheck(old, heavy) : old;

        Run same = Run.of(
                "check", lugged("same.stl", 10), "--no-built-in", "--rules", heavy, "--baseline", baseline, "--json");
        Run moved = Run.of(
                "check", lugged("moved.stl", 80), "--no-built-in", "--rules", heavy, "--baseline", baseline, "--json");

        assertThat(List.of(same.status(), moved.status())).containsExactly(0, 1);
        assertThat(same.json().get(0).at("/findings/0/trend").asText()).isEqualTo("same");
        assertThat(moved.json().get(0).get("changes").findValuesAsText("trend")).containsExactly("new", "resolved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|it is empty", "{oops|line 1: it is not JSON", "{\"file\": 1}|it has no 'findings'"})
    void aBadBaselineIsRefusedByName(String text, String cause) {
        Run run = Run.of(
                "check",
                box("box.stl", 3),
                "--no-built-in",
                "--rules",
                rules(""),
                "--baseline",
                Saved.write(folder, "b.json", text));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("b.json", cause);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void partsOfOneNameAreEachHeldToTheBaselineFromTheirOwnFolder(boolean asJson) throws IOException {
        Path heavy = rules("rule('Heavy', merge: true) { flag part.thickness(heavy: 10).thickRegions }");
        for (String revision : List.of("old", "new")) {
            Files.createDirectories(folder.resolve(revision + "/a"));
            Files.createDirectories(folder.resolve(revision + "/b"));
            lugged(revision + "/a/p.stl", 10);
            lugged(revision + "/b/p.stl", 80);
        }
        Path old = folder.resolve("old");
        Path baseline = asJson ? savedCheck(old, heavy) : old;

        Run run = Run.of(
                "check", folder.resolve("new"), "--no-built-in", "--rules", heavy, "--baseline", baseline, "--json");

        assertThat(run.json())
                .map(part -> part.at("/findings/0/trend").asText())
                .containsExactly("same", "same");
    }

    @Test
    void anAcceptedFindingLeavesTheExitStatusAlone() throws IOException {
        Path study = folder.resolve("s.castwright");
        Path always = rules("rule('R') { flag part }");
        Run.of(
                "check",
                box("box.stl", 3),
                "--no-built-in",
                "--rules",
                always,
                "--accept",
                "R=It is a test piece",
                "--save",
                study);

        Run run = Run.of("check", study, "--no-built-in", "--rules", always, "--json");

        assertThat(run.status()).isZero();
        assertThat(run.json().get(0).at("/accepted/0/reason").asText()).isEqualTo("It is a test piece");
    }

    @Test
    void buildServersGetXmlAndSpreadsheetsGetCsvInWhichTextStaysText() throws Exception {
        Path xml = folder.resolve("out.xml");
        Path csv = folder.resolve("out.csv");
        Path three = rules("rule('<A>') { flag part, '=1+1 & \\u0001' }; rule('B') {}; rule('C') { skip 'no' }");

        Run.of(
                "check",
                box("box.stl", 3),
                Saved.write(folder, "bad.stl", ""),
                "--no-built-in",
                "--rules",
                three,
                "--junit",
                xml,
                "--csv",
                csv);

        Document tests =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
        XPath path = XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate(
                        "concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@skipped, //testsuite[2]/@errors)",
                        tests))
                .isEqualTo("3111");
        assertThat(path.evaluate("//testcase[@name='<A>']/failure/@message", tests))
                .isEqualTo("=1+1 & ?");
        assertThat(Files.readAllLines(csv))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("box.stl,\"<A>\",error,the whole part,1,\"'=1+1");
    }

    private Path savedCheck(Path parts, Path rules) throws IOException {
        return Saved.write(
                folder,
                "old.json",
                Run.of("check", parts, "--no-built-in", "--rules", rules, "--json")
                        .out());
    }
}
