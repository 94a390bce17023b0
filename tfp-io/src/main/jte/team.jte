@import org.tfp.io.internal.html.ResultPage
@import org.tfp.problem.Measure
@param ResultPage.Card team
@param boolean scored
@param boolean chosen
<table>
@if(scored)
  <colgroup><col><col style="width:3em"><col style="width:3.6em"><col style="width:5.4em">@if(chosen)<col style="width:5.4em">@endif</colgroup>
@endif
<tr><th>${team.name()}</th>@if(scored)<th colspan="2">satisfaction</th><th>wishes</th>@endif@if(chosen)<th style="width:5.4em">choice</th>@endif</tr>
@for(ResultPage.Member member : team.members())
  <tr class="${member.unlucky() ? "none" : null}"><td><bdi>${member.name()}</bdi>${member.breaksAway() ? " *" : ""}</td>
  @if(scored)
    <td><i style="width:${member.bar()}%"></i></td><td>${member.satisfaction()}</td><td>${member.wishes()}</td>
  @endif
  @if(chosen)
    <td>${member.choice()}</td>
  @endif
  </tr>
@endfor
!{int columns = (scored ? 4 : 1) + (chosen ? 1 : 0);}
<tr class="make-up"><td class="muted" colspan="${columns}">${team.makeUp().size().text()}</td></tr>
@for(Measure measure : team.makeUp().measures())
  <tr class="make-up"><td class="${measure.kept() ? "muted" : "none"}" colspan="${columns}">${measure.name()}: ${measure.text()}</td></tr>
@endfor
@for(String shared : team.sharing())
  <tr class="make-up"><td class="muted" colspan="${columns}">${shared}</td></tr>
@endfor
</table>
