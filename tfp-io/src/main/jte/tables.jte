@import java.util.Map
@import org.tfp.io.internal.html.Plot
@import org.tfp.io.internal.html.TablesPage
@param TablesPage page
@template.layout(title = page.title(), head = @`
<style>
body { max-width: 78rem; }
nav a { margin-right: 1em; white-space: nowrap; color: #0072b2; }
section > p { margin: 1.2em 0 .4em; max-width: 62rem; }
.table { overflow-x: auto; font-size: .88em; }
th { vertical-align: bottom; }
td { white-space: nowrap; }
.words2 tr > :nth-child(-n+2), .words3 tr > :nth-child(-n+3), .words4 tr > :nth-child(-n+4) { text-align: left; }
.words3 td:nth-child(3):last-child, .words4 td:nth-child(4):last-child { white-space: normal; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 0 1.5rem; }
.alarm { background: #b3261e; color: #fff; padding: .6em 1em; font-weight: bold; }
@media print {
  nav { display: none; }
  .table { font-size: .7em; overflow: visible; }
  th, td { padding: .15em .35em; }
  .plots { grid-template-columns: 1fr 1fr; }
}
</style>
`, body = @`
<p class="muted">${page.introduction()}</p>
@if(!page.alarm().isEmpty())
  <p class="alarm">${page.alarm()}</p>
@endif
<nav>
@for(int index = 0; index < page.parts().size(); index++)
  <a href="#s${index}">${page.parts().get(index).title()}</a>
@endfor
</nav>
@for(int index = 0; index < page.parts().size(); index++)
  !{TablesPage.Part part = page.parts().get(index);}
  <section id="s${index}"><h2>${part.title()}</h2>
  @if(part.tables().isEmpty())
    <p class="muted">${part.ifEmpty()}</p>
  @else
    @for(TablesPage.Grid grid : part.tables())
      <p>${grid.caption()}</p>
      <div class="table words${grid.wordColumns()}">@template.table(grid.header(), grid.rows())</div>
    @endfor
    <div class="plots">
    @for(Map.Entry<String, Plot> plot : part.plots().entrySet())
      <figure>@template.plot(plot.getValue())<figcaption>${plot.getKey()}</figcaption></figure>
    @endfor
    </div>
  @endif
  </section>
@endfor
`)
