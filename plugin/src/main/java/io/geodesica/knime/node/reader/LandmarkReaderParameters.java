package io.geodesica.knime.node.reader;

import io.geodesica.knime.adapter.TableRunner;
import io.geodesica.knime.dialog.Dimensions;
import io.geodesica.knime.dialog.OnlyTableColumns;
import io.geodesica.knime.dialog.OptionalColumn;
import io.geodesica.knime.dialog.WhenConnected;
import io.geodesica.landmarks.files.LongForm;
import io.geodesica.landmarks.files.ReaderSettings;
import io.geodesica.manifold.morphometrics.MissingMarks;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;

@LoadDefaultsForAbsentFields
final class LandmarkReaderParameters implements NodeParameters {
  @Section(title = "File")
  @Effect(predicate = HasTable.class, type = EffectType.HIDE)
  interface Source {}

  @Section(title = "Table with one landmark a row")
  @Effect(predicate = HasTable.class, type = EffectType.SHOW)
  @After(Source.class)
  interface LongTable {}

  @Section(title = "Missing landmarks")
  @After(LongTable.class)
  interface Missing {}

  @Widget(
      title = "Landmark file",
      description =
          "A TPS, NTS, Morphologika or Slicer file, or a folder of them. A file in the workflow's data area travels with the workflow when that is exported or shared.")
  @FileReaderWidget
  @ValueReference(FileReference.class)
  @Layout(Source.class)
  FileSelection file = new FileSelection();

  @Widget(
      title = "Read all landmark files in its folder",
      description = "In the order of their names. Slicer saves each specimen in a file of its own.")
  @ValueReference(WholeFolderReference.class)
  @Layout(Source.class)
  boolean wholeFolder;

  @Widget(
      title = "Add the points of curves",
      description =
          "They follow the landmarks, if each curve has as many points in all specimens. They do not slide.")
  @ValueReference(CurvesReference.class)
  @Layout(Source.class)
  boolean curves = true;

  @Widget(title = "Dimensions", description = "For an NTS file that does not state them.")
  @ValueSwitchWidget
  @Advanced
  @ValueReference(DimensionsReference.class)
  @Layout(Source.class)
  Dimensions dimensions = Dimensions.AUTOMATIC;

  @TextMessage(Preview.class)
  @Layout(Source.class)
  @Nullable Void preview;

  @Widget(
      title = "Columns that tell the specimen (guessed if none)",
      description = "With none selected, they are found by names such as specimen, ID or frame.")
  @ChoicesProvider(OnlyTableColumns.class)
  @TwinlistWidget
  @Layout(LongTable.class)
  String[] specimen = {};

  @Widget(
      title = "Choose the column that tells the landmark",
      description = "Otherwise it is found by a name such as landmark, point or joint.")
  @ChoicesProvider(OnlyTableColumns.class)
  @Layout(LongTable.class)
  Optional<String> landmark = Optional.empty();

  @Widget(
      title = "Mark for a missing landmark",
      description =
          "The number that all its coordinates have, or <i>none</i>. If this is empty, -1 and runs of nines are marks where the other landmarks show that they cannot be real.")
  @TextInputWidget(placeholder = "-1, -999, 9999 and the like")
  @Layout(Missing.class)
  String missing = "";

  ChosenFiles files() {
    return new ChosenFiles(
        file.getFSLocation(),
        wholeFolder,
        ReaderSettings.of(curves, MissingMarks.parse(missing), dimensions.axes));
  }

  LongForm longForm() {
    return new LongForm(
        List.of(specimen),
        OptionalColumn.checked(landmark, "landmarks").orElse(null),
        MissingMarks.parse(missing));
  }

  interface FileReference extends ParameterReference<FileSelection> {}

  interface WholeFolderReference extends ParameterReference<Boolean> {}

  interface CurvesReference extends ParameterReference<Boolean> {}

  interface DimensionsReference extends ParameterReference<Dimensions> {}

  static final class HasTable extends WhenConnected {
    HasTable() {
      super(TableRunner.PORT);
    }
  }
}
