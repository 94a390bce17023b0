package org.tfp.io.internal.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.format.Text;

/** Fills the templates, which the build compiles. They escape every value for the place where it stands. */
public final class Html {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Html.class.getClassLoader(), Html.class.getPackageName() + ".templates");

    private Html() {}

    /** The template is named without its {@code .jte}. */
    public static String render(String template, Object model) {
        StringOutput page = new StringOutput();
        TEMPLATES.render(template + ".jte", model, new OwaspHtmlTemplateOutput(page) {
            // Escaping for HTML leaves in the characters that reorder a line.
            @Override
            public void writeUserContent(@Nullable String value) {
                super.writeUserContent(value == null ? null : Text.printable(value));
            }
        });
        return page.toString();
    }
}
