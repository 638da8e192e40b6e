"""The `ltag` command: one thin module per subcommand."""
