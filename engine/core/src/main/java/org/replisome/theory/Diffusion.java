package org.replisome.theory;

import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The diffusion limit of the number of masters near the threshold of the semiconservative cull. */
final class Diffusion {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int NODES = 96;

  private Diffusion() {}

  /** Returns the mean steps until N masters are lost, at dt = 1/k, λ = 1/2 and infinite length. */
  static double lifetime(double k, double mu, double population) {
    double scale = Math.sqrt(2 * population * (k + 1) / (k - 1));
    return scale * scaled(scale * (2 * StrictMath.exp(-mu / 2) / (1 + 1 / k) - 1));
  }

  /** Returns F(z) = 2 ∫₀^∞ (du/u) ∫₀^u exp(s(2z − 2u + s)) ds, over u = t/(1 − t). */
  static double scaled(double z) {
    return 2 * RULES.legendre(NODES, 0, 1).integrate(t -> inner(z, t / (1 - t)) / (t * (1 - t)));
  }

  private static double inner(double z, double u) {
    double end = Math.min(u, 40 / Math.max(0, u - 2 * z));
    return RULES.legendre(NODES, 0, end).integrate(s -> StrictMath.exp(s * (2 * z - 2 * u + s)));
  }
}
