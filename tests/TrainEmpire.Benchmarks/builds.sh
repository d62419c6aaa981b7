#!/usr/bin/env bash
# Times builds in pairs, and prints the median pair of each row. It needs GNU time. PAIRS sets how many pairs a row takes.
# Usage: builds.sh [ROW...]. With no row it runs idle, 1000, 10000 and files.
#
#   idle           cold, a project with the package and no .trains file, against one without the package
#   1000, 10000    cold, that many scenarios in one file, against the constants typed in
#   files          cold, 1,000 files against the same scenarios in one, and 5,000 files against 1,000
#   FILE.trains    cold, that file, against the constants typed in
#   locked-10000   cold, 10,000 scenarios with a lock file, against the same without it
#   locked-rail    cold, rail-20 and rail-32 with a lock file, against the constants typed in
#   rebuild        rail-20 after an edit to C#, on a running compiler server, against the constants typed in
#   frameworks     counts the searches of one build for three target frameworks
set -euo pipefail
shopt -s inherit_errexit

root=$(realpath "$(dirname "$0")/../..")
corpus=$root/tests/corpus
work=$(mktemp -d)
export DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1 LC_ALL=C.UTF-8
export SharedCompilationId=builds-$$
compiler=$(dotnet msbuild "$root/samples/QuickStart" -getProperty:RoslynTargetsPath)/bincore/VBCSCompiler.dll

header='^[0-9]+,[0-9]+,[0-9]+'
console_app='<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>'
without_proof='<TrainEmpireRequireProof>false</TrainEmpireRequireProof>'
package='<PackageReference Include="TrainEmpire.Generators" Version="*" />'

stop_compiler_server() { dotnet "$compiler" -shutdown "-pipename:$SharedCompilationId" > /dev/null || true; }
trap 'stop_compiler_server; rm -rf "$work"' EXIT

quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; return 1; }; }
build_our() { quietly dotnet "$1" "$root/$2" -c Release -p:RunAnalyzers=false -o "$work/$3"; }

# Arguments: the project's name, its items, its properties, and its code.
make_project() {
  local folder=$work/$1
  rm -rf "$folder"
  mkdir "$folder"
  echo "${4:-Console.WriteLine(Scenarios.Score.Maps.Case1);}" > "$folder/Code.cs"
  cat > "$folder/Game.csproj" << END
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    ${3:-$console_app}
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>$2<Analyzer Include="\$(Counter)" /></ItemGroup>
</Project>
END
  quietly dotnet restore "$folder"
}

# Makes the project "solved" from the scenarios on standard input, and the project "typed" with as many constants.
make_pair() {
  cat > "$work/maps.trains"
  make_project solved "$package" "$@"
  make_project typed '' "$@"
  cp "$work/maps.trains" "$work/solved"
  awk -v header="$header" '
    BEGIN { print "static class Scenarios { public static class Score { public static class Maps {" }
    $0 ~ header { count++; print "public const int Case" count " = " count ";" }
    END { print "} } }" }' "$work/maps.trains" > "$work/typed/Scenarios.cs"
}

# Makes a project with one file for each scenario on standard input.
make_files() {
  make_project "$1" "$package" "$console_app" 'Console.WriteLine(Scenarios.Score.Level1);' < /dev/null
  mkdir "$work/$1/levels"
  awk -v header="$header" -v folder="$work/$1/levels" '
    $0 ~ header { close(file); count++; file = folder "/level-" count ".trains" }
    { print > file }'
}

# Prints thousands of scenarios: copies of "limit", with the values of each copy raised by one more, so that no two are equal.
thousands() {
  for copy in $(seq 0 $(($1 - 1))); do
    awk -v raise="$copy" 'NR > 1 { if (NF == 4 && $2 ~ /,/) $4 += raise; print }' "$corpus/limit.trains"
  done
}

scenarios_of() { for name in "$@"; do tail -n +2 "$corpus/$name.trains"; done; }

lock() {
  [ -d "$work/tool" ] || build_our build src/TrainEmpire.Cli tool
  quietly dotnet "$work/tool/train-empire.dll" lock "$work/$1" --allow-unproven
}

