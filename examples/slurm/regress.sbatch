#!/bin/sh
# A regression as a Slurm job array, a shard a task. RESULTS and the design must be on a shared file system.
#
#   job=$(sbatch --parsable --array=1-8 regress.sbatch --dut mine/dut.yaml --seeds 4000)
#   sbatch --dependency=afterany:$job --wrap 'pixelproof merge results --junit regress.xml --report report'
#
# A task that is killed resumes when it is requeued. To submit only some again, give their numbers and
# set SHARDS to the whole count: SHARDS=8 sbatch --array=3,7 regress.sbatch ...
#SBATCH --job-name=pixelproof
#SBATCH --cpus-per-task=1
#SBATCH --mem-per-cpu=1G
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

exec "${PIXELPROOF:-pixelproof}" regress "$@" -o "${RESULTS:-results}" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "${SLURM_ARRAY_TASK_ID:?submit this with --array=1-N}/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}"
