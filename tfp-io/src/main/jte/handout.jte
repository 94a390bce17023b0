@import org.tfp.io.internal.result.Handout
@import org.tfp.io.internal.result.LabelledTeam
@param Handout handout
@template.layout(title = handout.title(), head = @`
<style>
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr)); gap: 0 2em; }
section { break-inside: avoid; }
p { margin: 0 0 .4em; }
ul { list-style: none; margin: 0; padding: 0; }
</style>
`, body = @`
<main>
@for(LabelledTeam team : handout.teams())
  <section><h2>${team.heading()}</h2>
  @for(String shared : team.sharing())
    <p class="muted">${shared}</p>
  @endfor
  <ul>
  @for(String name : team.members())
    <li>${name}</li>
  @endfor
  </ul></section>
@endfor
</main>
`)
