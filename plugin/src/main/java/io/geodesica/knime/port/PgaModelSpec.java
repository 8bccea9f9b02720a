package io.geodesica.knime.port;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.geodesica.BadInputException;
import io.geodesica.analysis.ModelSpec;
import io.geodesica.manifold.ManifoldDefinition;
import java.io.IOException;
import java.util.List;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec.PortObjectSpecSerializer;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of a model before it is fitted. */
public record PgaModelSpec(ModelSpec model) implements OnManifold {
  @Override
  public ManifoldDefinition definition() {
    return model.definition();
  }

  @Override
  public JComponent[] getViews() {
    return TextView.of("Manifold", definition().text());
  }

  /** Stores the manifold, the number of scores, and the columns' names as a JSON list. */
  public static final class Serializer extends PortObjectSpecSerializer<PgaModelSpec> {
    private static final String SCORES = "scores";
    private static final String COLUMNS = "columns.json";
    private static final String PREFIX = "prefix";

    @Override
    public void savePortObjectSpec(PgaModelSpec spec, PortObjectSpecZipOutputStream out)
        throws IOException {
      PortArchive.writeVersion(out);
      PortArchive.write(out, PortArchive.MANIFOLD, spec.definition().text());
      PortArchive.write(out, SCORES, Integer.toString(spec.model().scores()));
      PortArchive.write(out, COLUMNS, new Gson().toJson(spec.model().columns()));
      if (!spec.model().prefix().equals(ModelSpec.COMPONENTS)) {
        PortArchive.write(out, PREFIX, spec.model().prefix());
      }
    }

    @Override
    public PgaModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
      PortArchive.readVersion(in);
      ManifoldDefinition definition =
          PortArchive.read(in, PortArchive.MANIFOLD, ManifoldDefinition::parse);
      int scores = PortArchive.readCount(in, SCORES);
      ModelSpec plain =
          PortArchive.read(in, COLUMNS, json -> new ModelSpec(definition, names(json), scores));
      return new PgaModelSpec(
          PortArchive.readIfPresent(
                  in, PREFIX, prefix -> new ModelSpec(definition, plain.columns(), scores, prefix))
              .orElse(plain));
    }

    private static List<String> names(String json) {
      try {
        return JsonParser.parseString(json).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsString)
            .toList();
      } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
        throw new BadInputException(
            "It is not a list of names. Run the node that made it again.", e);
      }
    }
  }
}
