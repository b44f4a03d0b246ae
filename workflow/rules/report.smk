# The rules that span all papers.


rule compile_kernels:
    """Compile the solver and the models into the kernel cache, in one process.

    No simulation has this as an input: each waits at the cache's lock, or else compiles for itself.
    """
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
    output:
        receipt=RECEIPTS / "compile_kernels.json",
    log:
        LOGS / "compile_kernels.log",
    benchmark:
        LOGS / "compile_kernels.tsv"
    priority: 9
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.compiling),
    params:
        python=python,
        sources=digests_of(model_files),
        code=code_of("compile"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps compile --papers {input.paper:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule gather_claims:
    """Put every paper's claims in one table, and group the discrepancies into findings."""
    input:
        paper=ancient(paper_file),
        files=ancient(all_files),
        data=expand(rules.collect_data.output.data, paper=PAPERS),
        explained=explained_shares,
        checked=expand(rules.check_formulas.output.claims, paper=PAPERS),
    output:
        parquet=RESULTS / "audit/claims.parquet",
        csv=report(RESULTS / "audit/claims.csv", category="Audit", labels={"file": "claims"}),
        findings=RESULTS / "audit/findings.parquet",
        findings_csv=report(RESULTS / "audit/findings.csv", category="Audit", labels={"file": "findings"}),
        summary=report(RESULTS / "audit/summary.txt", category="Audit", labels={"file": "summary"}),
        receipt=RECEIPTS / "gather_claims.json",
    log:
        LOGS / "gather_claims.log",
    benchmark:
        LOGS / "gather_claims.tsv"
    group:
        report_unless_small()
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.reporting),
    params:
        python=python,
        preset=preset,
        sources=digests_and_places,
        code=code_of("simulate", "compare", "explain", "formulas", "gather"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps gather --papers {input.paper:q} --preset {params.preset:q}"
        " --explained {input.explained:q} --formulas {input.checked:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule write_report:
    """Write the inventory and the HTML report."""
    input:
        paper=ancient(paper_file),
        files=ancient(all_files),
        data=expand(rules.collect_data.output.data, paper=PAPERS),
        claims=rules.gather_claims.output.parquet,
        findings=rules.gather_claims.output.findings,
        tables=expand(rules.write_tables.output.tables, paper=PAPERS),
        figures=expand(rules.draw_figures.output.figures, paper=PAPERS),
        evidence=expand(rules.draw_evidence.output.evidence, paper=PAPERS),
        sbml=expand(rules.export_sbml.output.sbml, paper=PAPERS),
    output:
        page=RESULTS / "index.html",
        claims=RESULTS / "claims.html",
        papers=expand(RESULTS / "{paper}/index.html", paper=PAPERS),
        assets=directory(RESULTS / "report"),
        inventory=report(RESULTS / "audit/inventory.csv", category="Audit", labels={"file": "inventory"}),
        receipt=RECEIPTS / "write_report.json",
    log:
        LOGS / "write_report.log",
    benchmark:
        LOGS / "write_report.tsv"
    group:
        report_unless_small()
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.reporting),
    params:
        python=python,
        receipts=all_receipts,
        preset=preset,
        sources=digests_and_places,
        code=code_of(*STEPS),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps report --papers {input.paper:q} --preset {params.preset:q}"
        " --receipts {params.receipts:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"
