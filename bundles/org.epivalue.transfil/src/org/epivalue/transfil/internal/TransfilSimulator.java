package org.epivalue.transfil.internal;

import org.epivalue.core.internal.ceiling.HasCeiling;
import org.epivalue.core.simulation.Community;
import org.epivalue.core.simulation.Observation;
import org.epivalue.core.simulation.Simulator;
import org.epivalue.model.option.Values;
import org.epivalue.numerics.random.RandomKey;
import org.epivalue.transfil.internal.engine.Biology;
import org.epivalue.transfil.internal.engine.Ceiling;
import org.epivalue.transfil.internal.engine.Village;

/** TRANSFIL as a simulator of studies. */
public final class TransfilSimulator implements Simulator, HasCeiling {
  @Override
  public Community equilibrate(Values inputs, RandomKey random) {
    return new TransfilCommunity(Village.atBaseline(inputs, random), inputs, random);
  }

  @Override
  public Observation ceiling(Values inputs) {
    return new Observation(
        inputs.integer("population"), Ceiling.prevalence(inputs), Double.NaN, false);
  }

  @Override
  public void checkInputs(Values inputs) {
    Biology.of(inputs).checkBitingRate(inputs.number("annualBitingRate"));
  }
}
