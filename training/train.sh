#!/bin/sh
# Usage: training/train.sh labeller|recogniser [FOLDER [OPTIONS OF fit.py]]
# Draws the model's examples into the folder, trains it on two cores and writes its weights to src/models.
set -eu
cd "$(dirname "$0")/.."
model=$1
folder=${2:-${TMPDIR:-/tmp}/stratitrace-$model}
case $model in
labeller) drawing=drawPages seed=200000000 count=3300 tests=200 ;;
recogniser) drawing=drawLines seed=100000000 count=22000 tests=200 ;;
*) echo 'The model is labeller or recogniser.' >&2 && exit 2 ;;
esac
shift $(($# < 2 ? 1 : 2))
mkdir -p "$folder"
draw() { npx tsx "training/$drawing.ts" "$folder/$1.bin" "$2" "$3"; }
draw train1 "$seed" "$count" &
draw train2 "$((seed + 10000000))" "$count"
wait $!
draw test 900000000 "$tests"
# Without these, the allocator returns each step's buffers to the system and a third of the time goes on page faults.
export MALLOC_MMAP_THRESHOLD_=1000000000 MALLOC_TRIM_THRESHOLD_=4000000000
/usr/bin/python3 "training/$model.py" "$folder" "src/models/$model.bin" --minutes 50 "$@"
