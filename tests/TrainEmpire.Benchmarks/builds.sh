#!/usr/bin/env bash
# Times builds of a project with a .trains file, each paired with a build of one that has the same constants typed in.
# Usage: builds.sh [ROW...], where a row is rebuild, frameworks, 1000, 10000, or a .trains file to build cold.
# PAIRS sets how many pairs each row takes. It needs GNU time.
set -euo pipefail
shopt -s inherit_errexit

root=$(realpath "$(dirname "$0")/../..")
corpus=$root/tests/corpus
work=$(mktemp -d)
export DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1 LC_ALL=C.UTF-8
export SharedCompilationId=builds-$$
compiler=$(dotnet msbuild "$root/samples/QuickStart" -getProperty:RoslynTargetsPath)/bincore/VBCSCompiler.dll

stop_compiler_server() { dotnet "$compiler" -shutdown "-pipename:$SharedCompilationId" > /dev/null || true; }
trap 'stop_compiler_server; rm -rf "$work"' EXIT

quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log" >&2; return 1; }; }

# Makes the projects "solved" and "typed" from maps.trains and maps.scores, with the given properties and code.
make_projects() {
  local properties=$1 code=$2 project package='<PackageReference Include="TrainEmpire.Generators" Version="*" />'
  for project in solved typed; do
    rm -rf "${work:?}/$project"
    mkdir "$work/$project"
    echo "$code" > "$work/$project/Code.cs"
    cat > "$work/$project/Game.csproj" << END
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    $properties
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>$package<Analyzer Include="\$(Counter)" /></ItemGroup>
</Project>
END
    quietly dotnet restore "$work/$project"
    package=
  done
  cp "$work/maps.trains" "$work/solved"
  awk 'BEGIN { print "static class Scenarios { public static class Score { public static class Maps {" }
       { print "public const int Case" NR " = " $1 ";" }
       END { print "} } }" }' "$work/maps.scores" > "$work/typed/Scenarios.cs"
}

make_console_apps() {
  make_projects '<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>' \
    'Console.WriteLine(Scenarios.Score.Maps.Case1);'
}

# Prints the seconds and KiB of one build.
build() {
  quietly /usr/bin/time -f '%e %M' -o "$work/time" dotnet build "$work/$1" --no-restore "${@:2}"
  cat "$work/time"
}

cold() { rm -rf "$work/$1/bin" "$work/$1/obj/Debug"; build "$1" --disable-build-servers; }
after_an_edit() { echo "class Edit$RANDOM$RANDOM { }" > "$work/$1/Edit.cs"; build "$@"; }

# Builds with the tests' analyzer, which tells how many searches the compiler server has started so far.
count_searches() {
  [ -d "$work/counter" ] || quietly dotnet build "$root/tests/TrainEmpire.BuildTests" -o "$work/counter"
  after_an_edit solved -p:Counter="$work/counter/TrainEmpire.BuildTests.dll" > /dev/null
  grep -oP 'warning COUNT: \K\d+' "$work/log" | sort -n | tail -1 || { echo 'The compiler gave no count.' >&2; return 1; }
}

# Prints the median pair, as: ratio, seconds, KiB, typed seconds, typed KiB, least ratio, most ratio.
median_of() {
  for _ in $(seq "${PAIRS:-$1}"); do
    echo "$("$2" solved) $("$2" typed)"
  done | awk 'NF != 4 { exit 1 } { print $1 / $3, $0 }' | sort -n \
    | awk '{ pair[NR] = $0; ratio[NR] = $1 } END { print pair[int((NR + 1) / 2)], ratio[1], ratio[NR] }'
}

report_cold() {
  make_console_apps
  median_of "$2" cold | awk -v row="$1" \
    '{ printf "cold, %s: %.2f times (%.2f to %.2f): %.1f s and %d MiB, against %.1f s and %d MiB\n", row, $1, $6, $7, $2, $3 / 1024, $4, $5 / 1024 }'
}

# Copies of "limit", with the values of each copy raised by one more, so that no two scenarios are equal.
use_limit() {
  for copy in $(seq 0 $(($1 - 1))); do
    awk -v raise="$copy" 'NR > 1 { if (NF == 4 && $2 ~ /,/) $4 += raise; print }' "$corpus/limit.trains"
  done > "$work/maps.trains"
  score_maps
}

score_maps() {
  dotnet "$work/tool/train-empire.dll" solve "$work/maps.trains" > "$work/maps.scores" 2> /dev/null
}

# The maps of rail-20 that the default limit proves. Each is 25 lines.
use_rail() {
  [ -f "$work/rail.scores" ] || dotnet "$work/tool/train-empire.dll" solve "$corpus/rail-20.trains" > "$work/rail.scores" 2> /dev/null || [ $? -eq 3 ]
  awk 'NR == FNR { proven[FNR] = $1 != "?"; next } FNR > 1 && proven[int((FNR - 2) / 25) + 1]' "$work/rail.scores" "$corpus/rail-20.trains" > "$work/maps.trains"
  grep -v '?' "$work/rail.scores" > "$work/maps.scores"
}

quietly dotnet pack "$root/src/TrainEmpire.Generators" -c Release -o "$work/feed"
quietly dotnet build "$root/src/TrainEmpire.Cli" -c Release -o "$work/tool"
stop_compiler_server

[ $# -gt 0 ] || set -- 1000 10000 rebuild frameworks
for row in "$@"; do
  case $row in
    1000) use_limit 1; report_cold '1,000 scenarios' 5 ;;
    10000) use_limit 10; report_cold '10,000 scenarios' 3 ;;
    rebuild)
      use_rail
      make_console_apps
      stop_compiler_server
      before=$(count_searches)
      # A new server is slow at first, whatever it compiles.
      for _ in 1 2 3; do after_an_edit typed; after_an_edit solved; done > /dev/null
      pair=$(median_of 9 after_an_edit)
      after=$(count_searches)
      awk -v maps="$(wc -l < "$work/maps.scores")" -v searches=$((after - before)) \
        '{ printf "rebuild, %d maps of rail-20: %d searches, %.2f times (%.2f to %.2f): %.2f s against %.2f s\n", maps, searches, $1, $6, $7, $2, $4 }' <<< "$pair"
      ;;
    frameworks)
      use_rail
      make_projects '<TargetFrameworks>net10.0;netstandard2.0;net472</TargetFrameworks>' \
        'namespace Game { class Pars { const int First = Scenarios.Score.Maps.Case1; } }'
      stop_compiler_server
      searches=$(count_searches)
      echo "three frameworks: $searches searches for $(wc -l < "$work/maps.scores") maps of rail-20"
      ;;
    *) cp "$row" "$work/maps.trains"; score_maps; report_cold "$row" 9 ;;
  esac
done
