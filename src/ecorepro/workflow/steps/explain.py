"""Find the causes of a share of a paper's discrepancies, and recheck its verdicts."""

from ecorepro.audit.explain import explain, share_of
from ecorepro.store import read_table, write_table
from ecorepro.workflow.job import Job
from ecorepro.workflow.steps.judged import POSITION


def run(job: Job) -> None:
    number, count = map(int, job.options["share"][0].split("-of-"))
    share = share_of(read_table(job.input("compared")), number, count)
    explained = explain(job.paper, job.preset, job.input("data"), share, job.threads)
    write_table(explained.assign(**{POSITION: share.index.to_numpy()}), job.output, job.settings)
