@import org.tfp.io.internal.html.Drawing
@import static org.tfp.io.internal.html.Drawing.px
@param Drawing drawing
@for(Drawing.Stroke stroke : drawing.strokes())
  <path fill="none" stroke-width="${px(stroke.width())}" stroke="${stroke.colour()}" d="${stroke.route()}"/>
@endfor
@for(Drawing.Box box : drawing.boxes())
  <rect x="${px(box.left())}" y="${px(box.top())}" width="${px(box.width())}" height="${px(box.height())}" fill="${box.colour()}"/>
@endfor
@for(Drawing.Dot dot : drawing.dots())
  <circle r="4" fill-opacity=".8" cx="${px(dot.x())}" cy="${px(dot.y())}" fill="${dot.colour()}"/>
@endfor
@for(Drawing.Label label : drawing.labels())
  <text x="${px(label.x())}" y="${px(label.y())}" text-anchor="${label.anchor()}" transform="${label.upright() ? "rotate(-90)" : null}">${label.words()}</text>
@endfor
