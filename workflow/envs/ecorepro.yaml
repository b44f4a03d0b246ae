# For --sdm conda: the libraries that the jobs import, at the versions in requirements.lock.
# The jobs take ecorepro itself from where Snakemake has it, so that an edit to its code needs no new environment.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - contourpy==1.3.3
      - filelock==4.7.0
      - jinja2==3.1.6
      - latex2mathml==3.81.1
      - llvmlite==0.50.0
      - markupsafe==3.0.4
      - matplotlib==3.11.2
      - mpmath==1.3.0
      - numba==0.68.1
      - numpy==2.4.6
      - openpyxl==3.1.5
      - pandas==3.1.2
      - pillow==13.0.0
      - platformdirs==4.16.0
      - pyarrow==26.0.1
      - pydantic==2.14.4
      - python-libsbml==5.22.0
      - pyyaml==6.0.5
      - rich==15.0.0
      - scipy==1.17.1
      - sympy==1.14.0
