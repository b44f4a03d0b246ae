"""Parse, evaluate and typeset expressions and conditions."""
