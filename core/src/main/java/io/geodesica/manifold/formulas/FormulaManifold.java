package io.geodesica.manifold.formulas;

import io.geodesica.manifold.geometry.Format;
import io.geodesica.manifold.geometry.Geometry;
import io.geodesica.manifold.geometry.GeometryException;
import io.geodesica.manifold.geometry.Placement;
import io.geodesica.manifold.geometry.TangentSpace;
import io.geodesica.numerics.Vectors;
import java.util.List;

/** A manifold given by equations, an embedding or a metric. */
public final class FormulaManifold implements Geometry, Format {
  final Form form;
  final Domain domain;
  final Spray spray;
  final Ruler ruler;
  final Surveys surveys = new Surveys(this);
  final Lattices lattices = new Lattices(this);
  private final List<String> coordinates;
  private final List<String> warnings;

  /**
   * Checks and compiles the formulas.
   *
   * @throws io.geodesica.BadInputException if they describe no manifold
   */
  public FormulaManifold(Formulas formulas) {
    coordinates = formulas.coordinates();
    domain = new Domain(formulas);
    if (!formulas.equations().isEmpty()) {
      form = new ImplicitForm(formulas, domain);
    } else if (!formulas.embedding().isEmpty()) {
      form = new EmbeddedForm(formulas);
    } else {
      form = new ChartForm(formulas, formulas.metric());
    }
    Probe probe = new Probe(formulas, form, domain);
    probe.check();
    spray = new Spray(formulas, form);
    ruler = new Ruler(form, domain, spray.features);
    warnings = new Periods(formulas, form, domain, probe).warnings();
  }

  @Override
  public int dimension() {
    return form.dimension();
  }

  @Override
  public int pointLength() {
    return coordinates.size();
  }

  @Override
  public List<String> coordinates() {
    return coordinates;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Placement place(double[] row) {
    Placement placement = form.place(row);
    if (!domain.contains(placement.point())) {
      throw new GeometryException(domain.whyOutside(placement.point()));
    }
    form.frame(placement.point()); // Refuses a singular point.
    return placement;
  }

  /** The radius of curvature, or the distance from the origin if that is less, as on a plane. */
  @Override
  public double size(double[] point) {
    double size = Vectors.norm(point);
    for (double[] tangent : form.frame(point).basis()) {
      size = Math.min(size, 1 / Vectors.norm(spray.at(Spray.block(point, tangent)).acceleration()));
    }
    return size;
  }

  @Override
  public double[] periods() {
    return domain.periods();
  }

  @Override
  public double[] reference(double[][] rows) {
    return domain.reference(rows);
  }

  @Override
  public double[] row(double[] point, double[] reference) {
    return domain.near(point, reference);
  }

  @Override
  public TangentSpace at(double[] point) {
    return new FormulaTangentSpace(this, form.frame(point));
  }

  /** The frame at the end of a geodesic, which is followed only roughly. */
  Frame towards(Frame start, double[] vector) {
    Flow flow = new Flow(spray, 0, List.of());
    double[] end = flow.follow(start.point(), start.tangent(vector), new double[0][], 1e-4).point();
    return settled(end);
  }

  /** The frame at a point that is only roughly on the manifold. */
  Frame settled(double[] point) {
    return form.frame(form.settle(form.settle(point)));
  }

  /** The frame where a geodesic ends, with the integration's drift off the manifold undone. */
  Frame arrival(Frame start, double[] velocity, Flow.End end, double accuracy) {
    double[] reached = end.point();
    double[] settled = form.settle(reached);
    // More than drift: it ran straight on through a point such as a cone's tip.
    double allowed = Math.sqrt(accuracy) * Vectors.norm(velocity) + 1e4 * start.resolution();
    if (Vectors.distance(settled, reached) > allowed + Shooting.EQUATION_ROUNDING) {
      throw Flow.singular();
    }
    return form.frame(settled);
  }
}
