# shellcheck shell=sh disable=SC2154
classes=$build/benchmarks/transfil-kernels
rm -rf "$classes" && mkdir -p "$classes"
maven -q -f "$benchmarks/transfil-kernels" dependency:copy-dependencies "-DoutputDirectory=$classes/lib"
path="$classes:$classes/lib/*:$product/plugins/*"
"$JAVA_HOME/bin/javac" -proc:full -nowarn --add-modules jdk.incubator.vector -d "$classes" -cp "$path" "$benchmarks"/transfil-kernels/*.java
# shellcheck disable=SC2086 # The options are several words.
"$JAVA_HOME/bin/java" $compiler --add-modules jdk.incubator.vector -cp "$path" org.openjdk.jmh.Main -foe true "$@"
