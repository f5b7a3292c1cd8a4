"""Understanding a light from its existing program and its junction's layout."""
