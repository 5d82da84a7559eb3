package org.replisome.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.replisome.model.Scenario;
import org.replisome.model.Scheme;

/** Follows a population of masters through time. */
final class Course implements OrdinaryDifferentialEquation {
  private static final double TOLERANCE = 1e-11;

  private final Equations equations;

  Course(Equations equations) {
    this.equations = equations;
  }

  @Override
  public int getDimension() {
    return equations.rates.length;
  }

  @Override
  public double[] computeDerivatives(double time, double[] x) {
    double[] change = equations.growth(x);
    // Dividing by the total keeps rounding errors in it from growing.
    double births = equations.setting.scenario().hasStemCells() ? 0 : equations.meanFitness(x);
    double fitness = births / Arrays.stream(x).sum();
    for (int i = 0; i < x.length; i++) {
      change[i] -= fitness * x[i];
    }
    return change;
  }

  /** Returns the states at rising times, in continuous time. */
  List<double[]> at(double[] times) {
    // The integrator is stable only in steps of a few times the fastest class's lifetime.
    double fastest = Arrays.stream(equations.rates).max().orElse(0);
    if (times.length > 0
        && times[times.length - 1] * fastest * equations.cost() > equations.setting.work()) {
      throw new Equations.TooHard();
    }
    List<double[]> states = new ArrayList<>();
    ODEState state = new ODEState(0, equations.start());
    double evaluations = equations.setting.work() / equations.cost();
    for (double time : times) {
      if (time > state.getTime() * (1 + 1e-12) + 1e-200) {
        DormandPrince853Integrator integrator =
            new DormandPrince853Integrator(0, time, TOLERANCE / 1000, TOLERANCE);
        integrator.setMaxEvaluations((int) Math.max(1, evaluations));
        try {
          state = integrator.integrate(this, state, time);
        } catch (MathIllegalStateException e) {
          throw new Equations.TooHard();
        }
        evaluations -= integrator.getEvaluations();
      }
      states.add(state.getPrimaryState());
    }
    return states;
  }

  /** Returns the states after rising numbers of the scheme's own steps. */
  List<double[]> after(long[] steps) {
    List<double[]> states = new ArrayList<>();
    double[] x = equations.start();
    long step = 0;
    boolean settled = false;
    for (long wanted : steps) {
      for (; step < wanted && !settled; step++) {
        if (step * equations.cost() > equations.setting.work()) {
          throw new Equations.TooHard();
        }
        double[] next = step(x);
        settled = Equations.difference(next, x) < 1e-15;
        x = next;
      }
      states.add(x);
    }
    return states;
  }

  /** Returns the mean of the states after the steps that follow one, up to another. */
  double[] meanOver(long before, long last) {
    if (last * equations.cost() > equations.setting.work()) {
      throw new Equations.TooHard();
    }
    double[] x = after(new long[] {before}).get(0);
    double[] sum = new double[x.length];
    for (long step = before; step < last; step++) {
      x = step(x);
      for (int i = 0; i < x.length; i++) {
        sum[i] += x[i];
      }
    }
    return Equations.normalise(sum);
  }

  private double[] step(double[] x) {
    Scenario scenario = equations.setting.scenario();
    double[] next = equations.growth(x);
    if (scenario.scheme() == Scheme.CULL) {
      for (int i = 0; i < x.length; i++) {
        next[i] = Math.max(0, x[i] + scenario.dt() * next[i]);
      }
    }
    return equations.meanFitness(x) > 0 ? Equations.normalise(next) : x;
  }
}
