package org.boutline.tools;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What code outside can rely on in a type, as lines of text. A later version is compatible if it keeps every line, and
 * adds none that asks something of implementers.
 */
public final class PublicApi {
    private static final String OWN = "org.boutline.";
    private static final String INDENT = "  ";
    private static final String DUTY = "abstract ";

    private PublicApi() {}

    /** Prints the listing of {@code core} in a folder of classes, which must be on the class path with its libraries. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path classes = Path.of(arguments[0]);
        List<String> names;
        try (Stream<Path> files = Files.walk(classes.resolve("org/boutline/core"))) {
            names = files.map(file -> classes.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace(File.separatorChar, '.'))
                    .sorted()
                    .toList();
        }
        for (String name : names) {
            Class<?> type = load(name);
            if (isVisible(type)) {
                System.out.println(name);
                facts(type).forEach(fact -> System.out.println(INDENT + fact));
            }
        }
    }

    /** How the types on the class path break a listing that {@link #main} printed. */
    static List<String> breaks(String listing) {
        List<String> breaks = new ArrayList<>();
        for (String entry : listing.split("\\R(?=\\S)", -1)) {
            List<String> lines = entry.lines().map(String::strip).toList();
            String name = lines.getFirst();
            try {
                breaks(Set.copyOf(lines.subList(1, lines.size())), load(name))
                        .forEach(each -> breaks.add(name + " " + each));
            } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
            }
        }
        return breaks;
    }

    static List<String> breaks(Set<String> released, Class<?> type) {
        if (!isVisible(type)) {
            return List.of("is no longer public");
        }
        Set<String> now = facts(type);
        return Stream.concat(
                        released.stream()
                                .filter(fact -> !fact.startsWith(DUTY) && !now.contains(fact))
                                .map(fact -> "lost: " + fact),
                        now.stream()
                                .filter(fact -> fact.startsWith(DUTY) && !released.contains(fact))
                                .map(fact -> "gained: " + fact))
                .sorted()
                .toList();
    }

    static SortedSet<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add("is " + kind(type) + typeParameters(type.getTypeParameters()));
        boolean open = isOpen(type);
        if (open) {
            facts.add("can be extended");
        }
        if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
            facts.add("can be instantiated");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                facts.add(access(constructor) + "new" + parameters(constructor) + exceptions(constructor));
            }
        }
        Set<String> overridden = new HashSet<>();
        for (Class<?> owner : lineage(type)) {
            Stream.concat(Stream.ofNullable(owner.getGenericSuperclass()), Stream.of(owner.getGenericInterfaces()))
                    .filter(parent -> isWorthNaming(parent.getTypeName().replaceFirst("<.*", "")))
                    .forEach(parent -> facts.add("extends " + parent.getTypeName()));
            if (owner.getName().startsWith(OWN)) {
                Stream.of(owner.getDeclaredFields())
                        .filter(PublicApi::isVisible)
                        .forEach(field -> facts.addAll(facts(field)));
                for (Method method : owner.getDeclaredMethods()) {
                    boolean inherited = owner == type || !(owner.isInterface() && isStatic(method));
                    if (isVisible(method) && inherited && !isOfObject(method) && overridden.add(erasure(method))) {
                        facts.addAll(facts(method, open));
                    }
                }
            }
        }
        if (!type.isEnum()) {
            duties(type).forEach(method -> facts.add(DUTY + erasure(method)));
        }
        SortedSet<String> brief = new TreeSet<>();
        facts.forEach(fact -> brief.add(fact.replaceAll("\\b(org\\.boutline\\.core|java\\.lang|java\\.util)\\.", "")));
        return brief;
    }

    private static List<String> facts(Field field) {
        String has = access(field) + field.getGenericType().getTypeName() + " " + field.getName();
        return Modifier.isFinal(field.getModifiers()) ? List.of(has) : List.of(has, "can set " + field.getName());
    }

    private static List<String> facts(Method method, boolean open) {
        String has = access(method)
                + (typeParameters(method.getTypeParameters()) + " ").stripLeading()
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method)
                + exceptions(method);
        return open && !isStatic(method) && !Modifier.isFinal(method.getModifiers())
                ? List.of(has, "can override " + erasure(method))
                : List.of(has);
    }

    /** The methods that a subclass must write, whoever declares them. */
    private static List<Method> duties(Class<?> type) {
        List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
        Set<String> seen = new HashSet<>();
        methods.forEach(method -> seen.add(erasure(method)));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Stream.of(owner.getDeclaredMethods())
                    .filter(method -> seen.add(erasure(method)))
                    .forEach(methods::add);
        }
        methods.removeIf(method -> !Modifier.isAbstract(method.getModifiers()) || isOfObject(method));
        return methods;
    }

    private static Set<Class<?>> lineage(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
        Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent.getName().startsWith(OWN))
                .forEach(parent -> all.addAll(lineage(parent)));
        return all;
    }

    private static boolean isWorthNaming(String parent) {
        try {
            return !parent.matches("java\\.lang\\.(Object|Record|Enum)") && isVisible(load(parent));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "an annotation" : "an interface";
        }
        if (type.isEnum()) {
            return "an enum";
        }
        return type.isRecord() ? "a record" : "a class";
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(PublicApi::isVisible));
    }

    /** A record's are named, since two components of one type could change places unseen. */
    private static String parameters(Executable executable) {
        boolean named = executable instanceof Constructor
                && executable.getDeclaringClass().isRecord();
        return Stream.of(executable.getParameters())
                .map(each -> each.getParameterizedType().getTypeName()
                        + (each.isVarArgs() ? "..." : "")
                        + (named ? " " + each.getName() : ""))
                .collect(joining(", ", "(", ")"))
                .replace("[]...", "...");
    }

    private static String exceptions(Executable executable) {
        return Stream.of(executable.getExceptionTypes())
                .filter(each -> !RuntimeException.class.isAssignableFrom(each))
                .map(each -> " throws " + each.getName())
                .sorted()
                .collect(joining());
    }

    private static String typeParameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
                        .collect(joining(", ", "<", ">"));
    }

    private static String erasure(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static boolean isOfObject(Method method) {
        return Set.of("equals(java.lang.Object)", "hashCode()", "toString()").contains(erasure(method));
    }

    private static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, PublicApi.class.getClassLoader());
    }
}
