"""Works out a grammar from a folder of files that has no manifest."""
