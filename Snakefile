# Recompute the tables, figures and claims of the papers.
# docs/workflow.md explains the rules, and config/README.md lists the settings.

from snakemake.utils import min_version

min_version("9.27")

from ecorepro.workflow.handlers import Handlers
from ecorepro.workflow.run import Run

RUN = Run(workflow, config)  # checks the settings and the papers, and cuts the work into jobs
RESULTS = RUN.results
WORK = RESULTS / "work"
SIMULATED = WORK / "simulated" / RUN.settings.preset
LOGS = RESULTS / "logs"
RECEIPTS = WORK / "receipts"


report: "workflow/report/workflow.rst"


# `turns` limits the jobs inside one cluster job, and not how many of those are submitted.
resource_scopes:
    turns="local",


wildcard_constraints:
    paper=RUN.paper_pattern,
    bundle="[^/]+",
    simulation="[^/]+",
    units=r"\d+-\d+",
    share=r"\d+-of-\d+",


include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/audit.smk"
include: "workflow/rules/present.smk"


PAPERS = RUN.choose_papers()  # those asked for, and any other whose results are up to date


include: "workflow/rules/report.smk"


rule all:
    """Everything, up to the report."""
    default_target: True
    input:
        report=rules.write_report.output.page,
        kernels=kernels_if_local,


RUN.check_receipts()  # reruns a job whose output is damaged, or of which Snakemake has lost its record
HANDLERS = Handlers(RUN)


onstart:
    HANDLERS.start()


onsuccess:
    HANDLERS.finish()


onerror:
    HANDLERS.fail()
