"""The command line: arguments and error messages, nothing else."""
