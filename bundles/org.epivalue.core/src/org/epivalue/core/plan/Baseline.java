package org.epivalue.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epivalue.base.Progress;
import org.epivalue.core.extension.Contribution;
import org.epivalue.core.internal.ceiling.HasCeiling;
import org.epivalue.core.internal.programme.BandScreen;
import org.epivalue.core.internal.programme.Site;
import org.epivalue.core.internal.programme.Unit;
import org.epivalue.core.simulation.Community;
import org.epivalue.core.simulation.Observation;
import org.epivalue.core.simulation.Simulator;
import org.epivalue.model.option.Values;
import org.epivalue.numerics.random.RandomKey;

/** An evaluation unit as its strategies find it. For one thread at a time. */
public final class Baseline {
  private final Contribution<Simulator> contribution;
  private final Simulator simulator;
  private final List<Values> siteInputs;
  private final List<RandomKey> siteKeys;
  private final List<Community> communities = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();

  private List<DistrictFitter.FittedSite> fitted = List.of();
  private double population = Double.NaN;
  private List<Observation> ceilings = List.of();

  Baseline(
      Contribution<Simulator> contribution,
      Simulator simulator,
      List<Values> siteInputs,
      List<RandomKey> siteKeys) {
    this.contribution = contribution;
    this.simulator = simulator;
    this.siteInputs = siteInputs;
    this.siteKeys = siteKeys;
  }

  /** Takes sites that have a past, in place of new ones. */
  Baseline having(List<DistrictFitter.FittedSite> sites, double people) {
    fitted = sites;
    population = people;
    for (DistrictFitter.FittedSite site : sites) {
      communities.add(site.community());
      observations.add(contribution.call(site.community()::observe));
    }
    return this;
  }

  /** The simulator's inputs at each site. */
  public List<Values> siteInputs() {
    return siteInputs;
  }

  /** A site at equilibrium, or as its past has left it. Copy it before changing it. */
  public Community site(int site) {
    while (communities.size() <= site) {
      Progress.NONE.checkCancelled();
      int next = communities.size();
      Community community =
          contribution.call(
              () ->
                  simulator.equilibrate(siteInputs.get(next), siteKeys.get(next).child("burn-in")));
      observations.add(contribution.call(community::observe));
      communities.add(community);
    }
    return communities.get(site);
  }

  /** By site. This brings all of them to equilibrium. */
  public double[] sitePrevalences() {
    return observed(siteInputs.size()).stream().mapToDouble(Observation::prevalence).toArray();
  }

  /** The sites' prevalence, weighted by their populations. */
  public double prevalence() {
    return Unit.pooledPrevalence(observed(siteInputs.size()));
  }

  /**
   * Whether the unit's prevalence is in the setting's band. It stops early, with false, when the
   * first sites, or the simulator's ceilings for the others, put the band out of all likely reach.
   */
  public boolean isWithin(SettingPlan setting) {
    int sites = siteInputs.size();
    for (int seen = 1; seen < sites; seen++) {
      if (BandScreen.rulesOut(
              observed(seen), sites, setting.minPrevalence(), setting.maxPrevalence())
          || cannotReach(setting.minPrevalence(), seen)) {
        return false;
      }
    }
    return setting.admits(prevalence());
  }

  /** The prevalence of the sites that have been needed so far: an estimate that costs nothing. */
  public double prevalenceSoFar() {
    return Unit.pooledPrevalence(observed(Math.max(1, communities.size())));
  }

  /** How many sites had infection before any treatment. */
  public int endemicSites() {
    return (int) sites().stream().filter(Site::wasEndemic).count();
  }

  /** A unit of copies of the sites. */
  Unit unit(List<String> indicators) {
    List<Site> sites = sites();
    double simulated = observations.stream().mapToDouble(Observation::people).sum();
    return new Unit(
        communities.stream().map(Community::copy).toList(),
        sites,
        indicators,
        Double.isNaN(population) ? 1 : population / simulated);
  }

  private List<Site> sites() {
    List<Observation> now = observed(siteInputs.size());
    return IntStream.range(0, now.size())
        .mapToObj(
            site ->
                fitted.isEmpty()
                    ? new Site(siteKeys.get(site), now.get(site), Optional.empty())
                    : new Site(
                        siteKeys.get(site),
                        fitted.get(site).untreated(),
                        Optional.of(fitted.get(site).parameters())))
        .toList();
  }

  /** Whether the unit would fall short even with all but its first sites at their ceilings. */
  private boolean cannotReach(double prevalence, int seen) {
    List<Observation> atMost = new ArrayList<>(observed(seen));
    if (!(simulator instanceof HasCeiling bounded) || Unit.pooledPrevalence(atMost) >= prevalence) {
      return false;
    }
    if (ceilings.isEmpty()) {
      ceilings = contribution.call(() -> siteInputs.stream().map(bounded::ceiling).toList());
    }
    atMost.addAll(ceilings.subList(seen, ceilings.size()));
    return Unit.pooledPrevalence(atMost) < prevalence;
  }

  private List<Observation> observed(int sites) {
    site(sites - 1);
    return observations.subList(0, sites);
  }
}
