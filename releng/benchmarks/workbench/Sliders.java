package workbench;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.epivalue.core.figure.Figure;
import org.epivalue.ui.chart.FigureChart;

/** Times a slider's move until a figure has been recomputed and painted, for each that follows. */
final class Sliders {
  private static final int WARM_UP_MOVES = 10;
  private static final int MOVES = 30;

  private Sliders() {}

  static void measure(Path folder) throws PartInitException {
    Table pages = Screen.openResults(folder);
    Scale slider = Screen.find(Scale.class).getFirst();
    int stored = slider.getSelection();
    Timings.printHeading("A slider move, 1,000 draws of 16 strategies");
    // The editor makes its fits when it opens.
    Screen.pause(15_000);
    for (int page = 1; page < pages.getItemCount(); page++) {
      Screen.choose(pages, page);
      List<FigureChart> charts = Screen.find(FigureChart.class);
      List<Figure> before = charts.stream().map(FigureChart::figure).toList();
      move(slider, slider.getSelection() + 1);
      Screen.pause(1500);
      for (int i = 0; i < charts.size(); i++) {
        if (charts.get(i).figure() != before.get(i)) {
          measure(charts.get(i), slider, stored);
        }
      }
    }
  }

  private static void measure(FigureChart chart, Scale slider, int stored) {
    Control part = chart.getParent();
    ((ScrolledComposite) part.getParent().getParent()).setOrigin(0, part.getLocation().y);
    var timings = new Timings();
    for (int i = -WARM_UP_MOVES; i < MOVES; i++) {
      int step = slider.getMaximum() * (i + WARM_UP_MOVES + 1) / 100;
      // At the study's own price the stored page comes back, with other charts.
      int position = step < stored ? step : step + 1;
      Figure old = chart.figure();
      // A move comes at any moment, not just after a frame.
      Screen.pause(20 + Math.floorMod(7 * i, 17));
      (i < 0 ? new Timings() : timings)
          .time(
              () ->
                  Screen.awaitPaint(
                      chart.plotArea(), () -> move(slider, position), () -> chart.figure() != old));
    }
    timings.print(chart.figure().title());
  }

  private static void move(Scale slider, int position) {
    slider.setSelection(position);
    slider.notifyListeners(SWT.Selection, new Event());
  }
}
