"""The progress display of `ecorepro reproduce`, as the logger plugin that `snakemake --logger ecorepro` loads."""

from snakemake_logger_plugin_ecorepro.handler import LogHandler

__all__ = ["LogHandler"]
