import java.nio.file.Path;
import org.tfp.Tfp;
import org.tfp.io.Outcome;
import org.tfp.io.Output;
import org.tfp.io.ReadOptions;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;

/** Takes the form's responses, the roster, and the name of the file to write. */
public class FormsToCanvas {
    public static void main(String[] args) {
        ReadOptions options = ReadOptions.defaults().withTeamSize(4).withRoster(Path.of(args[1]));
        Survey survey = Surveys.read(Path.of(args[0]), options);
        survey.notes().forEach(System.err::println);
        Outcome outcome = Outcome.of(survey, Tfp.solve(survey.instance()));
        outcome.verdict().forEach(System.out::println);
        Output.canvas(survey).write(outcome, Path.of(args[2]));
    }
}
