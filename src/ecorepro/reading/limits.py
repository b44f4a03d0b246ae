"""How large an input may be. Each limit is far above real use; docs/formats.md lists them."""

MAX_VARIABLES = 32
MAX_PARAMETERS = 2_000
MAX_DEFINITIONS = 2_000
MAX_POINTS = 100_000_000
"""Runs in one grid or one points file."""

MAX_EXPRESSION_CHARACTERS = 20_000
"""Of an equation too, once its definitions are written out."""
MAX_EXPRESSION_NESTING = 40
"""Brackets, calls, signs and powers inside one another."""
MAX_EXPRESSION_HEIGHT = 200
"""Operations that each wait for the one before, as in a long sum."""
MAX_EXPONENT = 1_000
"""Size of a constant exponent, multiplied through nested powers."""
MAX_NUMBER_CHARACTERS = 60
MAX_NAME_CHARACTERS = 100

MAX_YAML_BYTES = 2_000_000
MAX_YAML_DEPTH = 30
MAX_YAML_VALUES = 200_000
"""Counted with every alias written out."""

MAX_TABLE_BYTES = 4_000_000_000
MAX_WORKBOOK_BYTES = 500_000_000
"""An xlsx file once unpacked."""
MAX_LINE_CHARACTERS = 100_000
MAX_TITLE_ROWS = 30
"""Rows above a table's header, empty ones apart."""
MAX_PUBLISHED_ROWS = 100_000

MAX_PROBLEMS_SHOWN = 200

MOST_DRAWN_STARTS = 8
"""Starts of an orbit whose series is kept for figures."""
