# For conda users: conda env create -f environment.yml. ./reproduce needs none of this.
name: ecorepro
channels:
  - conda-forge
dependencies:
  # From 3.14, one of Snakemake's dependencies has no wheel and needs a C compiler.
  - python>=3.11,<3.14
  - pip
  - pip:
      # The packages that pyproject.toml lists, at the versions that the lock file pins.
      - --constraint requirements.lock
      - --editable .
