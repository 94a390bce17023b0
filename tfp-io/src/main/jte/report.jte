@import java.util.List
@import org.tfp.io.internal.html.ResultPage
@import org.tfp.io.internal.result.Findings
@import org.tfp.io.internal.result.FrontierTable
@import org.tfp.io.internal.result.Narrative
@import org.tfp.io.internal.result.Verdict
@param ResultPage page
!{Findings findings = page.findings(); boolean scored = findings.hasScores(); boolean chosen = findings.hasChoices(); boolean hasTeams = findings.result().best().isPresent();}
@template.layout(title = page.title(), head = @`
<style>
p { margin: .3em 0; }
.verdict { margin: .8em 0; padding: .4em .9em; border-left: 4px solid #e69f00; background: #fdf6e7; }
.verdict.proven { border-color: #009e73; background: #e9f7f2; }
.findings { display: grid; grid-template-columns: repeat(auto-fit, minmax(19rem, 1fr)); gap: 0 2em; }
.teams { display: grid; grid-template-columns: repeat(auto-fill, minmax(21em, 1fr)); gap: .9em 2em;
  font-size: .92em; margin-top: .7em; }
.teams table { width: 100%; table-layout: fixed; align-self: start; }
.teams th, .teams td { padding: .12em .2em; }
.teams th { border-color: #8a94a3; }
.teams th + th { font-weight: normal; color: #556070; }
.teams i { display: block; height: .6em; background: #5b9bd0; }
.teams .make-up td { border: 0; padding-block: 0; font-size: .92em; }
.teams .none { color: #b34700; font-weight: bold; }
.teams table, .findings section, .whole { break-inside: avoid; }
.metrics td:last-child, .metrics th:last-child { text-align: left; }
.trade { display: flex; flex-wrap: wrap; gap: 0 2em; align-items: start; }
.trade figure { flex: 1 1 17rem; max-width: 640px; margin: 0; }
.key i { display: inline-block; width: 1em; height: 1em; margin: 0 .3em -.15em .9em; outline: 1px solid #d5dae1; }
footer { margin-top: 1.5em; }
@media print { .teams { font-size: 8pt; } .whole figure > svg { width: auto; max-height: 155mm; } }
</style>
`, body = @`
<p class="muted">${Narrative.headline(findings)}. For the instructor only: this page reveals people's ${scored ? "scores" : "answers"}.</p>
<div class="${page.isProven() ? "verdict proven" : "verdict"}">
@for(String sentence : Verdict.of(findings))
  <p>${sentence}</p>
@endfor
</div>
@if(scored && !findings.points().isEmpty())
  <h2>Satisfaction against stability</h2>
  <div class="trade">
  <figure>@template.plot(page.frontier())</figure>
  @template.table(FrontierTable.HEADER, FrontierTable.rows(findings.points()))
  </div>
  <p class="muted">${FrontierTable.LEGEND} The rest of this page is about point ${page.chosenPoint()}.</p>
@endif
<div class="findings">
@for(Narrative.Section section : Narrative.sections(findings))
  <section><h2>${section.title()}</h2>
  @for(String sentence : section.sentences())
    <p>${sentence}</p>
  @endfor
  </section>
@endfor
</div>
@if(page.demand().isPresent())
  @template.demand(page.demand().orElseThrow())
@endif
@if(hasTeams)
  <h2>${Narrative.teamsTitle(findings)}</h2>
  @if(page.hasBreakAway())
    <p class="muted">* marks the members of the strongest break-away.</p>
  @endif
  <div class="teams" style="${scored && chosen ? "grid-template-columns:repeat(auto-fill,minmax(min(28em,100%),1fr))" : null}">
  @for(ResultPage.Card team : page.cards())
    @template.team(team, scored, chosen)
  @endfor
  </div>
@endif
@if(!page.metrics().isEmpty())
  <section class="whole metrics"><h2>Metrics</h2>
  @template.table(List.of("Metric", "Value", "Meaning"), page.metrics())
  </section>
@endif
@if(hasTeams && scored)
  <section class="whole"><h2>Who scored whom</h2>
  @template.heatmap(page.heatMap())
  </section>
@endif
<footer><p class="muted">${Narrative.provenance(findings.result())}</p></footer>
`)
