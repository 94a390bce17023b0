@import java.util.List
@param List<String> header
@param List<List<String>> rows
<table><thead><tr>@for(String cell : header)<th>${cell}</th>@endfor</tr></thead><tbody>
@for(List<String> row : rows)
  <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
@endfor
</tbody></table>
