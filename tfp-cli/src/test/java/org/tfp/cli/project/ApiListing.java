package org.tfp.cli.project;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tfp.cli.Releases;

/**
 * What a program may rely on in a type, as lines of text. A release's lines are kept in the tests' resources, so the
 * check needs neither its jars nor its history, as japicmp would.
 */
public final class ApiListing {
    // Finds the name of the type or method that such a Javadoc describes.
    private static final Pattern INTERNAL =
            Pattern.compile("(?s)/\\*\\*[\\s*]*Internal\\b.*?\\*/[^({]*?(\\w+)\\s*[({]");
    private static final String EXTENDABLE = "extendable";
    private static final String DUTY = "must implement ";

    private ApiListing() {}

    /** The listing of the loaded classes, whose sources say what is API and what their Javadoc calls internal. */
    public static List<String> lines(Path checkout) throws IOException, ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        Map<Class<?>, List<String>> internalNames = new HashMap<>();
        for (Path source : apiSources(checkout)) {
            String text = Files.readString(source);
            String name = source.getFileName().toString().replace(".java", "");
            List<String> internal = INTERNAL.matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            if (!internal.contains(name)) {
                internalNames.put(Class.forName(packageOf(source) + "." + name), internal);
            }
        }
        List<Class<?>> types = internalNames.keySet().stream()
                .flatMap(top -> Arrays.stream(top.getNestMembers())
                        .filter(type -> !internalNames.get(top).contains(type.getSimpleName())))
                .filter(ApiListing::isVisible)
                .sorted(Comparator.comparing(Class::getName))
                .toList();
        for (Class<?> type : types) {
            List<String> internal = internalNames.get(type.getNestHost());
            lines.add(type.getName());
            facts(type).stream()
                    .filter(fact -> internal.stream().noneMatch(method -> fact.contains(" " + method + "(")))
                    .forEach(fact -> lines.add("  " + fact));
        }
        return lines;
    }

    private static List<Path> apiSources(Path checkout) throws IOException {
        try (Stream<Path> files = Files.walk(checkout)) {
            return files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    // Its classes load only beside Gurobi's own jar.
                    .filter(file -> !packageOf(file).equals("org.tfp.backend.gurobi.adapter"))
                    .filter(file -> file.endsWith("BackendConformance.java")
                            || (file.toString().contains("src/main/java/".replace('/', File.separatorChar))
                                    && Structure.API_PACKAGES.contains(packageOf(file))))
                    .toList();
        }
    }

    private static String packageOf(Path source) {
        return source.getParent().toString().replace(File.separatorChar, '.').replaceFirst(".*\\.java\\.", "");
    }

    static Set<String> releasedTypes() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path release : Releases.all()) {
            names.addAll(of(release).keySet());
        }
        return names;
    }

    /** By binary name. */
    static Map<String, Set<String>> of(Path release) throws IOException {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(release.resolve("api.txt"))) {
            if (line.startsWith("  ")) {
                facts.add(line.strip());
            } else if (!line.startsWith("#")) {
                facts = types.computeIfAbsent(line, name -> new TreeSet<>());
            }
        }
        return types;
    }

    /** What no longer holds of a type, and what its outside subclasses would now lack. */
    static List<String> breaks(String name, Set<String> then, ClassLoader loader) throws IllegalAccessException {
        Set<String> now;
        try {
            now = facts(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return List.of(name + " is gone");
        }
        List<String> breaks = new ArrayList<>();
        then.stream()
                .filter(fact -> !fact.startsWith(DUTY) && !now.contains(fact))
                .forEach(fact -> breaks.add(name + " lost: " + fact));
        now.stream()
                .filter(fact -> fact.startsWith(DUTY) && then.contains(EXTENDABLE) && !then.contains(fact))
                .forEach(fact -> breaks.add(name + "'s subclasses now " + fact));
        return breaks;
    }

    static Set<String> facts(Class<?> type) throws IllegalAccessException {
        Set<String> facts = new TreeSet<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
        facts.add((isVisible(type) ? "public " : "") + kind + variables(type.getTypeParameters()));
        List<Constructor<?>> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .toList();
        boolean extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (extendable) {
            facts.add(EXTENDABLE);
        }
        String making = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        constructors.forEach(constructor -> facts.add(access(constructor) + making + signature(constructor)));
        addMembers(type, extendable, new TreeSet<>(), facts);
        return facts;
    }

    // A member may move up to a supertype, so inherited ones are listed as the type's own.
    private static void addMembers(Class<?> type, boolean extendable, Set<String> seen, Set<String> facts)
            throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                facts.add(access(field) + name(field.getGenericType()) + " " + field.getName()
                        + (constant ? " = " + field.get(null) : ""));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            String key = method.getName() + Arrays.toString(method.getParameterTypes());
            if (!method.isSynthetic() && !isObjects(method) && seen.add(key)) {
                addMethod(method, extendable, facts);
            }
        }
        for (Type parent : Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .toList()) {
            Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
            if (raw != Object.class && isVisible(raw)) {
                facts.add("is a " + name(parent));
            }
            if (!raw.getName().startsWith("java.")) {
                addMembers(raw, extendable, seen, facts);
            }
        }
    }

    private static void addMethod(Method method, boolean extendable, Set<String> facts) {
        int modifiers = method.getModifiers();
        if (isVisible(method)) {
            facts.add(
                    access(method) + name(method.getGenericReturnType()) + " " + method.getName() + signature(method));
            if (extendable
                    && !method.getDeclaringClass().isInterface()
                    && (modifiers & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                facts.add("may override " + method.getName() + signature(method));
            }
        }
        if (extendable && Modifier.isAbstract(modifiers)) {
            facts.add(DUTY + method.getName() + signature(method));
        }
    }

    private static boolean isObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private static String signature(Executable code) {
        String thrown = Arrays.stream(code.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(ApiListing::name)
                .sorted()
                .collect(joining(", "));
        return variables(code.getTypeParameters())
                + Arrays.stream(code.getGenericParameterTypes())
                        .map(ApiListing::name)
                        .collect(joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable + " extends "
                        + Arrays.stream(variable.getBounds())
                                .map(ApiListing::name)
                                .collect(joining(" & ")) + ">")
                .collect(joining());
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
