package io.geodesica.manifold.geometry;

import static io.geodesica.numerics.Vectors.dot;
import static io.geodesica.numerics.Vectors.norm;
import static io.geodesica.numerics.Vectors.plus;
import static io.geodesica.numerics.Vectors.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.geodesica.numerics.Vectors;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** The identities that hold on every manifold, at seeded random points around one that is given. */
public abstract class ManifoldContract {
  private static final int DRAWS = 3;
  private static final double EXACT = 1e-9;

  /** Fourth-order differences with this step are good to about 1e-7. */
  private static final double STEP = 0.01;

  private static final double DIFFERENCED = 1e-6;

  private final Manifold manifold;
  private final double[] centre;
  private Random random;
  private TangentSpace space;
  private double[] velocity;
  private Geodesic geodesic;

  /**
   * Geodesics of length 2 from the centre, a row, must exist, and those of length 1 be shortest.
   */
  protected ManifoldContract(Manifold manifold, double... centre) {
    this.manifold = manifold;
    this.centre = centre;
  }

  @BeforeEach
  void draw(RepetitionInfo repetition) {
    random = new Random(1000L * repetition.getCurrentRepetition());
    space = manifold.at(manifold.place(centre).point()).geodesic(vector(0.3)).end();
    velocity = vector(0.7);
    geodesic = space.geodesic(velocity);
  }

  @RepeatedTest(DRAWS)
  void logUndoesExp() {
    assertClose(space.log(space.exp(velocity)), velocity, EXACT);
  }

  @RepeatedTest(DRAWS)
  void aHintChangesNothing() {
    double[] target = space.exp(velocity);
    Hint hint = space.geodesic(vector(0.2)).end().log(target, Hint.NONE, Effort.ROUGH).hint();
    assertClose(space.log(target, hint, Effort.FULL).vector(), velocity, EXACT);
  }

  @RepeatedTest(DRAWS)
  void tinyDistancesAreKept() {
    double[] tiny = vector(1e-9);
    assertClose(space.log(space.exp(tiny)), tiny, 1e-13);
    assertThat(norm(space.log(space.point()))).isLessThanOrEqualTo(16 * space.resolution());
  }

  @RepeatedTest(DRAWS)
  void speedIsConstantAndTheWayBackIsTheSame() {
    assertThat(norm(geodesic.endVelocity())).isCloseTo(norm(velocity), within(EXACT));
    assertClose(geodesic.end().log(space.point()), times(-1, geodesic.endVelocity()), EXACT);
  }

  @RepeatedTest(DRAWS)
  void gaussLemmaHolds() {
    double[] change = vector(1);
    assertThat(dot(geodesic.dExp(change), geodesic.endVelocity()))
        .isCloseTo(dot(change, velocity), within(EXACT));
  }

  @RepeatedTest(DRAWS)
  void dExpInTheVelocityMatchesDifferences() {
    double[] change = vector(1);
    double[] expected = derivative(h -> geodesic.end().log(space.exp(plus(velocity, h, change))));
    assertClose(geodesic.dExp(change), expected, DIFFERENCED);
  }

  @RepeatedTest(DRAWS)
  void dExpInThePointMatchesDifferences() {
    double[] change = vector(1);
    double[] expected =
        derivative(
            h -> {
              // Over a short step, dExp is parallel transport to first order.
              Geodesic step = space.geodesic(times(h, change));
              return geodesic.end().log(step.end().exp(step.dExp(velocity)));
            });
    assertClose(follow(geodesic, JacobiField.ofPoint(change)).value(), expected, DIFFERENCED);
  }

  @RepeatedTest(DRAWS)
  void dLogMatchesDifferences() {
    double[] change = vector(1);
    double[] expected = derivative(h -> space.log(geodesic.end().exp(times(h, change))));
    assertClose(geodesic.dLog(change), expected, DIFFERENCED);
  }

  @RepeatedTest(DRAWS)
  void jacobiFieldsGoOnWhereTheyEnd() {
    JacobiField start = new JacobiField(vector(1), vector(1));
    Geodesic half = space.geodesic(times(0.5, velocity));
    Geodesic rest = half.end().geodesic(half.endVelocity());
    JacobiField twice =
        follow(rest, follow(half, new JacobiField(start.value(), times(0.5, start.rate()))));
    JacobiField once = follow(geodesic, start);
    // The two ends may have different bases, so compare what no basis changes.
    assertThat(norm(twice.value())).isCloseTo(norm(once.value()), within(EXACT));
    assertThat(2 * norm(twice.rate())).isCloseTo(norm(once.rate()), within(EXACT));
    assertThat(2 * dot(twice.value(), twice.rate()))
        .isCloseTo(dot(once.value(), once.rate()), within(EXACT));
  }

  @RepeatedTest(DRAWS)
  void pullBackIsTheAdjoint() {
    JacobiField start = new JacobiField(vector(1), vector(1));
    double[] covector = vector(1);
    JacobiField gradient = geodesic.pullBack(covector);
    assertThat(dot(gradient.value(), start.value()) + dot(gradient.rate(), start.rate()))
        .isCloseTo(dot(follow(geodesic, start).value(), covector), within(EXACT));
  }

  @RepeatedTest(DRAWS)
  void transportKeepsAnglesAndTheVelocity() {
    double[] u = vector(1);
    double[] w = vector(1);
    List<double[]> carried = geodesic.transport(List.of(u, w, velocity));
    assertThat(dot(carried.get(0), carried.get(1))).isCloseTo(dot(u, w), within(EXACT));
    assertClose(carried.get(2), geodesic.endVelocity(), EXACT);
  }

