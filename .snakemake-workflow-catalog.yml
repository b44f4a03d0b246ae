# How the Snakemake workflow catalog presents this workflow.
usage:
  mandatory-flags:
    desc: The Snakefile imports the package ecorepro. Install it beside Snakemake first, with `pip install .` in a clone.
    flags: ""
  software-stack-deployment:
    conda: true
    apptainer: false
    apptainer+conda: false
  report: true
