#!/usr/bin/env bash
# Times whole runs of the tool as installed, and of the native binary, each paired with a run of a baseline.
# Usage: startup.sh FILE [PAIRS] [BASELINE]. By default the baseline is the tool as published with no runtime, which has no precompiled code.
set -euo pipefail
export LC_ALL=C

file=$(realpath "$1")
pairs=${2:-15}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
baseline=$(realpath -m "${3:-$work/plain/train-empire}")
cd "$(dirname "$0")/../.."
[ $# -ge 3 ] || dotnet publish src/TrainEmpire.Cli -o "$work/plain" > /dev/null
dotnet publish src/TrainEmpire.Cli -p:Native=true -o "$work/native" > /dev/null
dotnet pack src/TrainEmpire.Cli -c Release -o "$work/feed" > /dev/null
dotnet tool install TrainEmpire.Cli --tool-path "$work/installed" --source "$work/feed" > /dev/null

# Runs the tool at a path by 'solve FILE' or by standard input, and prints the milliseconds that it took.
timed() {
  local start=$EPOCHREALTIME
  if [ "$2" = solve ]; then "$1" solve "$file"; else "$1" < "$file"; fi > "$3" 2> /dev/null
  awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { print 1000 * (end - start) }'
}

for tool in installed native; do
  for way in solve stdin; do
    for _ in $(seq "$pairs"); do
      echo "$(timed "$baseline" $way "$work/expected") $(timed "$work/$tool/train-empire" $way "$work/printed")"
      cmp "$work/expected" "$work/printed" >&2
    done | awk -v name="$tool, $way" '{ printf "%.2f times as fast: %s, %d ms against %d ms\n", $1 / $2, name, $2, $1 }' |
      sort -n | sed -n "$(((pairs + 1) / 2))p"
  done
done
