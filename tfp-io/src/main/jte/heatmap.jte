@import org.tfp.io.internal.html.HeatMap
@import static org.tfp.io.internal.html.Drawing.px
@param HeatMap map
!{long margin = map.margin(); long side = margin + Math.round(map.gridPixels()) + 8;}
<figure>
<svg role="img" aria-label="Scores in team order" width="${side}" viewBox="${-margin} ${-margin} ${side} ${side}" font-size="${px(map.fontSize())}">
<%-- A nested svg clips the last cell, which may stand for fewer people than the others. --%>
<svg shape-rendering="crispEdges" width="${px(map.gridPixels())}" height="${px(map.gridPixels())}" viewBox="0 0 ${px(map.gridCells())} ${px(map.gridCells())}">
@template.shapes(map.cells())
</svg>
@template.shapes(map.outlinesAndLabels())
</svg>
<figcaption><p class="key">Score:
@for(HeatMap.Shade shade : map.key())
  <i style="background:${shade.colour()}"></i>${shade.scores()}
@endfor
</p>
Each row is one person's scores for the others. Teams are outlined${map.namesFit() ? "" : " and labelled"}.
@if(map.peoplePerCell() > 1)
  Each cell is the mean over ${map.peoplePerCell()} people each way.
@endif
</figcaption></figure>
