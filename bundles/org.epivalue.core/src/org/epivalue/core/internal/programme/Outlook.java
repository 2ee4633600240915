package org.epivalue.core.internal.programme;

/**
 * A unit's prevalence at the horizon if nothing more is done. It is found as late as can be, since
 * the months in which some strategy does nothing are simulated anyway.
 */
final class Outlook {
  private double prevalence = Double.NaN;

  /** NaN until it is settled. */
  double prevalence() {
    return prevalence;
  }

  void settle(double found) {
    prevalence = found;
  }
}
