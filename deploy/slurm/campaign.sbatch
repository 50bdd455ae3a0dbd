#!/usr/bin/env bash
# Runs one campaign across an allocation, with a worker on every node:
#
#     sbatch --nodes 8 --time 8:10:00 campaign.sbatch school.xml --time 8h
#
# The state is kept in school.state, and the result is school.solution.xml, both in the current
# folder. If the job ends early, the same command goes on with the campaign.
#
#SBATCH --job-name slotwright
#SBATCH --exclusive
#SBATCH --signal B:USR1@60
set -euo pipefail

input=${1:?give the instance, and then any flags of "slotwright campaign submit"}
name=$(basename "${input%.*}")
state=$name.state
mkdir -p "$state"

new_token() {
    od -An -N24 -tx1 /dev/urandom | tr -d ' \n'
}
(umask 077 && new_token >"$state/token" && new_token >"$state/worker-token")
unset SLOTWRIGHT_TOKEN SLOTWRIGHT_WORKER_TOKEN

# The name by which the other nodes reach this one, and the address to listen on.
host=${SLOTWRIGHT_HOST:-$(hostname)}
address=${SLOTWRIGHT_HOST:-0.0.0.0}
exec {ports}< <(exec slotwright coordinator --state "$state" --listen "$address:0" --http 127.0.0.1:0 \
    --token-file "$state/token" --worker-token-file "$state/worker-token" --json)
coordinator=$!
trap 'kill "$coordinator" 2>/dev/null' EXIT
read -r -u "$ports" urls
[[ $urls =~ \"url\":\"[^\"]*:([0-9]+)\" ]]
export SLOTWRIGHT_COORDINATOR=http://$host:${BASH_REMATCH[1]}

campaign() {
    slotwright campaign "$@" --token-file "$state/token"
}
id=$(campaign list | cut -d ' ' -f 1 | tail -n 1)
[[ -n $id ]] || id=$(campaign submit "$@")
echo "Campaign $id is at $SLOTWRIGHT_COORDINATOR; its token is in $state/token."

srun --nodes "$SLURM_JOB_NUM_NODES" --ntasks-per-node 1 --whole --kill-on-bad-exit=0 \
    slotwright worker --token-file "$state/worker-token" &
workers=$!
slotwright campaign watch "$id" --token-file "$state/token" &
watcher=$!

# Until the campaign ends, all workers are gone, or Slurm warns that the job's time is nearly over.
trap : USR1
wait -n "$workers" "$watcher" || true

# Sent to the step, the signal reaches the workers themselves, and they hand in their best.
scancel --signal TERM "$SLURM_JOB_ID.0" 2>/dev/null || true
wait "$workers" || true
kill "$watcher" 2>/dev/null || true
campaign best "$id" -o "$name.solution.xml"
campaign status "$id"
