"""The executor plugin that `snakemake --executor ecorepro` loads: the local executor, with jobs that start faster."""

from snakemake.executors.local import common_settings

from snakemake_executor_plugin_ecorepro.executor import Executor

__all__ = ["Executor", "common_settings"]
