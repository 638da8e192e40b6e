"""CoNLL-U, and CoNLL-U Plus, whose `# global.columns` line names other columns."""