  /** For a parallel field U, the rate of {@code <J, U>} is {@code <DJ/dt, U>}. */
  @RepeatedTest(DRAWS)
  void transportIsParallel() {
    JacobiField start = new JacobiField(vector(1), vector(1));
    List<double[]> u = List.of(vector(1));
    double[] rate =
        derivative(
            h -> {
              Geodesic longer = space.geodesic(times(1 + h, velocity));
              JacobiField field =
                  follow(longer, new JacobiField(start.value(), times(1 + h, start.rate())));
              return new double[] {dot(field.value(), longer.transport(u).get(0))};
            });
    assertThat(dot(follow(geodesic, start).rate(), geodesic.transport(u).get(0)))
        .isCloseTo(rate[0], within(DIFFERENCED));
  }

  /**
   * From distances alone: {@code d(Exp t u, Exp t v)^2 = t^2 |u - v|^2 - t^4 <R(u, v)v, u> / 3 +
   * O(t^5)}.
   */
  @RepeatedTest(DRAWS)
  void curvatureShortensDistances() {
    double[] u = vector(0.7);
    double[] gap = Vectors.minus(u, velocity);
    double[] shortening =
        derivative(
            t ->
                new double[] {
                  (t * t * dot(gap, gap)
                          - squaredDistance(times(t, u), space.exp(times(t, velocity))))
                      / (t * t * t)
                });
    assertThat(dot(u, space.jacobiOperator(u, velocity)))
        .isCloseTo(3 * shortening[0], within(1e-5));
  }

  @RepeatedTest(DRAWS)
  void curvatureBendsJacobiFields() {
    double[] u = vector(1);
    double[] w = vector(1);
    // Fields that start parallel have <J, K'>(t) = -t <u, R(w, v)v> + O(t^2), and rates scale by t.
    double[] bend =
        derivative(
            t -> {
              Geodesic part = space.geodesic(times(t, velocity));
              double[] value = follow(part, JacobiField.ofPoint(u)).value();
              return new double[] {dot(value, follow(part, JacobiField.ofPoint(w)).rate()) / t};
            });
    assertThat(dot(u, space.jacobiOperator(w, velocity))).isCloseTo(-bend[0], within(DIFFERENCED));
  }

  @RepeatedTest(DRAWS)
  void squaredDistanceHasItsDerivatives() {
    double[][] directions = orthonormal(Math.min(2, manifold.dimension()));
    double[] scores = random.doubles(directions.length, -0.3, 0.3).toArray();
    double[] weights = random.doubles(directions.length, -1, 1).toArray();
    double[] target = space.exp(vector(0.5));
    double[] w = Vectors.combine(directions, scores);
    double[] change = vector(1);
    DoubleFunction<SquaredDistance> along =
        h ->
            space
                .subspace(directions)
                .squaredDistance(target, plus(scores, h, weights), Hint.NONE, Effort.FULL);
    SquaredDistance r = along.apply(0);

    assertThat(r.value()).isCloseTo(squaredDistance(w, target), within(EXACT));
    double[] slope = derivative(h -> new double[] {squaredDistance(plus(w, h, change), target)});
    assertThat(dot(r.gradient(), change)).isCloseTo(slope[0], within(DIFFERENCED));
    assertClose(r.slopes(), Vectors.dots(directions, r.gradient()), EXACT);
    // A numerical Log's Hessian comes from a shot that may miss by the root of its accuracy.
    double[] product = r.hessianTimes(weights);
    assertClose(product, derivative(h -> along.apply(h).gradient()), 1e-5);
    assertClose(Vectors.dots(r.curvatures(), weights), Vectors.dots(directions, product), 1e-8);
  }

  @RepeatedTest(DRAWS)
  void pointsAndVectorsSurviveTheirColumns() {
    double[] row = manifold.row(space.point(), manifold.reference(new double[][] {centre}));
    assertThat(row).hasSize(manifold.coordinates().size());
    Placement placed = manifold.place(row);
    assertThat(placed.move()).isLessThan(1e-12);
    assertThat(norm(space.log(placed.point()))).isLessThan(1e-12);
    assertThat(manifold.vectorRow(space, velocity))
        .hasSize(manifold.vectorCoordinates(manifold.coordinates()).size());
    assertClose(manifold.vector(space, manifold.vectorRow(space, velocity)), velocity, 1e-12);
  }

  @RepeatedTest(DRAWS)
  void aWrittenVectorBelongsToItsWrittenPoint() {
    double[] reference = manifold.reference(new double[][] {centre});
    TangentSpace read = manifold.at(manifold.place(manifold.row(space.point(), reference)).point());
    double[] same = manifold.vector(read, manifold.vectorRow(space, velocity, reference));
    assertThat(norm(geodesic.end().log(read.exp(same)))).isLessThan(EXACT);
  }

  private double squaredDistance(double[] w, double[] target) {
    double[] log = space.geodesic(w).end().log(target);
    return dot(log, log);
  }

  private double[] vector(double length) {
    double[] gaussian =
        random.doubles(manifold.dimension()).map(unused -> random.nextGaussian()).toArray();
    return times(length, Vectors.normalized(gaussian));
  }

  private double[][] orthonormal(int count) {
    double[][] first = {vector(1)};
    return count == 1
        ? first
        : new double[][] {first[0], Vectors.normalized(Vectors.rejection(vector(1), first))};
  }

  private static JacobiField follow(Geodesic along, JacobiField start) {
    return along.jacobiFields(List.of(start)).get(0);
  }

  private static double[] derivative(DoubleFunction<double[]> function) {
    double[] near = Vectors.minus(function.apply(STEP), function.apply(-STEP));
    double[] far = Vectors.minus(function.apply(2 * STEP), function.apply(-2 * STEP));
    return times(1 / (12 * STEP), plus(times(8, near), -1, far));
  }

  private static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertThat(actual).containsExactly(expected, within(tolerance));
  }
}
