package io.geodesica.knime.node.conjugatepoints;

import io.geodesica.knime.adapter.NodeBuilder;
import io.geodesica.knime.adapter.Port;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNodeFactory;

/** The Conjugate Point Scan node. */
public final class ConjugatePointScanNodeFactory extends DefaultNodeFactory {
  public ConjugatePointScanNodeFactory() {
    super(
        new NodeBuilder(
                NodeType.Manipulator,
                "Conjugate Point Scan",
                "Finds where the geodesics from a point come together again.")
            .keywords("injectivity radius", "Jacobi field", "cut locus", "focus")
            .inputs(Port.manifold(), Port.points())
            .outputs(
                Port.table(
                    "Conjugate points",
                    "One row for each that was found: the number of the input Row and of the Geodesic, counted from 1, the Input row ID, its Distance and Multiplicity, the Direction at the start, and its coordinates."),
                Port.table(
                    "Bounds",
                    "The input, with the Injectivity bound, which is missing if no conjugate point was found, the Scanned length, and the Status."),
                Port.table(
                    "Profile",
                    "For each geodesic and distance t, the least and greatest norm of the Jacobi fields that start from zero at unit rate."))
            .view(
                "The fan of geodesics, and the least Jacobi norm against length, with the conjugate points marked.")
            .analysis(ConjugatePointScanParameters.class));
  }
}
