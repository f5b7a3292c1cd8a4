"""What a study is to run, checked before any of it starts."""
