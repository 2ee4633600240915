package org.epivalue.whatif.internal.compare;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.epivalue.base.InputFiles;
import org.epivalue.base.Numbers;
import org.epivalue.core.analysis.Valuation;
import org.epivalue.core.plan.Plan;
import org.epivalue.core.results.ResultsFolder;
import org.epivalue.model.option.Features;
import org.epivalue.model.study.Analysis;
import org.epivalue.model.study.Binding;
import org.epivalue.model.study.Correlation;
import org.epivalue.model.study.Economics;
import org.epivalue.model.study.Input;
import org.epivalue.model.study.Named;
import org.epivalue.model.study.Prior;
import org.epivalue.model.study.Programme;
import org.epivalue.model.study.Step;
import org.epivalue.model.study.Study;
import org.epivalue.model.study.StudyPackage;
import org.epivalue.model.study.Variable;
import org.epivalue.model.study.Variation;
import org.epivalue.whatif.internal.Varied;
import org.epivalue.whatif.internal.WrittenValue;

/** All that went into a run, by element and attribute, but for descriptions and layout. */
final class Inputs {
  /** An empty attribute stands for the element itself. */
  record Place(String element, String attribute) {}

  /** With a value for each run. */
  record Difference(Place place, List<String> values) {}

  private static final String ABSENT = "absent";
  private static final String NOT_SET = "not set";
  private static final int LONGEST_LIST = 80;
  private static final int HASH_DIGITS = 8;
  private static final Set<EStructuralFeature> IGNORED =
      Set.of(
          StudyPackage.Literals.NAMED__NAME,
          StudyPackage.Literals.NAMED__DESCRIPTION,
          StudyPackage.Literals.NODE__X,
          StudyPackage.Literals.NODE__Y,
          StudyPackage.Literals.STUDY__FORMAT_VERSION);

  private final Run run;
  private final Map<Place, String> values = new LinkedHashMap<>();
  private final Map<String, String> parents = new HashMap<>();

  private Inputs(Run run) {
    this.run = run;
    run.evidence()
        .simulation()
        .ifPresentOrElse(draws -> add(draws.plan().study(), "study"), this::addImported);
  }

  /** An element that some runs lack is one difference, whatever it holds. */
  static List<Difference> differences(List<Run> runs) {
    List<Inputs> all = runs.stream().map(Inputs::new).toList();
    return all.stream()
        .flatMap(inputs -> inputs.values.keySet().stream())
        .distinct()
        .filter(place -> differs(all, place))
        .map(
            place ->
                new Difference(place, all.stream().map(inputs -> inputs.valueAt(place)).toList()))
        .toList();
  }

  private static boolean differs(List<Inputs> all, Place place) {
    String holder =
        !place.attribute.isEmpty()
            ? place.element
            : all.stream()
                .filter(inputs -> inputs.has(place.element))
                .findFirst()
                .orElseThrow()
                .parents
                .getOrDefault(place.element, "");
    return all.stream()
            .filter(inputs -> holder.isEmpty() || inputs.has(holder))
            .map(inputs -> meaning(inputs.valueAt(place)))
            .distinct()
            .count()
        > 1;
  }

  /** So that "1%" and "0.01" are no difference. */
  private static List<String> meaning(String text) {
    return Arrays.stream(text.strip().split("\\s+")).map(WrittenValue::canonical).toList();
  }

  private boolean has(String element) {
    return values.containsKey(new Place(element, ""));
  }

  private String valueAt(Place place) {
    return values.getOrDefault(place, has(place.element) ? NOT_SET : ABSENT);
  }

  private void put(String element, String attribute, String value) {
    if (!value.isEmpty()) {
      values.put(new Place(element, attribute), value);
    }
  }

