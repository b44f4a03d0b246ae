rule compare_claims:
    """Give each printed claim a verdict, from the simulations alone."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        published=ancient(published_tables),
        data=rules.collect_data.output.data,
    output:
        claims=WORK / "claims/{paper}/compared.parquet",
        receipt=RECEIPTS / "{paper}/compare_claims.json",
    log:
        LOGS / "{paper}/compare_claims.log",
    benchmark:
        LOGS / "{paper}/compare_claims.tsv"
    priority: 5
    group:
        "{paper}"
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.comparing),
    params:
        python=python,
        preset=preset,
        sources=digests_of(paper_file, model_files, published_tables),
        code=code_of("simulate", "compare"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps compare --papers {input.paper:q} --preset {params.preset:q}"
        " --data {input.data:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule explain_claims:
    """Test the possible causes of each discrepancy, and recheck verdicts with stricter numerics."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        published=ancient(published_tables),
        data=rules.collect_data.output.data,
        compared=rules.compare_claims.output.claims,
    output:
        claims=WORK / "claims/{paper}/explained/{share}.parquet",
        receipt=RECEIPTS / "{paper}/explain_claims/{share}.json",
    log:
        LOGS / "{paper}/explain_claims/{share}.log",
    benchmark:
        LOGS / "{paper}/explain_claims/{share}.tsv"
    priority: 6
    group:
        paper_unless_long(costs.explaining)
    conda:
        ENVIRONMENT
    threads: RUN.settings.threads
    resources:
        **resources_for(costs.explaining),
    params:
        python=python,
        preset=preset,
        sources=digests_of(paper_file, model_files, published_tables),
        code=code_of("simulate", "compare", "explain"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps explain --papers {input.paper:q} --preset {params.preset:q}"
        " --data {input.data:q} --compared {input.compared:q} --share {wildcards.share} --threads {threads}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule check_formulas:
    """Check the printed formulas symbolically or by counterexample."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        formulas=ancient(formulas_file),
    output:
        claims=WORK / "claims/{paper}/formulas.parquet",
        receipt=RECEIPTS / "{paper}/check_formulas.json",
    log:
        LOGS / "{paper}/check_formulas.log",
    benchmark:
        LOGS / "{paper}/check_formulas.tsv"
    priority: 8
    group:
        paper_after_explaining
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.checking_formulas),
    params:
        python=python,
        sources=digests_of(paper_file, model_files, formulas_file),
        code=code_of("formulas"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps formulas --papers {input.paper:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"