# Prints the seconds, the processor seconds and the MiB of one build.
build() {
  quietly /usr/bin/time -f '%e %U %S %M' -o "$work/time" dotnet build "$work/$1" --no-restore "${@:2}"
  awk '{ print $1, $2 + $3, $4 / 1024 }' "$work/time"
}

cold() { rm -rf "$work/$1/bin" "$work/$1/obj/Debug"; build "$1" --disable-build-servers; }
after_an_edit() { echo "class Edit$RANDOM$RANDOM { }" > "$work/$1/Edit.cs"; build "$@"; }

# Arguments: the row's title, the default number of pairs, the kind of build, and the two projects.
compare() {
  for _ in $(seq "${PAIRS:-$2}"); do
    echo "$("$3" "$4") $("$3" "$5")"
  done | awk 'NF != 6 { exit 1 } { print $1 / $4, $0 }' | sort -n | awk -v title="$1" '
    { pair[NR] = $0; ratio[NR] = $1 }
    END {
      if (NR == 0) exit 1
      split(pair[int((NR + 1) / 2)], median)
      printf "%s: %.2f times (%.2f to %.2f), and %.2f times the processor time\n", title, median[1], ratio[1], ratio[NR], median[3] / median[6]
      printf "  %.1f s, %.1f s of processor time and %d MiB, against %.1f s, %.1f s and %d MiB\n", median[2], median[3], median[4], median[5], median[6], median[7]
    }'
}

# Builds with the tests' analyzer, which tells how many searches the compiler server has started so far.
count_searches() {
  [ -d "$work/counter" ] || build_our build tests/TrainEmpire.BuildTests counter
  after_an_edit solved -p:Counter="$work/counter/TrainEmpire.BuildTests.dll" > /dev/null
  grep -oP 'warning COUNT: \K\d+' "$work/log" | sort -n | tail -1 || { echo 'The compiler gave no count.' >&2; return 1; }
}

build_our pack src/TrainEmpire.Generators feed
stop_compiler_server

[ $# -gt 0 ] || set -- idle 1000 10000 files
for row in "$@"; do
  case $row in
    idle)
      make_project solved "$package" "$console_app" 'Console.WriteLine();'
      make_project typed '' "$console_app" 'Console.WriteLine();'
      compare 'cold, no file' 5 cold solved typed
      ;;
    1000)
      thousands 1 | make_pair
      compare 'cold, 1,000 scenarios' 5 cold solved typed
      ;;
    10000)
      thousands 10 | make_pair
      compare 'cold, 10,000 scenarios' 3 cold solved typed
      ;;
    files)
      thousands 1 | make_pair
      thousands 1 | make_files files-1000
      thousands 5 | make_files files-5000
      compare 'cold, 1,000 files against one' 3 cold files-1000 solved
      compare 'cold, 5,000 files against 1,000' 3 cold files-5000 files-1000
      ;;
    locked-10000)
      thousands 10 | make_pair
      cp -r "$work/solved" "$work/locked"
      lock locked
      compare 'cold, 10,000 scenarios with a lock file against without' 3 cold locked solved
      ;;
    locked-rail)
      scenarios_of rail-20 rail-32 | make_pair "$console_app$without_proof<TrainEmpireLockedMode>true</TrainEmpireLockedMode>"
      lock solved
      compare 'cold, rail-20 and rail-32 with a lock file' 5 cold solved typed
      ;;
    rebuild)
      scenarios_of rail-20 | make_pair "$console_app$without_proof"
      stop_compiler_server
      before=$(count_searches)
      # A new server is slow at first, whatever it compiles.
      for _ in 1 2 3; do after_an_edit typed; after_an_edit solved; done > /dev/null
      compare 'rebuild, rail-20' 9 after_an_edit solved typed
      after=$(count_searches)
      echo "  $((after - before)) searches, after $before in the first build"
      ;;
    frameworks)
      scenarios_of rail-20 | make_pair "<TargetFrameworks>net10.0;netstandard2.0;net472</TargetFrameworks>$without_proof" \
        'namespace Game { class Pars { const int First = Scenarios.Score.Maps.Case1; } }'
      stop_compiler_server
      searches=$(count_searches)
      echo "three frameworks: $searches searches for the $(grep -cE "$header" "$work/maps.trains") maps of rail-20"
      ;;
    *)
      make_pair < "$row"
      compare "cold, $row" 9 cold solved typed
      ;;
  esac
done
