"""What the audit found, in sentences for a reader who has the paper open."""
