package io.geodesica.hosttests.inside;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.node.view.table.TableViewManager;

/** Manifold View's selection, through the calls that KNIME makes on behalf of a page. */
class LinkChecks extends OnSphere {
  private static final TableViewManager<NodeWrapper> VIEWS =
      NodeViewManager.getInstance().getTableViewManager();

  @Test
  void selectionComesFromAnotherNodeAndGoesBack() throws Exception {
    Node view = analysis("Manifold View");
    Node pga = analysis("Exact PGA");
    workflow.execute();
    HiLiteHandler scores = pga.selection("Scores");

    scores.fireHiLiteEvent(keys("P1", "P3"));
    assertThat(selected(view)).containsExactlyInAnyOrder("P1", "P3");
    assertThat(view.view().report().get("ids").toString()).contains("\"P1\"", "\"P3\"");

    select(view, "P2");
    assertThat(scores.getHiLitKeys()).isEqualTo(keys("P2"));
  }

  @Test
  void twoViewsOfOneTableShareTheirSelectionAndAThirdDoesNot() throws Exception {
    workflow.addTable("Other", HEADER + ROWS);
    Node plain = analysis("Manifold View");
    analysis("Exact PGA");
    Node scores =
        workflow.add(
            "Scores", "Manifold View", "Sphere", "Exact PGA/Scores", "Exact PGA/PGA model");
    Node apart = analysis("Apart", "Manifold View", "Other");
    workflow.execute();

    select(scores, "P4");
    assertThat(selected(plain)).containsExactly("P4");
    assertThat(selected(apart)).isEmpty();
  }

  @Test
  void viewIsPartOfAComponentsViewAndOfItsReport() throws Exception {
    Node outside = analysis("Outside", "Manifold View", "Points");
    workflow.gather("Component", analysis("Manifold View"));
    workflow.execute();
    SubNodeContainer component = (SubNodeContainer) workflow.node("Component").container();
    List<NativeNodeContainer> views =
        WizardPageUtil.getWizardPageNodes(component.getWorkflowManager());
    assertThat(views).hasSize(1);
    Node inside = Node.of(views.get(0));

    assertThat(NodeViewManager.getInstance().canBeUsedInReport(views.get(0))).isTrue();
    assertThat(inside.view().report()).isEqualTo(outside.view().report());
    select(outside, "P2");
    assertThat(selected(inside)).containsExactly("P2");
    select(inside, "P3");
    assertThat(selected(outside)).containsExactly("P3");
  }

  private static Set<RowKey> keys(String... ids) {
    return Stream.of(ids).map(RowKey::new).collect(toSet());
  }

  private static List<String> selected(Node view) throws IOException {
    NodeWrapper node = NodeWrapper.of(view.container());
    return VIEWS.callSelectionTranslationService(
        node, VIEWS.getHiLiteHandler(node).orElseThrow().getHiLitKeys());
  }

  private static void select(Node view, String id) throws IOException {
    NodeWrapper node = NodeWrapper.of(view.container());
    HiLiteHandler handler = VIEWS.getHiLiteHandler(node).orElseThrow();
    handler.fireClearHiLiteEvent();
    handler.fireHiLiteEvent(VIEWS.callSelectionTranslationService(node, List.of(id)));
  }
}