  private void add(EObject element, String name) {
    put(name, "", "present");
    if (element instanceof Step) {
      put(name, "type", element.eClass().getName());
    }
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (!IGNORED.contains(attribute)) {
        put(name, Features.xmlName(attribute), text(element, attribute));
      }
    }
    if (element instanceof Programme programme
        && programme.getStart().isEmpty()
        && !programme.getSteps().isEmpty()) {
      put(name, "start", programme.getSteps().getFirst().getName());
    } else if (element instanceof Economics) {
      put(name, "comparator", run.evidence().valuation().comparator());
    }
    for (EObject child : element.eContents()) {
      addPart(child, name);
    }
  }

  private void addPart(EObject part, String holder) {
    String kind = Features.xmlName(part.eContainingFeature());
    switch (part) {
      case Prior prior -> put(holder, kind, summary(prior));
      case Variable variable -> put(holder, kind + " " + variable.getName(), variable.getValue());
      case Binding binding -> {
        put(holder, kind + " " + binding.getName(), withContent(binding.getValue()));
        if (binding instanceof Input input
            && input.eIsSet(StudyPackage.Literals.INPUT__SITE_LOG_SD)) {
          put(holder, kind + " " + input.getName() + " siteLogSd", input.getSiteLogSd());
        }
      }
      default -> {
        String own = identity(part);
        String stem =
            kind
                + (own.isEmpty() ? "" : " '" + own + "'")
                + (part.eContainer() instanceof Study ? "" : " of " + holder);
        String name = stem;
        for (int repeat = 2; has(name); repeat++) {
          name = stem + " (" + repeat + ")";
        }
        parents.put(name, holder);
        add(part, name);
      }
    }
  }

  private static String identity(EObject element) {
    return switch (element) {
      case Analysis analysis when analysis.getName().isEmpty() -> analysis.getType();
      case Named named -> named.getName();
      case Correlation pair -> pair.getFirst() + ", " + pair.getSecond();
      case Variation variation -> Varied.nameOf(variation);
      default -> "";
    };
  }

  private String summary(Prior prior) {
    return prior.eClass().getEAllAttributes().stream()
        .filter(attribute -> !text(prior, attribute).isEmpty())
        .map(attribute -> attribute.getName() + " " + text(prior, attribute))
        .collect(Collectors.joining(", ", prior.eClass().getName() + " (", ")"));
  }

  private String text(EObject element, EAttribute attribute) {
    if (element.eGet(attribute) instanceof List<?> items) {
      String joined = items.stream().map(String::valueOf).collect(Collectors.joining("; "));
      return joined.length() <= LONGEST_LIST
          ? joined
          : items.size() + " items, content " + digest(joined.getBytes(StandardCharsets.UTF_8));
    }
    return withContent(Features.text(element, attribute));
  }

  /** Files of one name may differ. */
  private String withContent(String value) {
    if (!value.startsWith(ResultsFolder.INPUTS + "/") || !run.manifest().files().contains(value)) {
      return value;
    }
    Path file = run.folder().resolve(value);
    return file.getFileName()
        + ", content "
        + digest(InputFiles.read(file, Plan.MAX_FILE_MEGABYTES));
  }

  private static String digest(byte[] content) {
    return UUID.nameUUIDFromBytes(content).toString().substring(0, HASH_DIGITS);
  }

  private void addImported() {
    Valuation valuation = run.evidence().valuation();
    put("tables", "", "present");
    put("tables", "draws", String.valueOf(run.evidence().samples().getFirst().rows()));
    put("tables", "comparator", valuation.comparator());
    put("tables", "decisionWtp", Numbers.exact(valuation.decisionWtp()));
    Stream.of(
            run.settings().stream().map(name -> "setting '" + name + "'"),
            run.strategies().stream().map(name -> "strategy '" + name + "'"),
            run.evidence().samples().getFirst().parameters().keySet().stream()
                .map(name -> "parameter '" + name + "'"))
        .flatMap(names -> names)
        .forEach(name -> put(name, "", "present"));
  }
}
