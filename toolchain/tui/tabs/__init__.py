"""The tabs of the workbench, a folder each."""
