# Functions of the wildcards that the rules share.
#
# A paper's files are ancient() inputs, since clocks disagree and a touched file is not an edited one. Their content
# reaches Snakemake as digests in params, so an edit shows as "Params have changed".

from ecorepro.workflow import costs
from ecorepro.workflow.code import STEPS, step_digests
from ecorepro.workflow.digests import digest

ENVIRONMENT = "../envs/ecorepro.yaml"


# A paper's files. In a rule without the wildcard {paper}, each function gives those of all papers.


def paper_file(wildcards):
    return RUN.files(wildcards, "paper.yaml")


def formulas_file(wildcards):
    return RUN.files(wildcards, "formulas.yaml")


def model_files(wildcards):
    return RUN.files(wildcards, "models/*")


def published_tables(wildcards):
    return RUN.files(wildcards, "published/*")


def all_files(wildcards):
    return RUN.files(wildcards, "*")


def simulated_model(wildcards):
    return RUN.files(wildcards, f"models/{simulations_of(wildcards)[0].experiment.model}.*")


# The outputs of jobs whose number depends on the paper.


def chunks(wildcards):
    return expand(
        rules.simulate_chunk.output.rows, units=list(plan(wildcards).chunks[wildcards.simulation]), **wildcards
    )


def finished_simulations(wildcards):
    bundles = expand(rules.simulate_bundle.output.tables, bundle=list(plan(wildcards).bundles), **wildcards)
    joined = expand(rules.join_chunks.output.tables, simulation=list(plan(wildcards).chunks), **wildcards)
    return [*bundles, *joined]


def explained_shares(wildcards):
    pattern = rules.explain_claims.output.claims
    return [
        path for each in RUN.plans_of(wildcards) for path in expand(pattern, paper=each.paper.name, share=each.shares)
    ]


def kernels_if_local(wildcards):
    """A cluster's nodes compile for themselves, since their CPUs may differ."""
    return [rules.compile_kernels.output.receipt] if workflow.local_exec else []


# Params that Snakemake records. A job reruns when one of them changes.


def digests_of(*file_functions):
    return lambda wildcards: RUN.digests([path for files in file_functions for path in files(wildcards)])


def code_of(*steps):
    """The source and the libraries of these steps: a job's own, and those that made its inputs."""
    return lambda wildcards: sorted({entry for step in steps for entry in step_digests(step)})


def simulation_keys(wildcards):
    """A key is a digest of the equations, values and numerics of one simulation, and of nothing else in its files."""
    return [f"{simulation.name}={simulation.key}" for simulation in simulations_of(wildcards)]


def all_simulation_keys(wildcards):
    return [f"simulations={digest(sorted(simulation_keys(wildcards)))}"]


def preset(wildcards):
    return RUN.preset_json


def digests_and_places(wildcards):
    """The table of claims also says where a user's own papers lie, so that a claim can be recomputed."""
    return [*RUN.digests(all_files(wildcards)), *RUN.places()]


# Snakemake does not record a param whose function takes `input`, so these rerun nothing.


def python(wildcards, input):
    return RUN.python()


def unrecorded_preset(wildcards, input):
    return RUN.preset_json


def all_receipts(wildcards, input):
    return RUN.receipts()


# What a job asks of a cluster. `estimate` is a function of src/ecorepro/workflow/costs.py.


def cost(estimate, wildcards):
    return sum((estimate(each, wildcards) for each in RUN.plans_of(wildcards)), costs.START)


def resources_for(estimate):
    return {
        "mem_mb": lambda wildcards, attempt: cost(estimate, wildcards).megabytes(attempt),
        "runtime": lambda wildcards, attempt: cost(estimate, wildcards).minutes(attempt),
        "expected_seconds": lambda wildcards: round(cost(estimate, wildcards).seconds),
        "turns": 1,  # with --resources turns=1, the jobs of a group take turns and do not each need a CPU
    }


def paper_unless_long(estimate):
    """A paper's short jobs go to a cluster as one."""
    return lambda wildcards: None if cost(estimate, wildcards).is_long else wildcards.paper


def paper_after_explaining(wildcards):
    """Snakemake refuses a group that a job outside it would have to wait for and then feed again."""
    is_apart = cost(costs.explaining, wildcards).is_long
    return f"{wildcards.paper}-evidence" if is_apart else wildcards.paper


def report_unless_small():
    """A group takes precedence over `localrule`, so with large tables the last two jobs leave the login node."""
    return None if cost(costs.reporting, {}).fits_login_node else "report"


def plan(wildcards):
    (only,) = RUN.plans_of(wildcards)
    return only


def simulations_of(wildcards):
    return plan(wildcards).simulations_of(wildcards)
