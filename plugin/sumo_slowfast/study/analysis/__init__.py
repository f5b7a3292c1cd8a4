"""Statistics and tables from a study's runs."""
