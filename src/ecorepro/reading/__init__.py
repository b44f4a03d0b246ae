"""Read users' files and numbers, with errors that name the file, the place and the cause."""
