@import java.util.List
@import org.tfp.io.internal.result.LabelledTeam
@param List<LabelledTeam> teams
@template.layout(title = "Teams", head = @`
<style>
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); gap: 0 2em; }
section { break-inside: avoid; }
ul { list-style: none; margin: 0; padding: 0; }
</style>
`, body = @`
<main>
@for(LabelledTeam team : teams)
  <section><h2>${team.name()}</h2><ul>
  @for(String name : team.members())
    <li>${name}</li>
  @endfor
  </ul></section>
@endfor
</main>
`)
