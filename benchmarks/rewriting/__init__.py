"""Graph rewriting: beside Grew, and the bundled rules on treebanks."""
