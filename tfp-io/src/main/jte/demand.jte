@import org.tfp.io.internal.html.DemandChart
@import org.tfp.io.internal.html.Plot
@param DemandChart chart
<h2>Demand against seats</h2>
<p class="key muted">People:
<i style="background:${DemandChart.FIRST_CHOICES}"></i>first choice
<i style="background:${DemandChart.LISTINGS}"></i>listed at a lower rank
<i style="background:${DemandChart.SEATS};width:2px;outline:0"></i>seats.
The most wanted come first. A dash marks a place that does not run.</p>
<div style="display:flex;flex-wrap:wrap;gap:.8em 2%;align-items:start">
@for(Plot.Picture panel : chart.panels())
  <svg role="img" aria-label="${panel.description()}" style="width:${chart.isPaired() ? 49 : 100}%;min-width:min(100%,20rem)" viewBox="0 0 ${panel.width()} ${panel.height()}" font-size="12">
  @template.shapes(panel.drawing())
  </svg>
@endfor
</div>
