package org.tfp.io.reading;

import java.util.List;

/** Someone's new name. Files and rules may go on using either. */
public record Rename(String name, String newName) {
    public Rename {
        name = name.strip();
        newName = newName.strip();
        if (name.isEmpty() || newName.isEmpty()) {
            throw new InputException("both the old name and the new one are needed");
        }
    }

    /** Reads a value of {@link Setting#RENAME}. */
    public static Rename parse(String text) {
        List<String> sides = Quoting.split(text, '=');
        if (sides.size() != 2) {
            throw new InputException("two names are needed; write OLD=NEW, such as Jon Smyth=Jon Smith");
        }
        return new Rename(Quoting.unquoted(sides.get(0)), Quoting.unquoted(sides.get(1)));
    }

    public SettingValue setting() {
        return Setting.RENAME.to(Quoting.quoted(name) + "=" + Quoting.quoted(newName));
    }
}
