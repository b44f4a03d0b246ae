"""Read tables from CSV, TSV, xlsx and parquet files, as people save them."""
