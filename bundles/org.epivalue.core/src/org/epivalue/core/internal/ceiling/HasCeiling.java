package org.epivalue.core.internal.ceiling;

import org.epivalue.core.simulation.Observation;
import org.epivalue.model.option.Values;

/**
 * For a simulator that can bound a site's baseline far quicker than simulate it. A unit whose
 * ceilings fall short of a band is rejected, so one that errs downwards would bias the draws.
 */
public interface HasCeiling {
  /** A site's people, and a prevalence that it exceeds for hardly any key. The rest is not read. */
  Observation ceiling(Values inputs);
}
