rule simulate_bundle:
    """Run several small simulations of one model."""
    input:
        paper=ancient(paper_file),
        model=ancient(simulated_model),
    output:
        tables=directory(SIMULATED / "{paper}/bundles/{bundle}"),
        receipt=RECEIPTS / "{paper}/simulate_bundle" / RUN.settings.preset / "{bundle}.json",
    log:
        LOGS / "{paper}/simulate_bundle/{bundle}.log",
    benchmark:
        LOGS / "{paper}/simulate_bundle/{bundle}.tsv"
    priority: 2
    group:
        paper_unless_long(costs.simulating)
    conda:
        ENVIRONMENT
    threads: RUN.settings.threads
    resources:
        **resources_for(costs.simulating),
    params:
        python=python,
        preset=unrecorded_preset,
        simulations=simulation_keys,
        code=code_of("simulate"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps simulate --papers {input.paper:q} --preset {params.preset:q}"
        " --simulations {params.simulations:q} --threads {threads}"
        " --digests {params.code:q} --output {output:q} > {log:q} 2>&1"


rule simulate_chunk:
    """Run a stretch of the cells of one large simulation."""
    input:
        paper=ancient(paper_file),
        model=ancient(simulated_model),
    output:
        rows=directory(SIMULATED / "{paper}/chunks/{simulation}/{units}"),
        receipt=RECEIPTS / "{paper}/simulate_chunk" / RUN.settings.preset / "{simulation}/{units}.json",
    log:
        LOGS / "{paper}/simulate_chunk/{simulation}/{units}.log",
    benchmark:
        LOGS / "{paper}/simulate_chunk/{simulation}/{units}.tsv"
    priority: 2
    group:
        paper_unless_long(costs.simulating)
    conda:
        ENVIRONMENT
    threads: RUN.settings.threads
    resources:
        **resources_for(costs.simulating),
    params:
        python=python,
        preset=unrecorded_preset,
        simulations=simulation_keys,
        code=code_of("simulate"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps simulate --papers {input.paper:q} --preset {params.preset:q}"
        " --simulations {params.simulations:q} --units {wildcards.units} --threads {threads}"
        " --digests {params.code:q} --output {output:q} > {log:q} 2>&1"


rule join_chunks:
    """Join the chunks of one simulation, and compute what needs all of its cells."""
    input:
        paper=ancient(paper_file),
        model=ancient(simulated_model),
        chunks=chunks,
    output:
        tables=directory(SIMULATED / "{paper}/joined/{simulation}"),
        receipt=RECEIPTS / "{paper}/join_chunks" / RUN.settings.preset / "{simulation}.json",
    log:
        LOGS / "{paper}/join_chunks/{simulation}.log",
    benchmark:
        LOGS / "{paper}/join_chunks/{simulation}.tsv"
    priority: 3
    group:
        "{paper}"
    conda:
        ENVIRONMENT
    threads: RUN.settings.threads
    resources:
        **resources_for(costs.joining),
    params:
        python=python,
        preset=unrecorded_preset,
        simulations=simulation_keys,
        code=code_of("simulate"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps simulate --papers {input.paper:q} --preset {params.preset:q}"
        " --simulations {params.simulations:q} --chunks {input.chunks:q} --threads {threads}"
        " --digests {params.code:q} --output {output:q} > {log:q} 2>&1"


rule collect_data:
    """Publish a paper's simulations as parquet files."""
    input:
        simulated=finished_simulations,
    output:
        data=directory(RESULTS / "{paper}/data"),
        receipt=RECEIPTS / "{paper}/collect_data.json",
    log:
        LOGS / "{paper}/collect_data.log",
    benchmark:
        LOGS / "{paper}/collect_data.tsv"
    priority: 4
    group:
        "{paper}"
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.copying),
    params:
        python=python,
        preset=preset,
        simulations=all_simulation_keys,
        code=code_of("simulate", "collect"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps collect --simulated {input.simulated:q} --preset {params.preset:q}"
        " --digests {params.simulations:q} {params.code:q} --output {output:q} > {log:q} 2>&1"
