#!/usr/bin/env bash
# Runs a program on some ranks of this machine with Open MPI, over shared memory and loopback only.
# Usage: launch.sh RANKS PROGRAM [ARGUMENT...]
set -euo pipefail

options=(--oversubscribe --bind-to none --mca mpi_yield_when_idle 1
  --mca plm isolated --mca oob_tcp_if_include lo --mca pml ob1 --mca btl "self,vader"
  --mca btl_vader_single_copy_mechanism none --mca odls_base_sigkill_timeout 0)
if [[ $(id -u) == 0 ]]; then options+=(--allow-run-as-root); fi
exec "${MPIEXEC:-mpirun}" "${options[@]}" -n "$@"
