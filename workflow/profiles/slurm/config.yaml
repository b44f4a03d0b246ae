# docs/cluster.md explains this profile. It sets no `default-resources`, since that would replace a site's whole
# block, account and partition included. Each rule declares its own memory and run time.
executor: slurm
jobs: 100
local-cores: 2

# A paper's short jobs are submitted as one, in which they run one after the other.
resources:
  turns: 1

# Each retry doubles the memory and the run time.
retries: 2
keep-going: true
latency-wait: 60

# sacct, the default, hangs on a cluster without accounting. The plugin goes back to it where Slurm forgets finished
# jobs within three times the interval of status checks. Leave that interval alone: a shorter one weakens this guard.
slurm-status-command: squeue
