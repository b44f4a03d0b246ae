rule write_tables:
    """Regenerate a paper's tables in its own layout."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        published=ancient(published_tables),
        data=rules.collect_data.output.data,
        compared=rules.compare_claims.output.claims,
    output:
        tables=report(
            directory(RESULTS / "{paper}/tables"),
            patterns=["{item}.csv"],
            category="{paper}",
            subcategory="Tables",
            labels={"item": "{item}"},
        ),
        receipt=RECEIPTS / "{paper}/write_tables.json",
    log:
        LOGS / "{paper}/write_tables.log",
    benchmark:
        LOGS / "{paper}/write_tables.tsv"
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
        code=code_of("simulate", "compare", "tables"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps tables --papers {input.paper:q} --preset {params.preset:q}"
        " --data {input.data:q} --compared {input.compared:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule draw_figures:
    """Regenerate all of a paper's figures."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        data=rules.collect_data.output.data,
    output:
        figures=report(
            directory(RESULTS / "{paper}/figures"),
            patterns=["{item}.png"],
            category="{paper}",
            subcategory="Figures",
            labels={"item": "{item}"},
        ),
        receipt=RECEIPTS / "{paper}/draw_figures.json",
    log:
        LOGS / "{paper}/draw_figures.log",
    benchmark:
        LOGS / "{paper}/draw_figures.tsv"
    priority: 1
    group:
        "{paper}"
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.drawing_figures),
    params:
        python=python,
        preset=preset,
        sources=digests_of(paper_file, model_files),
        code=code_of("simulate", "figures"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps figures --papers {input.paper:q} --preset {params.preset:q}"
        " --data {input.data:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule draw_evidence:
    """Draw a plot for each discrepancy, and each plane of the printed tables."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
        published=ancient(published_tables),
        formulas=ancient(formulas_file),
        data=rules.collect_data.output.data,
        explained=explained_shares,
        checked=rules.check_formulas.output.claims,
    output:
        evidence=directory(RESULTS / "{paper}/evidence"),
        receipt=RECEIPTS / "{paper}/draw_evidence.json",
    log:
        LOGS / "{paper}/draw_evidence.log",
    benchmark:
        LOGS / "{paper}/draw_evidence.tsv"
    priority: 1
    group:
        paper_after_explaining
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.drawing_evidence),
    params:
        python=python,
        preset=preset,
        sources=digests_of(paper_file, model_files, published_tables, formulas_file),
        code=code_of("simulate", "compare", "explain", "formulas", "evidence"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps evidence --papers {input.paper:q} --preset {params.preset:q}"
        " --data {input.data:q} --explained {input.explained:q} --formulas {input.checked:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"


rule export_sbml:
    """Export a paper's models as SBML."""
    input:
        paper=ancient(paper_file),
        models=ancient(model_files),
    output:
        sbml=directory(RESULTS / "{paper}/sbml"),
        receipt=RECEIPTS / "{paper}/export_sbml.json",
    log:
        LOGS / "{paper}/export_sbml.log",
    benchmark:
        LOGS / "{paper}/export_sbml.tsv"
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        **resources_for(costs.copying),
    params:
        python=python,
        sources=digests_of(model_files),
        code=code_of("sbml"),
    shell:
        "{params.python:q} -m ecorepro.workflow.steps sbml --papers {input.paper:q}"
        " --digests {params.sources:q} {params.code:q} --output {output:q} > {log:q} 2>&1"
