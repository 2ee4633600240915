package org.epivalue.core.internal.programme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.epivalue.base.Progress;
import org.epivalue.core.internal.compile.Instruction;
import org.epivalue.core.simulation.Community;
import org.epivalue.core.simulation.Intervention;
import org.epivalue.core.simulation.Observation;
import org.epivalue.core.simulation.Treatment;
import org.epivalue.numerics.random.RandomKey;

/**
 * The sites of an evaluation unit, acted on together. It keys every random stream by site, purpose
 * and month.
 */
public final class Unit {
  private record Survey(Instruction.Fieldwork work, int earlierThisMonth) {}

  private final List<Community> communities;
  private final List<Site> sites;
  private final List<String> indicators;
  private final double peoplePerPerson;
  private int month;
  private int actionsThisMonth;

  /** What has been asked since the last thing was done to the unit. Copies share it. */
  private @Nullable Outlook outlook;

  /** What surveys have found in the unit as it is now. Strategies often differ only in verdicts. */
  private final Map<Survey, Map<Integer, Visit>> surveys = new HashMap<>();

  /** {@code peoplePerPerson} is how many real people a simulated one stands for. */
  public Unit(
      List<Community> communities,
      List<Site> sites,
      List<String> indicators,
      double peoplePerPerson) {
    this.communities = communities;
    this.sites = sites;
    this.indicators = indicators;
    this.peoplePerPerson = peoplePerPerson;
  }

  public static double pooledPrevalence(List<Observation> sites) {
    double people = 0;
    double infected = 0;
    for (Observation site : sites) {
      people += site.people();
      infected += site.people() * site.prevalence();
    }
    return infected / people;
  }

  Unit copy() {
    var copy =
        new Unit(
            communities.stream().map(Community::copy).toList(), sites, indicators, peoplePerPerson);
    copy.month = month;
    copy.actionsThisMonth = actionsThisMonth;
    copy.outlook = outlook;
    return copy;
  }

  int month() {
    return month;
  }

  List<Site> sites() {
    return sites;
  }

  /** To look at, and not to change. */
  Community community(int site) {
    return communities.get(site);
  }

  double peoplePerPerson() {
    return peoplePerPerson;
  }

  History startHistory(Accounting rules) {
    var history = new History(indicators, rules.horizonMonths());
    for (int site = 0; site < sites.size() && rules.sunkMonths() == 0; site++) {
      history.add(0, communities.get(site), sites.get(site).wasEndemic(), peoplePerPerson);
    }
    return history;
  }

  /** One site at a time through all the months, while its state is in the processor's cache. */
  void advance(int months, History history, int sunkMonths) {
    for (int site = 0; site < sites.size(); site++) {
      Progress.NONE.checkCancelled();
      Community community = communities.get(site);
      RandomKey transmission = transmission(site);
      for (int step = month; step < month + months; step++) {
        community.advanceMonth(transmission.child(step));
        if (step + 1 >= sunkMonths) {
          history.add(
              step + 1 - sunkMonths, community, sites.get(site).wasEndemic(), peoplePerPerson);
        }
      }
    }
    month += months;
    actionsThisMonth = 0;
    surveys.clear();
  }

  /** By site. It changes nothing. */
  Map<Integer, Visit> survey(Instruction.Fieldwork work, int earlierThisMonth) {
    return surveys.computeIfAbsent(
        new Survey(work, earlierThisMonth), survey -> Visit.ofSurvey(this, work, earlierThisMonth));
  }

  /** The sites in a later month, if nothing more is done. The unit stays as it is. */
  List<Observation> leftAloneUntil(int lastMonth) {
    return IntStream.range(0, sites.size())
        .mapToObj(
            site -> {
              Progress.NONE.checkCancelled();
              Community community = communities.get(site).copy();
              RandomKey transmission = transmission(site);
              for (int step = month; step < lastMonth; step++) {
                community.advanceMonth(transmission.child(step));
              }
              return community.observe();
            })
        .toList();
  }

  /** It stays open until {@link #settleOutlook} of this unit, or of a copy that is left alone. */
  Outlook outlook() {
    Outlook open = outlook instanceof Outlook asked ? asked : new Outlook();
    outlook = open;
    return open;
  }

  void settleOutlook(int endMonth) {
    if (outlook instanceof Outlook open) {
      open.settle(pooledPrevalence(leftAloneUntil(endMonth)));
    }
  }

  /** Returns the number of real people treated. */
  double treat(Course.Dose dose) {
    long treated = 0;
    for (int site = dose.sites().nextSetBit(0);
        site >= 0;
        site = dose.sites().nextSetBit(site + 1)) {
      Community community = communities.get(site);
      RandomKey key = sites.get(site).key("treatment", month, actionsThisMonth);
      Treatment treatment = ofSite(dose.treatments(), site);
      treated +=
          community.treat(
              dose.coversEveryone()
                  ? treatment.asShareOfEveryone(community, key.child("eligible"))
                  : treatment,
              key);
    }
    acted();
    return peoplePerPerson * treated;
  }

  void intervene(List<Intervention> interventions) {
    for (int site = 0; site < sites.size(); site++) {
      communities
          .get(site)
          .intervene(
              ofSite(interventions, site),
              sites.get(site).key("intervention", month, actionsThisMonth));
    }
    acted();
  }

  private void acted() {
    actionsThisMonth++;
    outlook = null;
    surveys.clear();
  }

  private RandomKey transmission(int site) {
    return sites.get(site).key().child("transmission");
  }

  private static <T> T ofSite(List<T> oneOrEach, int site) {
    return oneOrEach.get(oneOrEach.size() == 1 ? 0 : site);
  }
}
