package dev.castwright.scripting.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.alloy.AlloyValue;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.design.MachineRating;
import dev.castwright.analysis.design.Pull;
import dev.castwright.analysis.gate.Gate;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.Saved;
import dev.castwright.geometry.Shapes;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.part.Solid;
import dev.castwright.rendering.view.View;
import dev.castwright.scripting.Scripted;
import dev.castwright.scripting.groovy.Check;
import dev.castwright.study.Decisions;
import dev.castwright.study.Open;
import dev.castwright.study.Study;
import dev.castwright.study.file.Openable;
import dev.castwright.study.file.SaveStudy;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class StudyFileTest extends Scripted {
    private static Path savedIn(int version) throws URISyntaxException {
        return Path.of(StudyFileTest.class
                .getResource("version-" + version + ".castwright")
                .toURI());
    }

    /** The committed study of a version, with a change to its JSON. */
    private Path edited(int version, String from, String to) throws Exception {
        Path copy = Files.copy(savedIn(version), folder.resolve("edited.castwright"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            String json = Files.readString(zip.getPath("study.json"));
            assertThat(json).contains(from);
            Files.writeString(zip.getPath("study.json"), json.replace(from, to));
        }
        return copy;
    }

    private void reopen(Path file) {
        Openable.command(Open.of(file), Check::builtIn, warnings::add).run(study, Progress.silent());
    }

    /** This file is what users have saved. It is never written anew. */
    @Test
    void aVersionOneStudyOpensWhole() throws URISyntaxException {
        reopen(savedIn(1));
        assertThat(warnings).isEmpty();
        assertThat(study.studiedPart().part().name()).isEqualTo("plate.step");
        assertThat(study.shownResult().title()).isEqualTo("Fill");
        assertThat(study.state().kept().result().orElseThrow().title()).isEqualTo("Undercuts");
        assertThat(study.decisions().alloy()).isEqualTo(Alloy.of("Zamak 3").with(Map.of("minWall", 0.5)));
        assertThat(study.decisions().gates())
                .containsExactly(
                        Gate.rectangular(Vector3D.of(0, 35, 1.25), 24, 2).withFlow(null, 20, null));
        assertThat(study.decisions().design().pull()).isEqualTo(new Pull.Along(Axis.Z.direction()));
        assertThat(study.decisions().design().loops())
                .singleElement()
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSize(4);
        View view = study.view();
        assertThat(List.of(
                        view.lengths(),
                        view.section().orElseThrow(),
                        view.thresholds(),
                        view.hidden(),
                        view.focus().orElseThrow().title()))
                .containsExactly(Lengths.INCH, Axis.Y, Map.of("filled", 40.0), Set.of("edges"), "Last to fill");
        assertThat(view.sketches()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"draftHole\" : 34.0|\"draftHole\" : 34.0|68",
                "\"draftHole\" : 34.0|\"draftHole\" : 30.0|30",
                "\"Zamak 3\"|\"house zinc\"|34"
            })
    void onlyAnOldBuiltInProfileTakesTheCorrectedDraftForHoles(String from, String to, double draftHole)
            throws Exception {
        reopen(edited(1, from, to));

        assertThat(study.decisions().alloy().get(AlloyValue.DRAFT_HOLE)).isEqualTo(draftHole);
    }

    /** This file, too, is what users have saved. */
    @Test
    void aVersionTwoStudyOpensWithEveryDecision() throws URISyntaxException {
        reopen(savedIn(2));

        assertThat(warnings).isEmpty();
        DieDesign design = study.decisions().design();
        assertThat(design.alloy()).isEqualTo(Alloy.of("Zamak 3").with(Map.of("minWall", 0.5)));
        assertThat(design.pull()).isEqualTo(new Pull.Along(Axis.Z.direction()));
        assertThat(design.loops())
                .singleElement()
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .hasSize(4);
        assertThat(design.releases()).containsExactly(Vector3D.of(1, 0, 0));
        assertThat(design.keptClear()).containsExactly(Vector3D.of(50, 0, 1.25));
        assertThat(design.gates()).containsExactly(Gate.rectangular(Vector3D.of(0, 35, 1.25), 24, 2));
        assertThat(design.machine()).isEqualTo(new MachineRating(600.0, 5.0, 1200.0));
        assertThat(study.shownResult().title()).isEqualTo("Shot");
    }

    @Test
    void aVersionOneStudysOptionsBecomeItsDesignAndAreSavedAgainWhole() throws Exception {
        reopen(edited(1, "\"undercuts\" : {", """
            "gates" : {"avoid" : "1", "count" : 2}, "shot" : {"machineClamp" : 900}, "undercuts" : {"release" : [[1, 0, 0]],"""));

        Decisions migrated = study.decisions();
        Part part = study.studiedPart().part();
        assertThat(migrated.design().releases()).containsExactly(Vector3D.of(1, 0, 0));
        assertThat(migrated.design().machine()).isEqualTo(new MachineRating(null, null, 900.0));
        assertThat(migrated.design().keptClear())
                .map(point -> part.numberInFile(part.faceAt(point, Progress.silent())))
                .containsExactly(1);
        assertThat(migrated.options("gates").asMap()).containsOnlyKeys("count");

        run("save " + file("s.castwright") + "; open 'plate.stl'; open 's.castwright'");

        assertThat(study.decisions().design()).isEqualTo(migrated.design());
        assertThat(study.decisions().options("gates").asMap())
                .isEqualTo(migrated.options("gates").asMap());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"pull\" :|\"pull\" : [0, 0, 0], \"was\" :|at shown.decisions.design.pull: A direction cannot be 0, 0, 0",
                "\"pull\" :|\"was\" :|at shown.decisions.design: Parting loops need the pull direction",
                "\"clampKn\" :|\"clampKn\" : \"big\", \"was\" :|at decisions.design.machine.clampKn: it must be a number"
            })
    void aFaultyDesignIsRefusedByItsPlace(String from, String to, String message) throws Exception {
        Path file = edited(2, from, to);

        assertThatThrownBy(() -> reopen(file))
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
    }

    @Test
    void anOldStudyOfAnObjKeepsTheSizeThatItsGatesWerePlacedAt() throws IOException {
        Saved.write(folder, "lid.obj", "# Units: cm\n" + Saved.obj(Shapes.box(20, 15, 2)));
        run("open 'lid.obj'; save " + file("s.castwright"));
        assertThat(run("open('s.castwright').volume.round()")).isEqualTo("600000");

        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("s.castwright"))) {
            Path json = zip.getPath("study.json");
            Files.writeString(
                    json,
                    Files.readString(json)
                            .replace("\"version\" : 2,", "\"version\" : 1,")
                            .replace(
                                    "\"design\" :",
                                    "\"alloy\" : \"A380\", \"alloyValues\" : {}, \"gates\" : [], \"unused\" :"));
        }

        assertThat(run("open('s.castwright').volume.round()")).isEqualTo("600");
    }

    @Test
    void aStudyOpensAsItWasSavedOnceItsPartsAreGone() throws IOException {
        Path raw = Saved.write(folder, "r\u00E4w &b;.stl", Saved.binaryStl(Shapes.box(6, 4, 1)));
        Path faced = Saved.write(folder, "faced.stl", Saved.binaryStl(Shapes.box(6, 4, 0.9)));
        run(
                "open 'r\u00E4w &b;.stl', unit: 'cm'; show part.machining('faced.stl', leastStock: 0.3); scene 'stock'; focus 'deep', 1; look azimuth: 12.5");
        assertThat(study.hasUnsavedWork()).isTrue();
        run("save" + file("s.castwright"));
        assertThat(study.hasUnsavedWork()).isFalse();
        Study.Snapshot before = study.state();
        Files.delete(raw);
        Files.delete(faced);
        run("open 'plate.stl'; open 's.castwright'");
        assertThat(study.studiedPart().part().name()).isEqualTo("r\u00E4w &b;.stl");
        assertThat(study.shownResult().findings())
                .isEqualTo(before.studiedPart().result().orElseThrow().findings());
        assertThat(study.view()).usingRecursiveComparison().isEqualTo(before.view());
        run("save" + file("s.castwright") + "; open 's.castwright'; gate at: [0, 20, 5], diameter: 3");
        assertThat(study.hasUnsavedWork()).isTrue();
    }

    @Test
    void aPinnedProbeIsWorkThatCouldBeLost() {
        run("open 'plate.stl'; pin([3, 2, 1])");
        assertThat(study.hasUnsavedWork()).isTrue();
        run("save" + file("s.castwright"));
        assertThat(study.hasUnsavedWork()).isFalse();
        run("unpin()");
        assertThat(study.hasUnsavedWork()).isTrue();
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNoOther() throws IOException {
        run("open 'plate.stl'; save" + file("s.castwright"));
        byte[] saved = Files.readAllBytes(folder.resolve("s.castwright"));
        Files.delete(folder.resolve("plate.stl"));
        AtomicReference<Progress> begun = new AtomicReference<>();
        begun.set(Progress.of((stage, fraction) -> begun.get().cancel()));

        assertThatThrownBy(() -> new SaveStudy(folder.resolve("s.castwright")).run(study, begun.get()))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactly("s.castwright");
        assertThat(folder.resolve("s.castwright")).hasBinaryContent(saved);
    }

    @Test
    void gatesThatAPickLeftBehindAreKept() {
        run("open 'plate.stl'; gate at: [0, 20, 2], diameter: 3; pick 2; save" + file("s.castwright")
                + "; open 's.castwright'");
        assertThat(study.decisions().gates()).hasSize(1);
        assertThat(study.studiedPart().picked().solids()).map(Solid::number).containsExactly(2);
    }

    @Test
    void theUsersRulesAreNamedAndNeverRun() {
        open(Shapes.box(30, 20, 3));
        run("rule('Mine') { flag part }; check(); save" + file("s.castwright"));
        reopen(folder.resolve("s.castwright"));
        assertThat(study.shownResult().findings())
                .isNotEmpty()
                .noneMatch(finding -> finding.title().equals("Mine"));
        assertThat(warnings).singleElement().asString().contains("code of its author's: Mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\" : 1|\"version\" : 3|it is a study of version 3",
                "parts/1/plate.step|../plate.stl|at shown.files[1]: the study does not hold '../plate.stl'",
                "\"span\" :|\"span\" : \"wide\", \"was\" :|at view.span: it must be a number",
                "\"analysis\" : \"fill\"|\"analysis\" : \"evaluate\"|there is no analysis 'evaluate'",
                "\"voxel\" :|\"gate\" : \"gates.txt\", \"voxel\" :|at shown.options.gate: it must be a list",
                "\"view\" :|\"view\" :,|its settings are damaged at line"
            })
    void aFaultyStudyIsRefusedByItsPlaceAndNothingIsLost(String from, String to, String message) throws Exception {
        run("open 'plate.stl'");
        Path file = edited(1, from, to);
        assertThatThrownBy(() -> reopen(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(message);
        assertThat(study.studiedPart().part().name()).isEqualTo("plate.stl");
    }

    @Test
    void aStudyThatIsCutShortIsRefused() throws Exception {
        Path file = Saved.write(folder, "short.castwright", Arrays.copyOf(Files.readAllBytes(savedIn(1)), 900));
        assertThatThrownBy(() -> reopen(file))
                .hasMessageContaining("short.castwright: it is not a study, or it is damaged or cut short");
    }

    @Test
    void aPartOpenedAnewIsNotSavedOverItsStudy() {
        run("open 'plate.stl'; gate at: [0, 20, 1.5], diameter: 4; save " + file("a.castwright"));
        assertThat(study.file()).contains(folder.resolve("a.castwright"));
        run("open 'plate.stl'");
        assertThat(study.file()).isEmpty();
    }

    @Test
    void aStudyRefusesTheOptionsOfAPart() {
        run("open 'plate.stl'; save " + file("a.castwright"));
        assertThatThrownBy(() -> run("open 'a.castwright', unit: 'inch'")).hasMessageContaining("has its own unit");
    }

    @Test
    void anAlloyFromAFileKeepsItsNameWhenItIsEdited() {
        Saved.write(folder, "house zinc.alloy", "base = Zamak 3\nminWall = 0.4\n");
        run("alloy " + file("house zinc.alloy") + "; alloy 'house zinc', maxStock: 0.9");
        assertThat(study.decisions().alloy().title()).isEqualTo("house zinc");
        assertThat(study.decisions().alloy().byKey())
                .containsEntry("minWall", 0.4)
                .containsEntry("maxStock", 0.9);
    }

    @Test
    void aPointFarFromThePartLightsNoFace() {
        assertThatThrownBy(() -> run("open 'plate.stl'; highlight at: [9999, 0, 0]"))
                .hasMessageContaining("is on no face");
    }
}
