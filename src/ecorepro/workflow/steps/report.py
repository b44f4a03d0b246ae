"""Write the inventory and the HTML report."""

from ecorepro.report import site
from ecorepro.report.inventory import write_inventory
from ecorepro.workflow.job import Job
from ecorepro.workflow.provenance import provenance


def run(job: Job) -> None:
    write_inventory(job.papers, job.results)
    site.write_report(job.papers, job.preset_name, job.preset, job.results, provenance(job))
