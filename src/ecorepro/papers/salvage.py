"""Keep the sound parts of a paper.yaml that misfits its layout, so that their problems can be listed too."""

from dataclasses import replace

from ecorepro.papers.paper_file import PaperFile
from ecorepro.reading.errors import Problem
from ecorepro.reading.yaml_file import Document
from ecorepro.reading.yaml_tree import Located


def salvage(document: Document) -> tuple[Document, PaperFile | None, list[Problem]]:
    """The document without the entries that misfit, what it then holds, and the misfits."""
    file, misfits = document.check(PaperFile)
    problems = document.duplicates + [problem for _, problem in misfits]
    root = document.root
    if file is not None or root is None or not isinstance(root.value, dict):
        return document, file, problems

    bad_keys = {path[0] for path, _ in misfits if len(path) == 1 or path[0] in ("labels", "method")}
    bad_entries = {path[:2] for path, _ in misfits}
    kept = {key: Located("", root.line) for key, field in PaperFile.model_fields.items() if field.is_required()}
    for key, block in root.value.items():
        if key in bad_keys:
            continue
        if isinstance(block.value, dict):
            block = replace(block, value={n: v for n, v in block.value.items() if (key, n) not in bad_entries})
        elif isinstance(block.value, list):
            block = replace(block, value=[v for n, v in enumerate(block.value) if (key, n) not in bad_entries])
        kept[key] = block
    root = replace(root, value=kept)
    pruned = Document(document.file, root.plain() | {"format": 1}, root)
    return pruned, pruned.check(PaperFile)[0], problems
