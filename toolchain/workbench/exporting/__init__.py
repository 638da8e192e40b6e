"""The steps behind `workbench.export`: what to write, in what shape, and over a corpus."""
