package io.geodesica.knime.node.view;

import io.geodesica.knime.adapter.Drawings;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.PointColumns;
import io.geodesica.knime.dialog.Sections;
import io.geodesica.report.Look;
import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Inside;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;

/**
 * The view's settings, whose change leaves the node executed. The fields are public so that KNIME
 * can fill them from a preview's request.
 */
@LoadDefaultsForAbsentFields
public final class LookParameters implements NodeParameters, Drawings.Style {
  @Section(title = "Look")
  @Inside(Sections.Question.class)
  interface Part {}

  @Widget(
      title = "Colour the rows by a column",
      description =
          "A column of any type. Without it, the rows have the colours that Color Manager gave them, if any.")
  @ChoicesProvider(PointColumns.All.class)
  @Layout(Part.class)
  public Optional<String> colour = Optional.empty();

  @Widget(
      title = "Outline of each group",
      description =
          "What surrounds the rows of each colour in a plot of scores: their convex hull, or the ellipse that would hold 95% of a normal group.")
  @ValueSwitchWidget
  @Layout(Part.class)
  public Look.Groups groups = Look.Groups.HULLS;

  @Widget(
      title = "Picture of the sphere",
      description =
          "<b>Map</b> and <b>Globe</b> suit places. <b>Net</b> is the equal-area net for directions and axes, with the lower hemisphere filled and the upper open. <b>Automatic</b> goes by the names of the columns. A rotation is drawn as its three axes on the sphere.")
  @ValueSwitchWidget
  @Effect(predicate = WhenDrawn.AsSphere.class, type = EffectType.SHOW)
  @Layout(Part.class)
  public Look.Picture picture = Look.Picture.AUTOMATIC;

  @Widget(
      title = "Links between landmarks",
      description =
          "Chains of landmarks, which count from 1, as in <i>1-2-3-1, 4-5</i>, or <i>none</i>. If empty, the wireframe that Landmark Reader found is drawn, or else an outline if the landmarks make one.")
  @TextInputWidget(placeholder = "Those of the file, unless you type 1-2-3, 4-5")
  @Effect(predicate = WhenDrawn.AsShapes.class, type = EffectType.SHOW)
  @Layout(Part.class)
  public String links = "";

  @Widget(
      title = "Magnification",
      description = "Draws the differences between shapes this many times as large.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = WhenDrawn.AsShapes.class, type = EffectType.SHOW)
  @Layout(Part.class)
  public double magnification = 1;

  @Widget(
      title = "Names of the channels",
      description =
          "A name for each row of a matrix, with commas between them, for the heat maps. If empty, they come from the names of the columns.")
  @TextInputWidget(placeholder = "From the columns, unless you type Fz, Cz, Pz")
  @Effect(predicate = WhenDrawn.AsMatrices.class, type = EffectType.SHOW)
  @Layout(Part.class)
  public String channels = "";

  @Override
  public Look look(String linksOfTable) {
    return Look.DEFAULT
        .withGroups(groups)
        .withPicture(picture)
        .withLinks(links.isBlank() ? linksOfTable : links)
        .withMagnification(magnification)
        .withChannels(channels.isBlank() ? List.of() : List.of(channels.split(",", -1)));
  }

  @Override
  public Optional<String> colourColumn() {
    return OptionalColumn.checked(colour, "colours");
  }
}
