#!/usr/bin/env bash
# Times cold builds of a project with a .trains file, each paired with one that has the same constants typed in.
# Usage: builds.sh FILE [PAIRS]. It needs GNU time.
set -euo pipefail

file=$(realpath "$1")
pairs=${2:-9}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")/../.."
dotnet pack src/TrainEmpire.Generators -c Release -o "$work/feed" > /dev/null
scores=$(dotnet run --project src/TrainEmpire.Cli -c Release -- solve "$file")

cd "$work"
for project in solved typed; do
  dotnet new console -o $project > /dev/null
  echo 'Console.WriteLine(Scenarios.Score.Maps.Case1);' > $project/Program.cs
done
cp "$file" solved/maps.trains
dotnet add solved package TrainEmpire.Generators --source "$work/feed" --package-directory "$work/cache" > /dev/null
awk 'BEGIN { print "static class Scenarios { public static class Score { public static class Maps {" }
     { print "public const int Case" NR " = " $1 ";" }
     END { print "} } }" }' <<< "$scores" > typed/Scenarios.cs

# With no build server, every build starts the compiler anew.
for _ in $(seq "$pairs"); do
  for project in solved typed; do
    rm -rf $project/bin $project/obj/Debug
    /usr/bin/time -f '%e %M' -o $project.time dotnet build $project --no-restore --disable-build-servers > /dev/null
  done
  paste solved.time typed.time
done | awk '{ printf "%.2f times: %.2f s and %d MiB, against %.2f s and %d MiB\n", $1 / $3, $1, $2 / 1024, $3, $4 / 1024 }' | sort -n
