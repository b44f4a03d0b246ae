# Laid over the Slurm profile in tests, whose cluster remembers finished jobs for ten minutes. Not for a real one.
slurm-init-seconds-before-status-checks: 2
seconds-between-status-checks: 2
