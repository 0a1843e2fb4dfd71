#!/bin/sh
# Runs an experiment as a Slurm job array. From a folder that all the nodes share:
#
#   shards=$(sbatch --parsable --array=1-16 compare.slurm.sh big.yaml results 16)
#   sbatch --dependency="afterany:${shards%%;*}" compare.slurm.sh big.yaml results merge
#
# A shard that was cut off is resumed by submitting its index again, such as --array=7.
# WFALEARN names the launcher, if it is not on the search path.
#SBATCH --job-name=wfalearn
#SBATCH --cpus-per-task=2
#SBATCH --mem=8G
#SBATCH --time=04:00:00
set -eu

[ $# -eq 3 ] || {
  echo "usage: compare.slurm.sh EXPERIMENT.yaml DIR (SHARDS | merge)" >&2
  exit 2
}
if [ "$3" = merge ]; then
  exec "${WFALEARN:-wfalearn}" compare "$1" -o "$2" --merge
fi
exec "${WFALEARN:-wfalearn}" compare "$1" -o "$2" \
  --shard "${SLURM_ARRAY_TASK_ID:?submit this with --array}/$3" --jobs "${SLURM_CPUS_PER_TASK:-1}"
