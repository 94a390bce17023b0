@import org.tfp.io.internal.html.Plot
@param Plot plot
!{Plot.Picture picture = plot.draw();}
<svg role="img" aria-label="${picture.description()}" width="${picture.width()}" viewBox="0 0 ${picture.width()} ${picture.height()}" font-size="12">
@template.shapes(picture.drawing())
</svg>
