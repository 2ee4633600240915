# shellcheck shell=sh disable=SC2154
# ./epivalue benchmark NAME [ARGUMENT]...: compiles the folder NAME against the built product and runs its class Main,
# whose package is NAME without hyphens.
# A folder with a run.sh of its own is started by that instead.

benchmarks=$root/releng/benchmarks
if [ $# -eq 0 ] || [ ! -f "$benchmarks/$1/about.txt" ]; then
  echo "Usage: epivalue benchmark NAME [ARGUMENT]..."
  for about in "$benchmarks"/*/about.txt; do
    echo
    cat "$about"
  done
  case ${1:---help} in --help) exit 0 ;; *) exit 2 ;; esac
fi
name=$1
shift
# shellcheck source=/dev/null
[ ! -f "$benchmarks/$name/run.sh" ] || { . "$benchmarks/$name/run.sh"; exit; }

classes=$build/benchmarks/$name
rm -rf "$classes" && mkdir -p "$classes"
"$JAVA_HOME/bin/javac" -proc:none -nowarn -d "$classes" -cp "$product/plugins/*" "$benchmarks"/common/*.java "$benchmarks/$name"/*.java
# shellcheck disable=SC2086 # The options are several words.
exec "$JAVA_HOME/bin/java" -XX:+UseParallelGC $compiler -XX:MaxNewSize=128m -Xmx1g "-Depivalue.root=$root" ${EPIVALUE_JAVA_OPTS:-} \
  -cp "$classes:$product/plugins/*" "$(printf %s "$name" | tr -d -).Main" "$@"
