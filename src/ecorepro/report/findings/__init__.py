"""Turn the claims that differ into a few findings, each with an impact, a title, a summary and a picture."""
