package dev.castwright.app.panel;

import atlantafx.base.theme.Styles;
import dev.castwright.analysis.option.ShotOptions;
import dev.castwright.analysis.result.DesignStep;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Topic;
import dev.castwright.app.workbench.Steps;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The current step in full, with tabs for its findings, its tools, its settings, its working, and the part's solids. */
public final class ResultPanel extends VBox {
    private final Workbench workbench;
    private final Map<List<?>, SettingsForm> forms = new HashMap<>();
    private final TabPane tabs = new TabPane();
    private final Tab findings;
    private final Tab gates;
    private final Tab parting;
    private final Tab rules;
    private final Tab settings = new Tab();
    private final Tab working;
    private final Tab solids;
    private Optional<DesignStep> step = Optional.empty();

    /** The rules are shown in a tab of their own during a check. The report's controls stand over the tabs. */
    public ResultPanel(Workbench workbench, Node ruleList, ReportPanel report) {
        this.workbench = workbench;
        findings = new Tab("Findings", new ResultOverview(workbench, this::form));
        findings.setId("tab-findings");
        gates = lateTab("Gates", () -> new GatePanel(workbench));
        parting = lateTab("Parting", () -> new PartingPanel(workbench));
        rules = lateTab("Rules", () -> ruleList);
        working = lateTab("Working", () -> new WorkingPanel(workbench));
        solids = new Tab("Solids", new AssemblyTree(workbench));
        followSettings();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        setVgrow(tabs, Priority.ALWAYS);
        StepHeader header = new StepHeader(workbench);
        header.getChildren().add(1, report);
        getChildren().addAll(header, tabs);
        workbench.watchFigures(this::offerTabs);
    }

    /** A tab that is filled on first use, for a quick start. Its tools take clicks on the part until the user leaves it. */
    private Tab lateTab(String title, Supplier<Node> panel) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
        tab.setOnSelectionChanged(event -> {
            workbench.placing().clickTool().set(Optional.empty());
            if (tab.getContent() == null) {
                tab.setContent(scrolled(panel.get()));
            }
        });
        return tab;
    }

    private static ScrollPane scrolled(Node panel) {
        ScrollPane scroll = new ScrollPane(panel);
        scroll.setFitToWidth(true);
        return scroll;
    }

    private void followSettings() {
        Lazy<AlloyForm> alloy = new Lazy<>(none -> new AlloyForm(workbench));
        ScrollPane scroll = scrolled(new Pane());
        settings.setId("tab-settings");
        settings.setContent(scroll);
        Runnable fill = () -> {
            settings.setText(workbench.shownAnalysis().isPresent() ? "Settings" : "Alloy");
            if (settings.isSelected()) {
                scroll.setContent(form().<Node>map(form -> form).orElseGet(() -> alloy.get(Progress.silent())));
            }
        };
        settings.setOnSelectionChanged(event -> fill.run());
        workbench.watchFigures(fill);
    }

    /** A new step opens on its findings, but gates can be placed one after another while their results come. */
    private void offerTabs() {
        Steps steps = workbench.steps();
        boolean answered = steps.result().isPresent();
        boolean several = workbench
                .studiedPart()
                .filter(shown ->
                        shown.part().solids().size() + shown.part().sheets().size() > 1)
                .isPresent();
        Map<Tab, Boolean> offered = new LinkedHashMap<>();
        offered.put(findings, answered);
        offered.put(parting, steps.isAt(DesignStep.PARTING));
        offered.put(gates, steps.isAt(DesignStep.GATES) || steps.isAt(DesignStep.FILL));
        offered.put(rules, answered && workbench.shownAnalysis().isEmpty());
        offered.put(settings, answered || steps.isAt(DesignStep.PART));
        offered.put(working, !steps.share(Topic::working, Result::working).isEmpty());
        offered.put(
                solids,
                several && (steps.isAt(DesignStep.PART) || steps.current().isEmpty()));
        List<Tab> wanted = offered.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        Tab open = tabs.getSelectionModel().getSelectedItem();
        boolean leavesTools = open == null
                || !wanted.contains(open)
                || (!steps.current().equals(step) && !open.equals(gates))
                || (!tabs.getTabs().contains(findings) && (steps.isDesignShown() || !open.equals(gates)));
        step = steps.current();
        Controls.showOnly(tabs.getTabs(), wanted);
        if (leavesTools) {
            tabs.getSelectionModel().selectFirst();
        } else {
            tabs.getSelectionModel().select(open);
        }
    }

    /** That of the shown analysis. A design's has only the options of the current step. */
    private Optional<SettingsForm> form() {
        Optional<DesignStep> designed =
                workbench.steps().current().filter(any -> workbench.steps().isDesignShown());
        return workbench
                .shownAnalysis()
                .map(analysis -> forms.computeIfAbsent(
                        List.of(analysis, designed),
                        any -> new SettingsForm(
                                workbench,
                                analysis,
                                option -> designed.map(
                                                own -> ShotOptions.of(own).contains(option))
                                        .orElse(true))));
    }
}
