package dev.castwright.scripting.groovy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Shapes;
import dev.castwright.scripting.Scripted;
import dev.castwright.scripting.reference.ApiReference;
import dev.castwright.study.Open;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest extends Scripted {
    private static final ApiReference REFERENCE = ApiReference.read();

    @Test
    void everyCommandAndEveryMethodOfAPartIsInTheReference() {
        assertThat(Stream.of(ViewScript.class, RuleScript.class, OverridableCommands.class, StudyScript.class)
                        .flatMap(ReferenceTest::words))
                .isSubsetOf(words(ApiReference.COMMANDS));
        assertThat(Stream.concat(words(ScriptPart.class), Analyses.ALL.stream().map(Analysis::name)))
                .isSubsetOf(words("Part"));
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Part             | [part]
        Face             | part.faces()
        Edge             | part.edges()
        Hole             | part.holes()
        Rib              | part.ribs()
        Boss             | part.bosses()
        Thickness result | [part.thickness(resolution: 40)]
        Undercuts result | [part.undercuts(pull: 'z', halves: 'skip')]
        Die result       | [part.die(pull: 'z')]
        Hit              | [part.ray([30, 0, 90], '-z')]
        """)
    void everyDocumentedPropertyExists(String type, String things) {
        Open.of(Shapes.HOUSING_STEP).run(study, Progress.silent());
        run("things = " + things);
        assertThat(REFERENCE.of(type))
                .filteredOn(member -> !member.isMethod())
                .isNotEmpty()
                .allSatisfy(member -> assertThat(run("things.any { try { it." + member.word()
                                + " != null } catch (RuntimeException missing) { false } }"))
                        .as(member.word())
                        .isEqualTo("true"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        part.ribs().each { it.th                                      | thickness
        part.holes().findAll { it.blind }.each { flag it, '}', it.cl  | clearance
        part.holes()[0].sides.first().minT                            | minThickness
        part.bosses().each { boss -> part.ribs().each { boss.bo       | bore
        def all = part.faces(); for (face in all) { face.centre.le    | length
        part.thickness().thinRegions.collect { it.cen                 | centre
        part.faces().each { if (it.fillet) { it.joine                 | joinedFaces
        """)
    void completionFollowsTypesThroughClosuresAndIndexes(String code, String word) {
        assertThat(session.complete(code).candidates())
                .extracting(Completion.Suggestion::word)
                .containsExactly(word);
    }

    @Test
    void helpLooksAWordUpWithoutRunningIt() {
        StringWriter printed = new StringWriter();
        ScriptSession.of(study, new PrintWriter(printed), warnings::add)
                .run("help part.ribs\nhelp 'sideways'\nhelp", folder.resolve("a.groovy"), Progress.silent());
        assertThat(printed.toString()).contains("Each rib has", "wall: The thickness", "hole.clearance", "Commands: ");
    }

    private static List<String> words(String owner) {
        return REFERENCE.of(owner).stream().map(ApiReference.Member::word).toList();
    }

    private static Stream<String> words(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName)
                .map(name -> name.startsWith("get") ? name.substring(3).toLowerCase(Locale.ROOT) : name)
                .filter(name -> !Set.of("sleep", "invokeMethod", "toString").contains(name));
    }
}
